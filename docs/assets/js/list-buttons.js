// “Add to list” on any page, and the count in the header.

import { all, onClick, reasonOf } from "./dom.js";
import { completed, takeCompleting } from "./list-completing.js";
import { hashOf } from "./list-link.js";
import { say } from "./toast.js";
import { during } from "./visit.js";

/** @typedef {{ code: string, quantity: number }} Wanted */

/** @param {import("./list-store.js").ListStore} store */
export function mountListCount(store) {
  const show = () => {
    for (const badge of all(document, "[data-list-count]")) badge.textContent = String(store.lines().length || "");
  };
  store.addEventListener("change", show);
  show();
}

/**
 * @param {import("./form.js").LiveForm} form
 * @param {import("./list-store.js").ListStore} store
 * @param {import("./engine.js").Engine} engine
 * @param {string} root
 */
export function mountListButtons(form, store, engine, root) {
  const page = `${root}parts-list.html`;
  // Lines that are not stored would be gone with this page, so they travel in the link.
  const handOver = () =>
    say("This browser's storage is blocked or full, so the list cannot be kept.", page + hashOf(store.unsaved()), true);
  during(store, "refused", handOver);

  /** @param {Wanted[]} wanted */
  function add(wanted) {
    if (!wanted.length) throw new Error("These inputs give no parts.");
    const id = form.name === "order-code" && wanted.length === 1 ? takeCompleting() : undefined;
    const line = id && store.lines().find((each) => each.id === id);
    if (line) {
      const [{ code }] = wanted;
      store.change([completed(line, code)], []);
      return say(`“${line.code}” is now ${line.quantity} × ${code}.`, page, false);
    }
    const kept = store.add(wanted.map(({ code, quantity }) => ({ code, quantity: String(quantity), note: "" })));
    if (store.unsaved().length) {
      handOver();
    } else {
      const [only] = kept;
      say(`Added ${kept.length === 1 ? `${only.quantity} × ${only.code}` : `${kept.length} lines`}.`, page, false);
    }
  }

  /** @param {unknown} error */
  const refuse = (error) => say(`Nothing was added. ${reasonOf(error)}`, "", true);

  onClick(form.element, "[data-add-lines]", async (button) => {
    // A press that comes just after typing means the new result, whose button stands in the same place.
    const row = button.closest("[data-name]")?.getAttribute("data-name");
    await form.settled();
    const current = all(form.element, "[data-add-lines]").find(
      (each) => each.closest("[data-name]")?.getAttribute("data-name") === row,
    );
    try {
      add(JSON.parse(current?.dataset.addLines ?? "[]"));
    } catch (error) {
      refuse(error);
    }
  });
  onClick(form.element, "[data-add-choice]", ({ dataset: { addChoice: choice } }) => {
    const fields = [...form.read().filter(([name]) => name !== "choice"), ["choice", choice]];
    engine
      .ask({ op: "form", calculator: form.name, fields, root })
      .then((view) => add(view.status === "pass" && view.choice === choice ? view.parts : []))
      .catch(refuse);
  });
}
