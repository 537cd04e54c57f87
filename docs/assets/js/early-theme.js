// Set light or dark before the page is painted. palette.js takes over from here.

import { PALETTE_KEY, schemeOf } from "./palette.js";

let saved = null;
try {
  saved = localStorage.getItem(PALETTE_KEY);
} catch {
  // Storage is blocked.
}
document.body.dataset.mdColorScheme = schemeOf(saved);
