// The choice between metric and inch. Figures are in the page in both, so nothing is converted here.

import { all } from "./dom.js";
import { storage } from "./storage.js";

/** @typedef {"metric" | "inch"} System */

const STORAGE_KEY = "raceway.units";
const TAB_NAME = `${STORAGE_KEY}=`;
const HAS_UNIT = /[^\d\s.,+\-−–‐‑/⁄e'’½¼¾⅛⅜⅝⅞\u200b\ufeff]|['’]\s*$/i;

/** @returns {System} */
export const currentSystem = () => (document.documentElement.dataset.units === "inch" ? "inch" : "metric");

/**
 * @param {System} usual The edition's, for a visitor who has not chosen.
 * @returns {System}
 */
export function savedSystem(usual) {
  if (window.name.startsWith(TAB_NAME)) return window.name === `${TAB_NAME}inch` ? "inch" : "metric";
  try {
    return (storage.get(STORAGE_KEY) ?? usual) === "inch" ? "inch" : "metric";
  } catch {
    return usual;
  }
}

/** @param {System} system */
export function saveSystem(system) {
  try {
    storage.set(STORAGE_KEY, system);
  } catch {
    // Storage is blocked or full. A tab's name also lasts from page to page; one that someone else gave it stays.
    window.name ||= TAB_NAME;
  }
  if (window.name.startsWith(TAB_NAME)) window.name = TAB_NAME + system;
}

/** @param {System} system */
export function showSystem(system) {
  document.documentElement.dataset.units = system;
  for (const button of all(document, "[data-set-units]")) {
    button.setAttribute("aria-pressed", String(button.dataset.setUnits === system));
  }
  for (const option of all(document, "option[data-inch]")) option.textContent = option.dataset[system] ?? "";
}

/**
 * Rewrite a field's text so that it means the same where a bare number is in another unit. The digits never change:
 * a bare number gains its unit, and a number that names the new unit loses it.
 * @param {string} text
 * @param {string | undefined} from The unit of a bare number in `text`.
 * @param {string | undefined} to The unit of a bare number in the result.
 */
export function restate(text, from, to) {
  if (!from || !to || from === to || !text.trim()) return text;
  if (!HAS_UNIT.test(text)) return `${text.trim()} ${from}`;
  const bare = text.slice(0, -to.length - 1);
  return text.endsWith(` ${to}`) && bare.trim() && !HAS_UNIT.test(bare) ? bare : text;
}
