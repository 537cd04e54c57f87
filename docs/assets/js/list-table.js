// The list's table: one page of lines, each with its fields and what the core says of it.

import { all, one } from "./dom.js";

/**
 * @typedef {import("./list-store.js").Kept} Kept
 * @typedef {object} Finding Written by `calc_core.parts_list.view`, which escapes all that a user typed.
 * @property {string} status
 * @property {string[]} faults The fields at fault.
 * @property {boolean} isUnknownCode Whether that is a fault depends on the rest of the list.
 * @property {string} about HTML.
 * @property {string} figures HTML.
 * @typedef {{ line: Kept, place: number, finding: Finding | undefined }} Shown
 */

export const PAGE = 100;

/**
 * Rows that stay are reused, so that typing in one is not disturbed.
 * @param {HTMLElement} list
 * @param {Shown[]} shown
 */
export function showRows(list, shown) {
  const body = one(list, "[data-lines]");
  const template = /** @type {HTMLTemplateElement} */ (one(list, "template")).content;
  const wanted = new Set(shown.map(({ line }) => line.id));
  for (const row of all(body, "[data-id]")) if (!wanted.has(row.dataset.id ?? "")) row.remove();
  const rows = new Map(all(body, "[data-id]").map((row) => [row.dataset.id, row]));
  shown.forEach((each, index) => {
    const row = rows.get(each.line.id) ?? /** @type {HTMLElement} */ (one(template, "tr").cloneNode(true));
    if (body.children[index] !== row) body.insertBefore(row, body.children[index] ?? null);
    fill(row, each);
  });
}

/** @type {WeakMap<HTMLElement, Finding | undefined>} */
const filled = new WeakMap();

/**
 * @param {HTMLElement} row
 * @param {Shown} shown
 */
function fill(row, { line, place, finding }) {
  Object.assign(row.dataset, { id: line.id, status: finding?.status ?? "" });
  one(row, "th").textContent = String(place + 1);
  const about = one(row, "[data-about]");
  about.id = `about-${line.id}`;
  for (const field of /** @type {HTMLInputElement[]} */ (all(row, "input"))) {
    const text = line[/** @type {keyof Kept} */ (field.name)];
    if (field.value !== text) field.value = text;
    if (field.name === "note") field.title = text;
    field.ariaLabel = `${field.dataset.label}, line ${place + 1}`;
    field.ariaInvalid = String(finding?.faults.includes(field.name) ?? false);
    if (field.name !== "note") field.setAttribute("aria-describedby", about.id);
  }
  one(row, "[data-remove]").ariaLabel = `Remove line ${place + 1}`;
  // While a changed line is checked, the old words stay, faded, so that the table does not jump.
  if (!finding || filled.get(row) === finding) return;
  filled.set(row, finding);
  about.innerHTML = finding.about;
  Object.assign(one(row, "[data-figures]"), { innerHTML: finding.figures, hidden: !finding.figures });
  about.parentElement?.setAttribute("colspan", finding.figures ? "1" : "2");
}
