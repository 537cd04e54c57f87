// The parts list's own page: showing, editing and undoing.

import { alertVisitor, all, make, onClick, one, reasonOf } from "./dom.js";
import { showEngine } from "./form-view.js";
import { ListChecker } from "./list-checker.js";
import { completed, startCompleting, takeCompleting } from "./list-completing.js";
import { mountExport } from "./list-export.js";
import { hashOf, linesIn } from "./list-link.js";
import { mountReading } from "./list-reading.js";
import { PAGE, showRows } from "./list-table.js";
import { during } from "./visit.js";

/** @typedef {import("./list-store.js").Kept} Kept */

/** @param {number} count */
const counted = (count) => `${count} ${count === 1 ? "line" : "lines"}`;

export class ListPage {
  #element;
  #store;
  #checker;
  /** @type {Kept[]} */
  #lines = [];
  #page = 0;
  #showsOthers = false;
  #undo = () => {};
  #withdrawChoices;

  /**
   * @param {HTMLElement} element
   * @param {import("./list-store.js").ListStore} store
   * @param {import("./engine.js").Engine} engine
   * @param {string} root
   */
  constructor(element, store, engine, root) {
    this.#element = element;
    this.#store = store;
    this.#checker = new ListChecker(engine, root);
    takeCompleting();
    during(store, "change", () => this.#load());
    this.#checker.addEventListener("change", () => this.#show());
    showEngine(element, engine);
    during(engine, "change", () => showEngine(element, engine));
    during(window, "hashchange", () => this.#openLink());
    during(window, "beforeunload", (event) => store.unsaved().length && event.preventDefault());
    during(window, "beforeprint", () => this.#show(Infinity));
    during(window, "afterprint", () => this.#show());
    onClick(element, "[data-retry]", () => engine.start());
    this.#withdrawChoices = mountReading(element, engine, (...read) => this.#add(...read));
    this.#listenToEditing();
    mountExport(element, store, this.#checker, engine);
    this.#load();
    this.#openLink();
  }

  /** @param {string} name */
  #field(name) {
    return /** @type {HTMLInputElement} */ (one(this.#element, `[name="${name}"]`));
  }

  #load() {
    this.#lines = this.#store.lines();
    this.#showsOthers &&= this.#lines.length > 0;
    this.#checker.check(this.#lines);
    this.#show();
  }

  #show(size = PAGE) {
    const [element, { total }] = [this.#element, this.#checker];
    const every = this.#lines.map((line, place) => ({ line, place, finding: this.#checker.finding(line) }));
    const editing = document.activeElement?.closest("[data-id]")?.getAttribute("data-id");
    const narrowed = this.#field("problems").checked;
    const folded = [narrowed && "pass", !this.#showsOthers && "other"];
    const listed = every.filter(({ line, finding }) => !finding || !folded.includes(finding.status) || line.id === editing);
    const others = every.filter(({ finding }) => finding?.status === "other").length;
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
    const fold = one(element, "[data-fold]");
    fold.textContent = `${this.#showsOthers ? "Hide" : "Show"} ${others === 1 ? "the other line" : `the ${others} other lines`}`;
    fold.ariaExpanded = String(this.#showsOthers);
    const storage = one(element, "[data-unreadable]");
    storage.textContent = `${counted(this.#store.unreadable)} in this browser's storage cannot be read: damaged, or from a newer version of Raceway. Nothing has been removed.`;
    for (const [selector, visible] of Object.entries({
      "[data-empty]": !every.length,
      "[data-filled]": every.length,
      "[data-pages]": listed.length > PAGE,
      "[data-combine]": total?.repeats.length,
      "[data-others]": others,
      "[data-table]": listed.length,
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
    this.#withdrawChoices();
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
   * @param {Kept[]} instead The lines of an earlier reading of the same file.
   */
  #add(lines, from, remarks = [], instead = []) {
    const before = this.#lines.filter((line) => this.#showsOthers || this.#checker.finding(line)?.status !== "other");
    if (!instead.length) this.#page = Math.floor(before.length / PAGE);
    const kept = this.#store.add(lines, instead);
    this.#done([`Added ${counted(kept.length)}${from}.`, ...remarks], () => this.#store.change([], kept));
    // On a phone the lines start below the screen.
    if (!instead.length && one(this.#element, "[data-summary]").getBoundingClientRect().bottom > innerHeight - 150) {
      one(this.#element, "[data-done]").scrollIntoView();
    }
    return kept;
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

  #listenToEditing() {
    const [element, store] = [this.#element, this.#store];
    /** @param {HTMLElement} inside */
    const lineAt = (inside) => {
      const wanted = inside.closest("tr")?.dataset.id;
      return this.#lines.filter(({ id }) => id === wanted);
    };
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
      this.#withdrawChoices(); // Reading the file again would lose this.
      store.change(lineAt(field).map((line) => ({ ...line, [field.name]: field.value })), []);
    });
    onClick(element, "[data-use-code]", (button) => {
      button.closest("tr")?.querySelector("input")?.focus();
      const [before, code] = [lineAt(button), button.dataset.useCode ?? ""];
      store.change(before.map((line) => (button.closest("li") ? completed(line, code) : { ...line, code })), []);
      this.#done([`Changed “${before[0]?.code}” to ${code}.`], () => store.change(before, []));
    });
    onClick(element, "[data-remove]", (button) => remove(lineAt(button), lineAt(button)[0]?.code || "a line"));
    onClick(element, "[data-clear]", () => remove(this.#lines, counted(this.#lines.length)));
    onClick(element, "[data-builder]", (link) => {
      startCompleting(lineAt(link)[0]?.id ?? "", /** @type {HTMLAnchorElement} */ (link).pathname);
    });
    onClick(element, "[data-fold]", () => {
      this.#showsOthers = !this.#showsOthers;
      this.#show();
    });
    onClick(element, "[data-remove-others]", () => {
      const others = this.#lines.filter((line) => this.#checker.finding(line)?.status === "other");
      remove(others, counted(others.length));
    });
    onClick(element, "[data-combine]", () => {
      const [lines, repeats] = [this.#lines, this.#checker.total?.repeats ?? []];
      const before = repeats.flatMap(({ places }) => places.map((place) => lines[place]));
      const after = repeats.map(({ places, quantity }) => ({ ...lines[places[0]], quantity }));
      store.change(after, before);
      this.#done([`Combined ${before.length} lines into ${after.length}.`], () => store.change(before, [])).focus();
    });
    onClick(element, "[data-undo]", () => {
      this.#undo();
      this.#withdrawChoices();
      one(element, "[data-done]").replaceChildren("Undone.");
    });
    onClick(element, "[data-turn]", (button) => {
      this.#page += Number(button.dataset.turn);
      this.#show();
    });
    this.#field("problems").addEventListener("change", () => this.#show());
  }
}
