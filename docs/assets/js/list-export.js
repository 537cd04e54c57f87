// Hand the list on: as CSV, as a request for quotation, or as a link.

import { copy } from "./clipboard.js";
import { alertVisitor, make, onClick } from "./dom.js";
import { saveFile } from "./files.js";
import { decode, LinkError } from "./link.js";
import { hashOf } from "./list-link.js";

const MAX_MAIL_ADDRESS = 1900; // Windows cuts a mailto: address at about 2000 characters.

/**
 * @param {HTMLElement} element
 * @param {import("./list-store.js").ListStore} store
 * @param {import("./list-checker.js").ListChecker} checker
 */
export function mountExport(element, store, checker) {
  onClick(element, "[data-csv]", () => saveFile("parts-list", "csv", checker.total?.csv ?? "", "text/csv"));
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
      alertVisitor("This list is too long for a link. Save it as CSV, which opens here too.");
    }
  });
}
