// Runs before a page's own scripts. Every time is the page's own, in ms, and ends after the frame that shows the result.

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))));

const appears = (selector) =>
  new Promise((resolve) => {
    const look = () => {
      if (!document.querySelector(selector)) return;
      watcher.disconnect();
      resolve(painted());
    };
    const watcher = new MutationObserver(look);
    watcher.observe(document, { subtree: true, childList: true, attributes: true });
    look();
  });

// An echo shows a number as Python read it, so one with this text can only come from a live result.
const answered = (text) =>
  new Promise((resolve) => {
    const watcher = new MutationObserver(() => {
      const echoes = document.querySelectorAll("form:not([data-stale]):has([data-output]) .rw-echo");
      if (![...echoes].some((echo) => echo.textContent.includes(text))) return;
      watcher.disconnect();
      resolve(painted());
    });
    watcher.observe(document, { subtree: true, childList: true });
  });

const rest = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

window.probe = {
  firstPaint: appears(".rw-parts").then(() => appears('[data-calculator="roller"] [data-output]')),
  firstResult: answered("1234"),

  async follow(href, text) {
    const link = Object.assign(document.createElement("a"), { href });
    document.querySelector(".md-content").append(link);
    const [start, done] = [performance.now(), answered(text)];
    link.click();
    return (await done) - start;
  },

  // To the list's total; the longest gap between two frames meanwhile; and a keystroke, to its line's new finding.
  async readList(text) {
    let [stall, reading] = [0, true];
    const start = performance.now();
    const frames = (async () => {
      for (let last = start, now; reading; last = now) stall = Math.max(stall, (now = await painted()) - last);
    })();
    document.querySelector("#pasted").value = text;
    document.querySelector("[data-read]").click();
    const read = (await appears("[data-summary] .rw-verdict")) - start;
    reading = false;
    await frames;
    const [field, typed] = [document.querySelector('[data-lines] [name="quantity"]'), performance.now()];
    field.value = "3";
    field.dispatchEvent(new Event("input", { bubbles: true }));
    return { read, stall, keystroke: (await appears('[data-lines] tr:first-child[data-status="pass"]')) - typed };
  },

  // To the verdict and the figures; then to the charts and the working too.
  async type(name, text, pause) {
    await rest(pause);
    const field = document.querySelector(`[name="${name}"]`);
    const [start, done] = [performance.now(), answered(text)];
    field.value = text;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    const first = await done;
    const form = `[data-calculator="${field.form.dataset.calculator}"]`;
    return [first - start, (await appears(`${form}:not([data-stale], [data-partial])`)) - start];
  },
};
