// Material's menu and search buttons on a narrow screen are labels, which only a pointer can work.

import { one } from "./dom.js";

export function mountHeader() {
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
