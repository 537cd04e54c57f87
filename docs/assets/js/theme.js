// The little that the site needs of Material's own script. That one is not loaded: it would hold up the first paint,
// and it keeps every page that it is shown in memory.

import { all, one } from "./dom.js";
import { mountPalette } from "./palette.js";
import { storage } from "./storage.js";

/** Once for the document. */
export function mountTheme() {
  document.documentElement.classList.replace("no-js", "js");
  mountPalette(storage);
  mountLabels();
  addEventListener("hashchange", unfoldTarget);
  addEventListener("beforeprint", () => {
    for (const fold of all(document, "details[data-reference]")) fold.setAttribute("open", "");
  });
}

/** For each page. */
export function dressPage() {
  unfoldTarget();
  for (const wide of all(document, ".md-content :is(table:not([class]), pre > code)")) wide.tabIndex = 0; // To scroll by key.
}

/** A link to a folded table opens it. */
function unfoldTarget() {
  document.querySelector(":target")?.closest("details")?.setAttribute("open", "");
}

/** The theme's menus open by labels, which only a pointer can work. */
function mountLabels() {
  for (const [id, ariaLabel] of Object.entries({ __drawer: "Menu", __search: "Open search" })) {
    Object.assign(one(document, `.md-header__button[for="${id}"]`), { role: "button", tabIndex: 0, ariaLabel });
  }
  const drawer = /** @type {HTMLInputElement} */ (one(document, "#__drawer"));
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") drawer.checked = false;
    if (event.target instanceof HTMLLabelElement && ["Enter", " "].includes(event.key)) {
      event.preventDefault();
      event.target.click();
    }
  });
  addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLInputElement && target.matches(".md-nav__toggle"))) return;
    target.parentElement?.querySelector(":scope > nav")?.setAttribute("aria-expanded", String(target.checked));
  });
}
