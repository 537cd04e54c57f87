// A word in the corner about something that has happened out of sight, with a link to it.

import { make, one } from "./dom.js";

const SHOWN_MS = 8000;

/** @type {ReturnType<typeof setTimeout> | undefined} */
let fading;

/**
 * @param {string} words
 * @param {string} href
 * @param {boolean} stay
 */
export function say(words, href, stay, label = "Open the list") {
  const box = one(document, "#rw-toast");
  const close = make("button", { type: "button", textContent: "×", ariaLabel: "Close" });
  close.addEventListener("click", () => box.replaceChildren());
  box.replaceChildren(words, href ? make("a", { href, textContent: label }) : "", close);
  clearTimeout(fading);
  if (!stay) fading = setTimeout(() => box.matches(":hover, :focus-within") || box.replaceChildren(), SHOWN_MS);
}
