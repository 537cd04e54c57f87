// What Material's own script does too late, only for a document's first page, or not at all.

import { afterPaint, all, make, one } from "./dom.js";

/** Once for the document. */
export function mountTheme() {
  document.documentElement.classList.replace("no-js", "js");
  const src = new URL(one(document, "#rw-theme").dataset.src ?? "", location.href).href;
  void afterPaint().then(() => document.body.append(make("script", { src })));
  mountHeaderButtons();
  addEventListener("hashchange", unfoldTarget);
  addEventListener("beforeprint", () => {
    for (const fold of all(document, "details[data-reference]")) fold.setAttribute("open", "");
  });
}

/** A link to a folded table opens it. */
export function unfoldTarget() {
  document.querySelector(":target")?.closest("details")?.setAttribute("open", "");
}

/** On a narrow screen, the menu and search buttons are labels, which only a pointer can work. */
function mountHeaderButtons() {
  for (const [id, ariaLabel] of Object.entries({ __drawer: "Menu", __search: "Open search" })) {
    const button = Object.assign(one(document, `.md-header__button[for="${id}"]`), { role: "button", tabIndex: 0, ariaLabel });
    // Material itself takes Enter on a label for a click.
    button.addEventListener("keydown", (event) => {
      if (event.key !== " ") return;
      event.preventDefault();
      button.click();
    });
  }
  const drawer = /** @type {HTMLInputElement} */ (one(document, "#__drawer"));
  addEventListener("keydown", ({ key }) => key === "Escape" && drawer.checked && drawer.click());
}
