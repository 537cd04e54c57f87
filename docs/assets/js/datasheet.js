// A datasheet's chosen part: the tables, the drawing and every form follow it, and it follows them.

import { all, onClick } from "./dom.js";
import { encode } from "./link.js";

/**
 * @typedef {import("./form.js").LiveForm} LiveForm
 * @typedef {{ name: string, part: string, anchor: string, sets: Record<string, Record<string, string>> }} Choice
 * @typedef {{ form: string, flag: string, option: string, text: string }} Mirror
 * @typedef {{ form: string, field: string }} Twin A field that holds the same as the builder's option of that name.
 * @typedef {{ choices: [Choice, ...Choice[]], mirrors: Mirror[], twins: Twin[] }} Plan From `raceway.site.datasheet`.
 */

const BUILDER = "order-code";

/** Fires "choose" when the visitor chooses a part. */
export class Datasheet extends EventTarget {
  #page;
  #plan;
  #forms;

  /**
   * @param {HTMLElement} page
   * @param {Plan} plan
   * @param {Map<string, LiveForm>} forms
   */
  constructor(page, plan, forms) {
    super();
    this.#page = page;
    this.#plan = plan;
    this.#forms = forms;
    this.chosen = plan.choices[0];
    this.#show(this.chosen);
    onClick(page, "tr[data-part]", (row, event) => {
      const link = /** @type {Element} */ (event.target).closest("a");
      if (link && (!link.dataset.choose || event.ctrlKey || event.metaKey || event.shiftKey)) return;
      event.preventDefault();
      this.choose(link?.dataset.choose ?? row.dataset.part ?? "");
      this.dispatchEvent(new Event("choose"));
    });
    for (const form of forms.values()) {
      form.addEventListener("edit", () => this.follow(form));
      form.addEventListener("reset", () => this.#show(this.chosen));
    }
  }

  /** @param {string} name */
  has(name) {
    return this.#plan.choices.some((choice) => choice.name === name);
  }

  /** @param {string} name */
  choose(name) {
    this.#show(this.#plan.choices.find((choice) => choice.name === name));
  }

  /**
   * @param {string} anchor
   * @returns {boolean} Whether it is a part's.
   */
  chooseAnchor(anchor) {
    const choice = this.#plan.choices.find((each) => each.anchor.toLowerCase() === anchor.toLowerCase());
    this.#show(choice);
    return Boolean(choice);
  }

  /**
   * Take up the part and the options that a form holds.
   * @param {LiveForm} form
   */
  follow(form) {
    /** @param {Choice} choice */
    const held = (choice) => Object.entries(choice.sets[form.name] ?? {}).every(([name, text]) => form.get(name) === text);
    if (!held(this.chosen)) this.#show(this.#plan.choices.find(held));
    const builder = this.#forms.get(BUILDER);
    for (const { form: name, flag, option, text } of this.#plan.mirrors) {
      const [sizing, ordered] = [this.#forms.get(name), builder?.get(option) === text];
      if (!sizing || !builder || sizing.get(flag) === String(ordered)) continue;
      if (form === builder) sizing.set(flag, String(ordered));
      else if (form === sizing) builder.set(option, ordered ? "" : text);
    }
    this.#matchTwins(form);
    this.#carry();
  }

  /** @param {LiveForm} edited */
  #matchTwins(edited) {
    const places = this.#plan.twins.flatMap(({ form, field }) => [
      { form: this.#forms.get(form), name: field, field },
      { form: this.#forms.get(BUILDER), name: `options.${field}`, field },
    ]);
    for (const source of places.filter((place) => place.form === edited)) {
      const text = edited.get(source.name) ?? "";
      for (const { form, name, field } of places) {
        if (field === source.field && form?.get(name) !== text) form?.set(name, text);
      }
    }
  }

  /** @param {Choice | undefined} choice */
  #show(choice) {
    if (!choice) return;
    this.chosen = choice;
    for (const row of all(this.#page, "tr[data-part]")) {
      if (row.dataset.part === choice.part) row.setAttribute("aria-current", "true");
      else row.removeAttribute("aria-current");
    }
    for (const row of all(this.#page, ".rw-many tr[aria-current]")) reveal(row);
    for (const link of all(this.#page, "[data-choose]")) link.classList.toggle("rw-chosen", link.dataset.choose === choice.name);
    for (const panel of all(this.#page, "[data-only-part]")) panel.hidden = panel.dataset.onlyPart !== choice.part;
    for (const form of this.#forms.values()) {
      for (const [name, text] of Object.entries(choice.sets[form.name] ?? {})) form.set(name, text);
      narrow(form, choice.part);
    }
    this.#carry();
  }

  /** Links to another calculator take the form's part with them. */
  #carry() {
    for (const link of /** @type {HTMLAnchorElement[]} */ (all(this.#page, "a[data-carry]"))) {
      const { carry = "", carryField: name = "" } = link.dataset;
      /** @type {import("./fields.js").Entry[]} */
      const example = JSON.parse(link.dataset.carryWith ?? "[]");
      const entries = new Map([...example, [name, this.#forms.get(carry)?.get(name) ?? ""]]);
      link.hash = encode({ part: "", forms: new Map([[link.dataset.carryTo ?? "", [...entries]]]) });
    }
  }
}

/**
 * Scroll a long table to a row that is out of its frame, and leave the page where it is.
 * @param {HTMLElement} row
 */
function reveal(row) {
  const frame = row.closest(".rw-scroll");
  if (!frame) return;
  const [own, view] = [row.getBoundingClientRect(), frame.getBoundingClientRect()];
  const head = frame.querySelector("thead")?.offsetHeight ?? 0;
  if (own.top < view.top + head - 1 || own.bottom > view.bottom + 1) frame.scrollTop += own.top - view.top - view.height / 2;
}

/**
 * Offer only the options that go with the part, and move off one that does not.
 * @param {LiveForm} form
 * @param {string} part
 */
function narrow(form, part) {
  for (const select of form.element.querySelectorAll("select")) {
    const options = [...select.options];
    for (const option of options) {
      if (option.dataset.onlyFor) option.hidden = option.disabled = !JSON.parse(option.dataset.onlyFor).includes(part);
    }
    for (const group of select.querySelectorAll("optgroup")) group.hidden = !group.querySelector("option:not([hidden])");
    const first = options.find((option) => !option.disabled);
    if (first && options[select.selectedIndex]?.disabled) form.set(select.name, first.value);
  }
}
