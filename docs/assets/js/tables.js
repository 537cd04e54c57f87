// Sorting, filtering and switching between a family's tables.

import { all, one, onClick } from "./dom.js";

/** @param {string} text */
const squeezed = (text) => text.toLowerCase().replace(/[\s\-_/]/g, "");

/** @param {HTMLElement} tables */
export function mountTables(tables) {
  onClick(tables, "[data-sort]", (button) => sort(/** @type {HTMLTableCellElement} */ (button.closest("th"))));
  onClick(tables, "[data-show-table]", (chosen) => {
    for (const tab of all(tables, "[data-show-table]")) tab.setAttribute("aria-pressed", String(tab === chosen));
    for (const table of all(tables, "[data-table]")) {
      table.classList.toggle("rw-behind", table.dataset.table !== chosen.dataset.showTable);
    }
  });
  tables.addEventListener("input", () => filter(tables));
}

/** @param {HTMLTableCellElement} heading */
function sort(heading) {
  const table = /** @type {HTMLTableElement} */ (heading.closest("table"));
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of all(table, "[aria-sort]")) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const body = one(table, "tbody");
  const cells = all(body, `tr > :nth-child(${heading.cellIndex + 1})`);
  cells.sort((a, b) => {
    const [first, second] = [a.dataset.value, b.dataset.value];
    if (first && second) return direction * (Number(first) - Number(second));
    if (first || second) return first ? -1 : 1; // What is not published goes last, either way.
    return direction * (a.textContent ?? "").localeCompare(b.textContent ?? "", "en", { numeric: true });
  });
  body.append(...cells.map((cell) => /** @type {HTMLElement} */ (cell.parentElement)));
}

/**
 * A part that misses a filter in one table leaves them all.
 * @param {HTMLElement} tables
 */
function filter(tables) {
  const text = squeezed(/** @type {HTMLInputElement | null} */ (tables.querySelector("[data-filter-text]"))?.value ?? "");
  const bounds = /** @type {HTMLSelectElement[]} */ (all(tables, "[data-filter]")).filter((select) => select.value);
  const rows = all(tables, "tr[data-part]");
  const missed = rows.filter(
    (row) =>
      !all(row, "[data-choose]").some((link) => squeezed(link.dataset.choose ?? "").includes(text)) ||
      bounds.some((select) => {
        const cell = all(row, "[data-key]").find((each) => each.dataset.key === select.dataset.filter);
        const margin = Number(cell?.dataset.value) - Number(select.value);
        return cell && !(select.dataset.bound === "min" ? margin >= 0 : margin <= 0);
      }),
  );
  const out = new Set(missed.map((row) => row.dataset.part));
  for (const row of rows) row.hidden = out.has(row.dataset.part);
  const total = new Set(rows.map((row) => row.dataset.part)).size;
  const report = out.size === total ? "No size matches. Widen a filter." : `${total - out.size} of ${total} sizes match.`;
  one(tables, "[data-filter-report]").textContent = out.size ? report : "";
}
