// Hand the list on: as a workbook or CSV, as a request for quotation, or as a link.

import { copy } from "./clipboard.js";
import { alertVisitor, make, onClick, one, reasonOf } from "./dom.js";
import { saveFile } from "./files.js";
import { decode, LinkError } from "./link.js";
import { runJob } from "./list-jobs.js";
import { hashOf } from "./list-link.js";

const MAX_MAIL_ADDRESS = 1900; // Windows cuts a mailto: address at about 2000 characters.
const TYPES = { csv: "text/csv", xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet" };

/**
 * @param {HTMLElement} element
 * @param {import("./list-store.js").ListStore} store
 * @param {import("./list-checker.js").ListChecker} checker
 * @param {import("./engine.js").Engine} engine
 */
export function mountExport(element, store, checker, engine) {
  const decimal = /** @type {HTMLSelectElement} */ (one(element, '[name="decimal"]'));
  decimal.value = (0.5).toLocaleString().includes(",") ? "comma" : "point";
  let saving = Promise.resolve();
  onClick(element, "[data-save]", (button) => {
    const ending = /** @type {keyof typeof TYPES} */ (button.dataset.save);
    const message = { lines: store.lines(), ending, decimalComma: decimal.value === "comma" };
    button.ariaDisabled = "true";
    saving = saving
      .then(() => runJob(engine, "save", message))
      .then(({ file }) => saveFile("parts-list", ending, Uint8Array.from(atob(file), (c) => c.charCodeAt(0)), TYPES[ending]))
      .catch((error) => alertVisitor(`The list was not saved. ${reasonOf(error)}`))
      .finally(() => (button.ariaDisabled = null));
  });
  onClick(element, "[data-quotation]", (button) => void copy(button, checker.total?.quotation ?? ""));
  onClick(element, "[data-mail]", async (button) => {
    const text = checker.total?.quotation ?? "";
    /** @param {string} body */
    const mail = (body) =>
      `mailto:${button.dataset.mail}?subject=Request%20for%20quotation&body=${encodeURIComponent(body.replaceAll("\n", "\r\n"))}`;
    const fits = mail(text).length <= MAX_MAIL_ADDRESS;
    if (!fits) await copy(button, text);
    make("a", { href: mail(fits ? text : "The list is on your clipboard. Paste it here.") }).click();
  });
  onClick(element, "[data-copy-link]", (button) => {
    const hash = hashOf(store.lines());
    try {
      decode(hash);
      void copy(button, new URL(hash, location.href).href);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      alertVisitor("This list is too long for a link. Save it as a file, which opens here too.");
    }
  });
}
