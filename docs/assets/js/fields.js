// Read and write a form's fields as names and texts. Outside this module a bare number is always metric.

import { all, one } from "./dom.js";
import { currentSystem, restate } from "./units.js";

/**
 * @typedef {HTMLInputElement | HTMLSelectElement} Control
 * @typedef {[name: string, text: string]} Entry
 */

const ROW_NAME = /^(\w+)\[(\d+)\]\./;
const ROW_INDEX = /\[(\d+|#)\]/;
const INDEXED_ATTRIBUTES = ["name", "id", "for", "aria-describedby", "data-field"];

/** @param {ParentNode} scope */
export const controls = (scope) => /** @type {Control[]} */ (all(scope, "input[name], select[name]"));

/**
 * @param {ParentNode} form
 * @param {string} name
 */
export const control = (form, name) => controls(form).find((each) => each.name === name);

/**
 * @param {Control} field
 * @returns {field is HTMLInputElement & { type: "checkbox" }}
 */
const isTick = (field) => field.type === "checkbox";

/** @param {Control} field */
export function textOf(field) {
  if (isTick(field)) return String(field.checked);
  return restate(field.value, field.dataset[currentSystem()], field.dataset.metric);
}

/**
 * @param {Control} field
 * @param {string} text
 */
export function setText(field, text) {
  if (isTick(field)) {
    field.checked = text === "true";
    return;
  }
  // A value that the list lacks is kept, so that the core can accept it or say what is wrong with it.
  if (field instanceof HTMLSelectElement && ![...field.options].some((option) => option.value === text)) {
    field.add(new Option(text, text));
  }
  field.value = restate(text, field.dataset.metric, field.dataset[currentSystem()]);
}

/**
 * Every field that holds anything.
 * @param {HTMLElement} form
 * @returns {Entry[]}
 */
export const read = (form) =>
  controls(form)
    .map((field) => /** @type {Entry} */ ([field.name, textOf(field)]))
    .filter(([, text]) => text !== "");

/**
 * Why these entries cannot go into the form, or an empty string if they can.
 * @param {HTMLElement} form
 * @param {Entry[]} entries
 */
export function misfit(form, entries) {
  const known = new Map(controls(form).map((field) => [field.name, field]));
  const lists = new Map(all(form, "[data-rows]").map((list) => [list.dataset.rows, list]));
  for (const list of lists.values()) for (const field of controls(template(list))) known.set(field.name, field);
  const seen = new Set();
  for (const [name, text] of entries) {
    const [, listName, index] = ROW_NAME.exec(name) ?? [];
    const field = known.get(name.replace(ROW_INDEX, "[#]"));
    const most = Number(lists.get(listName)?.dataset.maxRows);
    const shown = `“${name.slice(0, 40)}”`;
    if (!field || name.includes("#") || /\[0\d/.test(name)) return `this form has no input ${shown}`;
    if (Number(index) >= most) return `a list can have at most ${most} entries`;
    if (seen.has(name)) return `${shown} is given twice`;
    if (isTick(field) && text !== "true" && text !== "false") return `${shown} must be true or false`;
    seen.add(name);
  }
  return "";
}

/**
 * Replace all that the form holds. A field that is not named goes back to its default.
 * @param {HTMLElement} form
 * @param {Entry[]} entries
 */
export function write(form, entries) {
  for (const list of all(form, "[data-rows]")) {
    const indexes = entries.map(([name]) => ROW_NAME.exec(name)).filter((match) => match?.[1] === list.dataset.rows);
    const count = Math.max(0, ...indexes.map((match) => Number(match?.[2]) + 1));
    // Rows that stay are reused: if their texts are the same too, no new answer will come to fill in their echoes.
    const rows = all(list, "[data-row]");
    for (const row of rows.slice(count)) row.remove();
    for (let index = rows.length; index < count; index++) addRow(list);
  }
  const texts = new Map(entries);
  for (const field of controls(form)) {
    const [text, usual] = [texts.get(field.name), field.dataset.default ?? ""];
    setText(field, text ?? usual);
    if (text !== undefined && text !== usual) field.closest("details")?.setAttribute("open", "");
  }
}

/** @param {HTMLElement} list */
const template = (list) => /** @type {HTMLTemplateElement} */ (one(list, "template")).content;

/** @param {HTMLElement} list */
export function addRow(list) {
  const row = /** @type {HTMLElement} */ (one(template(list), "[data-row]").cloneNode(true));
  one(list, "template").before(row);
  number(row, all(list, "[data-row]").length - 1);
  return row;
}

/**
 * @param {HTMLElement} list
 * @param {HTMLElement} row
 */
export function removeRow(list, row) {
  row.remove();
  all(list, "[data-row]").forEach(number);
}

/**
 * @param {HTMLElement} row
 * @param {number} index
 */
function number(row, index) {
  one(row, "[data-row-number]").textContent = String(index + 1);
  for (const attribute of INDEXED_ATTRIBUTES) {
    for (const element of all(row, `[${attribute}]`)) {
      element.setAttribute(attribute, (element.getAttribute(attribute) ?? "").replace(ROW_INDEX, `[${index}]`));
    }
  }
}
