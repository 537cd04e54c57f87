// One live form: sends its fields to the core whenever they change, and shows the answer to the latest of them.

import { afterPaint, all, one, onClick } from "./dom.js";
import * as fields from "./fields.js";
import { markStale, showDetails, showEngine, showNoResult, showView } from "./form-view.js";
import { OwnFigures } from "./own-figures.js";
import { say } from "./toast.js";
import { during } from "./visit.js";

/** @typedef {import("./fields.js").Entry} Entry */

/**
 * Fires "edit" when the visitor changes something, "replace" just before they start again, "reset" once the
 * example is back, and "settle" when a result is shown or none will come.
 */
export class LiveForm extends EventTarget {
  /** Whether it holds more than the page's own example and the chosen part. */
  edited = false;

  #engine;
  #root;
  #example;
  #figures;
  /** The fields that the result on show belongs to, as JSON. */
  #shown;
  /** The same for the fields that are being asked about, until they change. */
  #wanted = "";
  #asking = false;

  /**
   * @param {HTMLElement} element
   * @param {import("./engine.js").Engine} engine
   * @param {string} root The address of the top of the site.
   */
  constructor(element, engine, root) {
    super();
    this.element = element;
    this.name = element.dataset.calculator ?? "";
    this.#engine = engine;
    this.#root = root;
    this.#example = this.read();
    this.#shown = JSON.stringify(this.#example);
    this.#figures = OwnFigures.within(element);
    one(element, ".rw-inputs").removeAttribute("disabled");
    this.#listen();
  }

  read() {
    return fields.read(this.element);
  }

  /** @param {Entry[]} entries */
  write(entries) {
    this.#fill(entries);
    this.update();
  }

  /** Go back to the page's own example. */
  reset() {
    this.#fill(this.#example);
    this.edited = false;
    this.dispatchEvent(new Event("reset"));
    this.update();
  }

  /** @param {string} name */
  get(name) {
    const field = fields.control(this.element, name);
    return field && fields.textOf(field);
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  set(name, text) {
    const field = fields.control(this.element, name);
    if (field) fields.setText(field, text);
    this.#followParts();
    this.update();
  }

  /**
   * Wait for the result of the fields as they are.
   * @returns {Promise<boolean>} Whether there is one.
   */
  async settled() {
    if (!this.#shown && this.#engine.state !== "failed" && (this.#asking || this.#engine.state !== "live")) {
      await new Promise((resolve) => this.addEventListener("settle", resolve, { once: true }));
    }
    return Boolean(this.#shown);
  }

  /** Bring the result up to date with the fields. */
  update() {
    const entries = this.read();
    const key = JSON.stringify(entries);
    if (key === this.#shown || (key === this.#wanted && this.#engine.state === "live")) return;
    this.#shown = this.#wanted = "";
    if (this.#engine.state === "live") {
      markStale(this.element);
      if (!this.#asking) void this.#ask(entries, key);
    } else if (this.#engine.state === "failed") {
      showNoResult(this.element, "No result for these inputs: the calculator is not running.");
      this.dispatchEvent(new Event("settle"));
    } else {
      showNoResult(this.element, "The result will appear when the calculator has started.");
    }
  }

  /**
   * @param {Entry[]} entries
   * @param {string} key
   */
  async #ask(entries, key) {
    const answer = async (/** @type {string} */ op) => {
      const reply = await this.#engine.ask({ op, calculator: this.name, fields: entries, root: this.#root }).catch((error) => {
        if (this.#engine.state === "live") console.error(error);
      });
      return this.#engine.state === "live" && key === this.#wanted ? (reply ?? null) : undefined;
    };
    this.#asking = true;
    this.#wanted = key;
    let view = await answer("form");
    if (view) {
      showView(this.element, view);
      if (this.element.querySelector("[data-details]")) {
        await afterPaint();
        view = key === this.#wanted ? await answer("details") : undefined;
      }
    }
    this.#asking = false;
    this.#wanted = "";
    // Undefined: the fields have changed meanwhile, or the engine has stopped.
    if (view === undefined) {
      this.update();
      return;
    }
    this.#shown = view ? key : "";
    if (view) showDetails(this.element, view.slots);
    else showNoResult(this.element, "No result: the calculator ran into a fault of its own with these inputs.");
    this.dispatchEvent(new Event("settle"));
  }

  /** @param {Entry[]} entries */
  #fill(entries) {
    fields.write(this.element, entries);
    for (const figures of this.#figures) figures.accept();
  }

  #followParts() {
    for (const figures of this.#figures) if (figures.follow()) this.edited = true;
  }

  #edit() {
    this.#followParts();
    this.edited = true;
    this.dispatchEvent(new Event("edit"));
    this.update();
  }

  #listen() {
    const form = this.element;
    showEngine(form, this.#engine);
    during(this.#engine, "change", () => {
      showEngine(form, this.#engine);
      this.update();
    });
    form.addEventListener("submit", (event) => event.preventDefault());
    for (const type of ["input", "change"]) form.addEventListener(type, () => this.#edit());
    onClick(form, "[data-retry]", () => this.#engine.start());
    onClick(form, "[data-start-again]", () => {
      this.dispatchEvent(new Event("replace"));
      for (const figures of this.#figures) figures.forget();
      this.reset();
      this.#edit();
    });
    onClick(form, "[data-go-to]", (button) => {
      const field = all(form, "[data-field]").find((each) => each.dataset.field === button.dataset.goTo);
      field?.closest("details")?.setAttribute("open", "");
      if (field) (fields.controls(field)[0] ?? one(field, "button")).focus();
    });
    onClick(form, "[data-set-field]", (button) => {
      this.set(button.dataset.setField ?? "", button.dataset.to ?? "");
      if (button.dataset.says) say(button.dataset.says, "#compared", false, "See them side by side");
      this.#edit();
    });
    onClick(form, "[data-use-code]", (button) => {
      this.set("code", button.dataset.useCode ?? "");
      this.#edit();
      fields.control(form, "code")?.focus();
    });
    for (const list of all(form, "[data-rows]")) {
      onClick(list, "[data-add-row]", () => {
        const most = Number(list.dataset.maxRows);
        if (all(list, "[data-row]").length >= most) {
          one(list, ":scope > p .rw-error").textContent = `There can be at most ${most}.`;
          return;
        }
        fields.controls(fields.addRow(list))[0]?.focus();
        this.#edit();
      });
      onClick(list, "[data-remove-row]", (button) => {
        fields.removeRow(list, /** @type {HTMLElement} */ (button.closest("[data-row]")));
        one(list, "[data-add-row]").focus();
        this.#edit();
      });
    }
  }
}
