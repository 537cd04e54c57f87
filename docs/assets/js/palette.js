// Carry the choice of light or dark from page to page, where Material's own memory of it is one page's. See storage.js.

import { all } from "./dom.js";
import { storage } from "./storage.js";

const KEY = "raceway.palette";

export function carryPalette() {
  for (const choice of all(document, 'input[name="__palette"]')) {
    if (choice.id === storage.get(KEY)) choice.click();
    choice.addEventListener("change", () => {
      try {
        storage.set(KEY, choice.id);
      } catch {
        // It holds for this page only.
      }
    });
  }
}
