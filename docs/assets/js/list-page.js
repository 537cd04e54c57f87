// The parts list's own page: reading lists in, editing, undoing and exporting.

import { copy } from "./clipboard.js";
import { alertVisitor, all, make, onClick, one, reasonOf } from "./dom.js";
import { chooseFile, encoded, saveFile } from "./files.js";
import { showEngine } from "./form-view.js";
import { decode, LinkError } from "./link.js";
import { ListChecker } from "./list-checker.js";
import { hashOf, linesIn } from "./list-link.js";
import { PAGE, showRows } from "./list-table.js";
import { during } from "./visit.js";

/** @typedef {import("./list-store.js").Kept} Kept */

const MAX_MEGABYTES = 5;
const MAX_MAIL_ADDRESS = 1900; // Windows cuts a mailto: address at about 2000 characters.

/** @param {number} count */
const counted = (count) => `${count} ${count === 1 ? "line" : "lines"}`;

export class ListPage {
  #element;
  #store;
  #engine;
  #checker;
  /** @type {Kept[]} */
  #lines = [];
  #page = 0;
  #undo = () => {};

  /**
   * @param {HTMLElement} element
   * @param {import("./list-store.js").ListStore} store
   * @param {import("./engine.js").Engine} engine
   * @param {string} root
   */
  constructor(element, store, engine, root) {
    this.#element = element;
    this.#store = store;
    this.#engine = engine;
    this.#checker = new ListChecker(engine, root);
    this.#field("decimal").value = (0.5).toLocaleString().includes(",") ? "comma" : "point";
    during(store, "change", () => this.#load());
    this.#checker.addEventListener("change", () => this.#show());
    showEngine(element, engine);
    during(engine, "change", () => showEngine(element, engine));
    during(window, "hashchange", () => this.#openLink());
    during(window, "beforeunload", (event) => store.unsaved().length && event.preventDefault());
    during(window, "beforeprint", () => this.#show(Infinity));
    during(window, "afterprint", () => this.#show());
    this.#listenToReading();
    this.#listenToEditing();
    this.#listenToExporting();
    this.#load();
    this.#openLink();
  }

  /** @param {string} name */
  #field(name) {
    return /** @type {HTMLInputElement} */ (one(this.#element, `[name="${name}"]`));
  }

  #load() {
    this.#lines = this.#store.lines();
    this.#checker.check(this.#lines, this.#field("decimal").value === "comma");
    this.#show();
  }

  #show(size = PAGE) {
    const [element, { total }] = [this.#element, this.#checker];
    const every = this.#lines.map((line, place) => ({ line, place, finding: this.#checker.finding(line) }));
    const editing = document.activeElement?.closest("[data-id]")?.getAttribute("data-id");
    const narrowed = this.#field("problems").checked;
    const listed = every.filter(({ line, finding }) => !narrowed || finding?.status !== "pass" || line.id === editing);
    this.#page = Math.max(0, Math.min(this.#page, Math.ceil(listed.length / PAGE) - 1));
    const first = size === PAGE ? this.#page * PAGE : 0;
    const shown = listed.slice(first, first + size);
    showRows(element, shown);

    element.toggleAttribute("data-checking", every.length > 0 && !total);
    const waiting = `Checked ${every.filter(({ finding }) => finding).length} of ${counted(every.length)}.`;
    const summary = one(element, "[data-summary]");
    if (total) summary.innerHTML = total.summary;
    else summary.replaceChildren(make("p", { className: "rw-waiting", textContent: waiting }));
    one(element, "[data-range]").textContent = `${first + 1} to ${first + shown.length} of ${listed.length}`;
    const storage = one(element, "[data-unreadable]");
    storage.textContent = `${counted(this.#store.unreadable)} in this browser's storage cannot be read: damaged, or from a newer version of Raceway. Nothing has been removed.`;
    for (const [selector, visible] of Object.entries({
      "[data-empty]": !every.length,
      "[data-filled]": every.length,
      "[data-pages]": listed.length > PAGE,
      "[data-combine]": total?.repeats.length,
      "[data-at-risk]": this.#store.unsaved().length,
      "[data-unreadable]": this.#store.unreadable,
    })) {
      one(element, selector).hidden = !visible;
    }
    for (const button of all(element, "[data-needs-total]")) button.toggleAttribute("disabled", !total);
  }

  /**
   * Say what was done, and offer to undo it.
   * @param {string[]} sentences
   * @param {() => void} undo
   */
  #done(sentences, undo) {
    this.#undo = undo;
    const button = make("button", { type: "button", className: "rw-link", textContent: "Undo" });
    button.dataset.undo = "";
    const [first, ...rest] = sentences;
    const others = rest.map((textContent) => make("small", { textContent }));
    one(this.#element, "[data-done]").replaceChildren(`${first} `, button, ...others);
    return button;
  }

  /**
   * @param {import("./list-store.js").Line[]} lines
   * @param {string} from
   * @param {string[]} remarks
   */
  #add(lines, from, remarks = []) {
    this.#page = Math.floor(this.#lines.length / PAGE);
    const kept = this.#store.add(lines);
    this.#done([`Added ${counted(kept.length)}${from}.`, ...remarks], () => this.#store.change([], kept));
  }

  #openLink() {
    try {
      const lines = linesIn(location.hash);
      // Lines that could not be stored come both in the link and, if the document has lasted, in its store.
      if (!lines || location.hash === hashOf(this.#store.unsaved())) return;
      this.#add(lines, " from the link");
      // Reloading must not add them again, unless the link is all that keeps them.
      if (!this.#store.unsaved().length) history.replaceState(history.state, "", location.pathname + location.search);
      alertVisitor("");
    } catch (error) {
      alertVisitor(`This link cannot be opened. ${reasonOf(error)} Your list is unchanged.`);
    }
  }

  #listenToReading() {
    const [element, box] = [this.#element, this.#field("pasted")];
    const fault = one(element, "[data-read-error]");
    /**
     * @param {() => Promise<object>} source
     * @param {string} from
     */
    const read = async (source, from) => {
      const buttons = all(element, "[data-read], [data-open-list]");
      if (buttons.some((button) => button.ariaDisabled)) return false;
      for (const button of buttons) button.ariaDisabled = "true";
      try {
        const reply = await this.#engine.ask({ op: "list", do: "read", ...(await source()) });
        if (reply.error) throw new Error(reply.error);
        this.#add(reply.lines, from, reply.remarks);
        fault.textContent = "";
      } catch (error) {
        fault.textContent = `Nothing was added${from}. ${reasonOf(error)}`;
      }
      for (const button of buttons) button.ariaDisabled = null;
      return !fault.textContent;
    };
    /** @param {File} file */
    const open = (file) => void read(async () => ({ file: await encoded(file, MAX_MEGABYTES) }), ` from “${file.name}”`);

    onClick(element, "[data-read]", async () => {
      const text = box.value;
      if ((await read(async () => ({ text }), "")) && box.value === text) box.value = "";
    });
    box.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) one(element, "[data-read]").click();
    });
    onClick(element, "[data-open-list]", () => chooseFile(".csv,.tsv,.txt,.xlsx", open));
    onClick(element, "[data-retry]", () => this.#engine.start());
    for (const type of /** @type {const} */ (["dragover", "drop"])) {
      element.addEventListener(type, (event) => {
        if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
        const file = event.dataTransfer?.files[0];
        if (type === "drop" && file) open(file);
      });
    }
  }

  #listenToEditing() {
    const [element, store] = [this.#element, this.#store];
    /** @param {HTMLElement} inside */
    const lineAt = (inside) => store.lines().filter(({ id }) => id === inside.closest("tr")?.dataset.id);
    /**
     * @param {Kept[]} lines
     * @param {string} what
     */
    const remove = (lines, what) => {
      store.change([], lines);
      this.#done([`Removed ${what}.`], () => store.change(lines, [])).focus({ preventScroll: true });
    };
    one(element, "[data-lines]").addEventListener("input", (event) => {
      const field = /** @type {HTMLInputElement} */ (event.target);
      store.change(lineAt(field).map((line) => ({ ...line, [field.name]: field.value })), []);
    });
    onClick(element, "[data-use-code]", (button) => {
      button.closest("tr")?.querySelector("input")?.focus();
      store.change(lineAt(button).map((line) => ({ ...line, code: button.dataset.useCode ?? "" })), []);
    });
    onClick(element, "[data-remove]", (button) => remove(lineAt(button), lineAt(button)[0]?.code || "a line"));
    onClick(element, "[data-clear]", () => remove(this.#lines, counted(this.#lines.length)));
    onClick(element, "[data-combine]", () => {
      const [lines, repeats] = [this.#lines, this.#checker.total?.repeats ?? []];
      const before = repeats.flatMap(({ places }) => places.map((place) => lines[place]));
      const after = repeats.map(({ places, quantity }) => ({ ...lines[places[0]], quantity }));
      store.change(after, before);
      this.#done([`Combined ${before.length} lines into ${after.length}.`], () => store.change(before, [])).focus();
    });
    onClick(element, "[data-undo]", () => {
      this.#undo();
      one(element, "[data-done]").replaceChildren("Undone.");
    });
    onClick(element, "[data-turn]", (button) => {
      this.#page += Number(button.dataset.turn);
      this.#show();
    });
    this.#field("problems").addEventListener("change", () => this.#show());
    this.#field("decimal").addEventListener("change", () => this.#load());
  }

  #listenToExporting() {
    const element = this.#element;
    onClick(element, "[data-csv]", () => saveFile("parts-list", "csv", this.#checker.total?.csv ?? "", "text/csv"));
    onClick(element, "[data-quotation]", (button) => void copy(button, this.#checker.total?.quotation ?? ""));
    onClick(element, "[data-mail]", async (button) => {
      const text = this.#checker.total?.quotation ?? "";
      /** @param {string} body */
      const mail = (body) =>
        `mailto:${button.dataset.mail}?subject=Request%20for%20quotation&body=${encodeURIComponent(body.replaceAll("\n", "\r\n"))}`;
      const fits = mail(text).length <= MAX_MAIL_ADDRESS;
      if (!fits) await copy(button, text);
      make("a", { href: mail(fits ? text : "The list is on your clipboard. Paste it here.") }).click();
    });
    onClick(element, "[data-copy-link]", (button) => {
      const hash = hashOf(this.#lines);
      try {
        decode(hash);
        void copy(button, new URL(hash, location.href).href);
      } catch (error) {
        if (!(error instanceof LinkError)) throw error;
        alertVisitor("This list is too long for a link. Save it as CSV, which opens here too.");
      }
    });
  }
}
