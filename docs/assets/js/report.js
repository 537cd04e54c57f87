// Print one form as a calculation report. The core has written all of it but the date and the link.

import { alertVisitor, all, onClick } from "./dom.js";
import { canBeShared, TOO_LONG } from "./link.js";
import { during } from "./visit.js";

const REPORTED = "rw-reported";

/**
 * @param {import("./form.js").LiveForm[]} forms
 * @param {import("./address.js").Address} address
 * @param {boolean} alone Whether the page is nothing but its form, so that the browser's own Print means the report.
 */
export function mountReports(forms, address, alone) {
  const reporting = forms.filter((form) => form.element.querySelector("[data-print]"));

  /** @param {import("./form.js").LiveForm | undefined} only */
  function prepare(only) {
    const today = new Date().toLocaleDateString("sv"); // Sweden writes dates as ISO 8601 does.
    for (const form of reporting) {
      form.element.classList.toggle(REPORTED, alone || form === only);
      // Within a whole datasheet, an example that nobody has touched would look like someone's calculation.
      form.element.classList.toggle("rw-untouched", !alone && form !== only && !form.edited);
      for (const date of all(form.element, "[data-print-date]")) date.textContent = ` · ${today}`;
      const textContent = address.link(form);
      // A PDF drops a link to the very page that it was printed from, so this one differs by an empty query.
      const href = textContent.replace(/(\?[^#]*)?#/, (_, query) => (query ? "#" : "?#"));
      for (const link of all(form.element, "[data-print-link]")) {
        if (canBeShared(href)) Object.assign(link, { href, textContent });
        else Object.assign(link, { textContent: TOO_LONG }).removeAttribute("href");
      }
      for (const fold of all(form.element, ".rw-working, [data-slot=below] details")) fold.setAttribute("open", "");
    }
  }

  /** @type {import("./form.js").LiveForm | undefined} */
  let chosen;
  during(window, "beforeprint", () => prepare(chosen));
  // Not at afterprint, which phones fire before they have laid the pages out.
  for (const type of ["pointerdown", "keydown"]) during(window, type, () => (chosen = undefined), true);
  for (const form of reporting) {
    onClick(form.element, "[data-print]", async () => {
      if (!(await form.settled())) {
        alertVisitor("There is no result to print: the calculator is not running.");
        return;
      }
      prepare((chosen = form));
      print();
    });
  }
}
