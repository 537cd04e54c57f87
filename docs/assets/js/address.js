// Keep the address in step with the page's forms and its chosen part, and the other way round.

import { alertVisitor, make, one } from "./dom.js";
import { draft, keepDraft } from "./drafts.js";
import { misfit } from "./fields.js";
import { decode, encode, LinkError } from "./link.js";
import { during, visit } from "./visit.js";

// Browsers refuse to rewrite the address more than about a hundred times in ten seconds.
const WRITE_EVERY_MS = 120;

export class Address {
  #forms;
  #sheet;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #resting;
  #pending = false;
  #path = location.pathname;

  /**
   * @param {Map<string, import("./form.js").LiveForm>} forms
   * @param {import("./datasheet.js").Datasheet | null} sheet
   */
  constructor(forms, sheet) {
    this.#forms = forms;
    this.#sheet = sheet;
    for (const form of forms.values()) {
      form.addEventListener("edit", () => {
        if (document.querySelector("#rw-alert a")) alertVisitor("");
        this.#save();
      });
      // What is about to be replaced stays one step back in the history.
      form.addEventListener("replace", () => {
        history.replaceState(history.state, "", this.link(form));
        history.pushState(null, "");
      });
    }
    sheet?.addEventListener("choose", () => this.#save());
    // Of the two, only popstate comes at once. A write that is still waiting would wipe out the new address.
    during(window, "popstate", () => (this.#pending = false), true);
    during(window, "hashchange", () => this.open());
    // The last keystroke must be there when Back returns to this page.
    visit().addEventListener("abort", () => this.#pending && this.#write());
  }

  /**
   * The page's full address as it stands.
   * @param {import("./form.js").LiveForm} [also] A form to include even if it has not been edited.
   */
  link(also) {
    const edited = [...this.#forms.values()].filter((form) => form.edited || form === also);
    const forms = new Map(edited.map((form) => [form.name, form.read()]));
    const chosen = this.#sheet?.chosen;
    return new URL(forms.size ? encode({ part: chosen?.name ?? "", forms }) : `#${chosen?.anchor ?? ""}`, location.href)
      .href;
  }

  /** Do what the address says. A link that cannot be opened whole changes nothing. */
  open() {
    try {
      const link = decode(location.hash);
      if (link) this.#apply(link);
      else this.#jump(location.hash.slice(1));
      alertVisitor("");
      if (link && !this.#sheet) keepDraft(location.hash);
      else if (!location.hash) this.#offerDraft();
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      alertVisitor(`This link cannot be opened: ${error.message}. What you see below is not the linked calculation.`);
    }
  }

  /** Through the menu a calculator opens with its example, which could be taken for one's own work. */
  #offerDraft() {
    if (!draft()) return;
    alertVisitor("This is the example. ");
    one(document, "#rw-alert").append(make("a", { href: draft(), textContent: "Go back to your own inputs" }));
  }

  /** @param {string} anchor */
  #jump(anchor) {
    // A link that is cut before its first "=" looks like an anchor, so one that leads nowhere is not let pass.
    if (anchor && anchor !== "top" && !this.#sheet?.chooseAnchor(anchor) && !document.getElementById(anchor)) {
      throw new LinkError(`it is cut short, or this page has no “${anchor.slice(0, 40)}”`);
    }
    // A jump within the page must not take the inputs out of the address.
    if ([...this.#forms.values()].some((form) => form.edited)) this.#save();
  }

  /** @param {import("./link.js").Link} link */
  #apply({ part, forms }) {
    if (part && !this.#sheet?.has(part)) throw new LinkError(`this page has no part “${part.slice(0, 40)}”`);
    const targets = [...forms].map(([name, entries]) => {
      const form = this.#forms.get(name);
      if (!form) throw new LinkError(`this page has no form “${name.slice(0, 40)}”`);
      const reason = misfit(form.element, entries);
      if (reason) throw new LinkError(reason);
      return { form, entries };
    });
    for (const form of this.#forms.values()) if (!forms.has(form.name)) form.reset();
    this.#sheet?.choose(part);
    for (const { form, entries } of targets) {
      form.write(entries);
      form.edited = true;
    }
    for (const { form } of targets) this.#sheet?.follow(form);
    if (this.#sheet) targets.at(-1)?.form.element.scrollIntoView();
  }

  #write() {
    this.#pending = false;
    if (location.pathname !== this.#path) return;
    history.replaceState(history.state, "", this.link());
    if (!this.#sheet) keepDraft(location.hash);
  }

  #save() {
    this.#pending = true;
    if (this.#resting) return;
    // After the other listeners, so that the address has every field that follows from this change.
    queueMicrotask(() => this.#write());
    this.#resting = setTimeout(() => {
      this.#resting = undefined;
      if (this.#pending) this.#save();
    }, WRITE_EVERY_MS);
  }
}
