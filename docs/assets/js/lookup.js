// Filter a look-up table to the rows that hold every word typed.

import { all, one } from "./dom.js";
import { during } from "./visit.js";

/** @param {string} text */
const squeezed = (text) => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");

/** @param {HTMLElement} lookup */
export function mountLookup(lookup) {
  const input = /** @type {HTMLInputElement} */ (one(lookup, "input"));
  const rows = all(lookup, "tbody tr");
  const filter = () => {
    const words = input.value.split(/\s+/).map(squeezed);
    for (const row of rows) {
      const cells = all(row, "th, td").map((cell) => squeezed(cell.textContent ?? ""));
      row.hidden = !words.every((word) => cells.some((cell) => cell.includes(word)));
    }
    const shown = rows.filter((row) => !row.hidden).length;
    one(lookup, "[role=status]").textContent = shown < rows.length ? `${shown} of ${rows.length} match.` : "";
  };
  input.addEventListener("input", filter);
  // A search hit on this page may lead to a row that is filtered out.
  during(window, "hashchange", () => {
    input.value = "";
    filter();
    lookup.querySelector(":target")?.scrollIntoView();
  });
}
