// Show the core's answer in a form, or show that there is no current answer.

import { all, make, one } from "./dom.js";

/**
 * @typedef {object} View Written by `calc_core.render.view.FormView`, which escapes all that a user typed.
 * @property {string} status
 * @property {Record<string, string>} slots HTML by the name in `data-slot`.
 * @property {Record<string, string>} echoes HTML by field: the value as understood.
 * @property {Record<string, string>} errors Text by field.
 * @property {string[]} needs Empty fields that would complete a check.
 * @property {string[]} changes Filled fields that a check advises to change.
 */

/** @type {WeakMap<HTMLElement, string>} What each slot holds, so that one which has not changed is not laid out again. */
const held = new WeakMap();

const LATE_MS = 200;
/** @type {WeakMap<HTMLElement, ReturnType<typeof setTimeout>>} */
const waits = new WeakMap();

/**
 * Fade what is out of date unless the answer comes soon, or call that off.
 * @param {HTMLElement} form
 * @param {boolean} waiting
 */
function setLate(form, waiting) {
  if (waiting) {
    if (!waits.has(form)) waits.set(form, setTimeout(() => form.classList.add("rw-late"), LATE_MS));
  } else {
    clearTimeout(waits.get(form));
    waits.delete(form);
    form.classList.remove("rw-late");
  }
}

/**
 * What has a `data-key` stays open, or focused, when the slot is written anew.
 * @param {HTMLElement} slot
 * @param {string} html
 */
function refill(slot, html) {
  if (held.get(slot) === html) return;
  held.set(slot, html);
  const open = new Set(all(slot, "details[open]").map((fold) => fold.dataset.key));
  const focused = all(slot, "[data-key]").find((each) => each === document.activeElement)?.dataset.key;
  slot.innerHTML = html;
  for (const each of all(slot, "[data-key]")) {
    if (open.has(each.dataset.key)) each.setAttribute("open", "");
    if (each.dataset.key === focused) each.focus({ preventScroll: true });
  }
}

/**
 * @param {HTMLElement} form
 * @param {View} view
 */
export function showView(form, view) {
  delete form.dataset.stale;
  for (const slot of all(form, "[data-slot]:not([data-details])")) {
    const html = view.slots[slot.dataset.slot ?? ""];
    // While an input is wrong the last sketch stays, faded: it is what one mends coordinates by.
    const keep = html === undefined && slot.dataset.slot === "sketch";
    slot.classList.toggle("rw-faded", keep);
    if (!keep) refill(slot, html ?? "");
  }
  const [errors, echoes] = [new Map(Object.entries(view.errors)), new Map(Object.entries(view.echoes))];
  for (const field of all(form, "[data-field]")) {
    const path = field.dataset.field ?? "";
    const [error, needed, change] = [errors.get(path) ?? "", view.needs.includes(path), view.changes.includes(path)];
    const opened = field.matches(".rw-needed, .rw-change");
    field.classList.toggle("rw-needed", needed);
    field.classList.toggle("rw-change", change);
    if (error || ((needed || change) && !opened)) field.closest("details")?.setAttribute("open", "");
    one(field, ":scope > .rw-about > .rw-error, :scope > p .rw-error").textContent = error;
    if (field.dataset.rows) continue;
    one(field, "[name]").setAttribute("aria-invalid", String(Boolean(error)));
    for (const echo of all(field, ".rw-echo")) refill(echo, echoes.get(path) ?? "");
  }
}

/**
 * @param {HTMLElement} form
 * @param {Record<string, string>} slots
 */
export function showDetails(form, slots) {
  delete form.dataset.partial;
  setLate(form, false);
  for (const slot of all(form, "[data-details]")) refill(slot, slots[slot.dataset.slot ?? ""] ?? "");
}

/**
 * The inputs have changed and the answer is a moment away.
 * @param {HTMLElement} form
 */
export function markStale(form) {
  form.dataset.stale = form.dataset.partial = "";
  setLate(form, true);
  for (const output of all(form, "[data-output]")) {
    delete output.dataset.output;
    delete output.dataset.value;
  }
  for (const slot of all(form, '[data-slot="outcome"], [data-slot="below"]')) held.delete(slot);
}

/**
 * The inputs have changed and no answer is near: take the old one away.
 * @param {HTMLElement} form
 * @param {string} message
 */
export function showNoResult(form, message) {
  showView(form, { status: "", slots: {}, echoes: {}, errors: {}, needs: [], changes: [] });
  showDetails(form, {});
  form.dataset.stale = "";
  const outcome = one(form, '[data-slot="outcome"]');
  held.delete(outcome);
  outcome.append(make("p", { className: "rw-waiting", textContent: message }));
}

/**
 * @param {HTMLElement} form
 * @param {import("./engine.js").Engine} engine
 */
export function showEngine(form, { state, progress, reason }) {
  form.dataset.state = state === "idle" ? "static" : state;
  const box = one(form, ".rw-engine");
  box.hidden = state !== "loading" && state !== "failed";
  const text = state === "failed" ? `${reason} Your inputs are kept.` : "Starting the calculator. You can type already.";
  const label = one(box, "[data-engine-text]");
  if (label.textContent !== text) label.textContent = text;
  Object.assign(one(box, "progress"), { hidden: state !== "loading", value: progress });
  one(box, "[data-retry]").hidden = state !== "failed";
}
