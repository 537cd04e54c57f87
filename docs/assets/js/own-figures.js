// A typed rating belongs to the part that it was typed for: it is put aside with that part, and comes back with it.

import { all, make } from "./dom.js";
import { control, controls, setText, textOf } from "./fields.js";

const KEY = "raceway.figures.1";

/** @typedef {import("./fields.js").Control} Control */

/** @type {Map<string, string>} Texts by chooser, part and field. They last as long as the tab, where it has storage. */
const kept = load();

function load() {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(KEY) ?? "[]"));
  } catch {
    return new Map();
  }
}

function store() {
  try {
    sessionStorage.setItem(KEY, JSON.stringify([...kept]));
  } catch {
    // Storage is blocked or full.
  }
}

/** The fields that hold figures of the part which one list, the chooser, names. */
export class OwnFigures {
  #chooser;
  #form;
  #part;
  #notice = make("span", { className: "rw-notice", role: "status" });

  /**
   * One for each chooser in the form.
   * @param {HTMLElement} form
   */
  static within(form) {
    return [...new Set(all(form, "[data-of]").map((field) => field.dataset.of ?? ""))].flatMap((name) => {
      const chooser = control(form, name);
      return chooser ? [new OwnFigures(chooser, form)] : [];
    });
  }

  /**
   * @param {Control} chooser
   * @param {HTMLElement} form
   */
  constructor(chooser, form) {
    this.#chooser = chooser;
    this.#form = form;
    this.#part = chooser.value;
    chooser.closest("[data-field]")?.querySelector(".rw-about")?.prepend(this.#notice);
    form.addEventListener("input", ({ target }) => this.#keep(this.#fields.filter((field) => field === target)));
  }

  /** Looked up each time, since the rows of a list come and go. */
  get #fields() {
    return controls(this.#form).filter((field) => field.dataset.of === this.#chooser.name);
  }

  /** The form was filled as a whole, so the figures that it holds are those of the part that it names. */
  accept() {
    this.#part = this.#chooser.value;
    this.#notice.textContent = "";
  }

  /**
   * If another part has been chosen, change the figures over.
   * @returns {boolean} Whether any came back.
   */
  follow() {
    const before = this.#part;
    if (before === this.#chooser.value) return false;
    const left = this.#filled();
    this.#keep(left);
    this.#part = this.#chooser.value;
    for (const field of this.#fields) setText(field, kept.get(this.#key(field)) ?? "");
    const back = this.#filled();
    for (const field of back) field.closest("details")?.setAttribute("open", "");
    const whose = (/** @type {string} */ part) => (part ? `Your figures for ${part}` : "Your own figures");
    this.#notice.textContent = [
      left.length ? `${whose(before)} are kept until you choose it again.` : "",
      back.length ? `${whose(this.#part)} are back.` : "",
    ].join(" ").trim();
    return back.length > 0;
  }

  /** Drop all that is kept for these fields, for every part. */
  forget() {
    for (const key of [...kept.keys()]) {
      const [chooser, , name] = key.split("\n");
      if (chooser === this.#chooser.name && this.#fields.some((field) => field.name === name)) kept.delete(key);
    }
    store();
  }

  #filled() {
    return this.#fields.filter((field) => field.value !== "");
  }

  /** @param {Control} field */
  #key(field) {
    return [this.#chooser.name, this.#part, field.name].join("\n");
  }

  /** @param {Control[]} fields */
  #keep(fields) {
    if (fields.length === 0) return;
    for (const field of fields) {
      if (field.value === "") kept.delete(this.#key(field));
      else kept.set(this.#key(field), textOf(field));
    }
    store();
  }
}
