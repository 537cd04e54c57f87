// Carry the choice of light or dark from page to page, where Material's own memory of it is one page's. See storage.js.

import { all } from "./dom.js";
import { storage } from "./storage.js";

const KEY = "raceway.palette";

export function carryPalette() {
  for (const choice of all(document, 'input[name="__palette"]')) {
    // Material's script, which answers the click, is loaded later.
    const restore = () => choice.id === storage.get(KEY) && choice.click();
    document.addEventListener("load", ({ target }) => target instanceof HTMLScriptElement && restore(), true);
    choice.addEventListener("change", () => {
      try {
        storage.set(KEY, choice.id);
      } catch {
        // It holds for this page only.
      }
    });
  }
}
