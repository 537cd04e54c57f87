// The sheets and the columns that a file was read by, for the visitor to change.

import { all, one } from "./dom.js";

/**
 * @typedef {object} Options Written by `calc_core.parts_list.messages`.
 * @property {{ name: string, hidden: boolean, read: boolean }[]} sheets
 * @property {string[]} columns
 * @property {string} part Empty if it differs from table to table.
 * @property {string} quantity
 * @property {boolean} hasAssemblies
 * @property {boolean} isDoubtful
 * @typedef {{ sheets?: string[], part?: string, quantity?: string, multiply?: boolean }} Choices
 */

const MOST_SHEETS = 100;

/**
 * @param {HTMLDetailsElement} panel
 * @param {Options} options
 * @param {Choices} choices
 */
export function showChoices(panel, options, choices) {
  const focused = panel.contains(document.activeElement) ? /** @type {HTMLInputElement} */ (document.activeElement) : null;
  const boxes = options.sheets.slice(0, MOST_SHEETS).map(({ name, hidden, read }) => {
    const label = document.createElement("label");
    const box = Object.assign(document.createElement("input"), { type: "checkbox", name: "sheets", value: name, checked: read });
    label.append(box, ` ${name}${hidden ? " (hidden)" : ""}`);
    return label;
  });
  one(panel, "[data-sheets]").replaceChildren(...boxes);
  for (const name of /** @type {const} */ (["part", "quantity"])) {
    const select = /** @type {HTMLSelectElement} */ (one(panel, `[name="${name}"]`));
    const taken = choices[name] || options[name];
    const varied = options[name] ? [] : [new Option("As each table's headings say", "")];
    const none = name === "quantity" ? [new Option("None", "none")] : [];
    select.replaceChildren(...varied, ...options.columns.map((label) => new Option(label, label)), ...none);
    select.value = taken;
  }
  /** @type {HTMLInputElement} */ (one(panel, '[name="multiply"]')).checked = choices.multiply ?? true;
  const offered = { sheets: boxes.length > 1, columns: options.columns.length > 1, assemblies: options.hasAssemblies };
  for (const [name, shown] of Object.entries(offered)) {
    for (const each of all(panel, `[data-choice="${name}"]`)) each.hidden = !shown;
  }
  panel.hidden = !Object.values(offered).some(Boolean);
  panel.open = options.isDoubtful || Object.keys(choices).length > 0;
  if (focused?.name === "sheets") boxes.find((box) => box.querySelector("input")?.value === focused.value)?.querySelector("input")?.focus();
}

/**
 * The choices after one field has changed. Another sheet has other columns.
 * @param {HTMLElement} panel
 * @param {HTMLInputElement} field
 * @param {Choices} before
 * @returns {Choices}
 */
export function chosen(panel, field, before) {
  if (field.name !== "sheets") return { ...before, [field.name]: field.type === "checkbox" ? field.checked : field.value };
  const ticked = /** @type {HTMLInputElement[]} */ (all(panel, '[name="sheets"]:checked'));
  return { sheets: ticked.map(({ value }) => value), multiply: before.multiply ?? true };
}
