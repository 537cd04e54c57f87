// The choice of light or dark. Until a visitor makes one, it is the system's.

import { all } from "./dom.js";

export const PALETTE_KEY = "raceway.palette";

/**
 * Material's name for the scheme.
 * @param {string | null} saved
 */
export function schemeOf(saved) {
  if (saved === "default" || saved === "slate") return saved;
  return matchMedia("(prefers-color-scheme: dark)").matches ? "slate" : "default";
}

/** @param {typeof import("./storage.js").storage} storage */
export function mountPalette(storage) {
  const choices = /** @type {HTMLInputElement[]} */ (all(document, 'input[name="__palette"]'));
  /** @param {string} scheme */
  function show(scheme) {
    document.body.dataset.mdColorScheme = scheme;
    for (const choice of choices) {
      choice.checked = choice.dataset.mdColorScheme === scheme;
      choice.nextElementSibling?.toggleAttribute("hidden", !choice.checked); // Its label leads to the other choice.
    }
  }

  try {
    show(schemeOf(storage.get(PALETTE_KEY)));
  } catch {
    show(schemeOf(null));
  }
  for (const choice of choices) {
    choice.addEventListener("change", () => {
      const scheme = schemeOf(choice.dataset.mdColorScheme ?? null);
      show(scheme);
      try {
        storage.set(PALETTE_KEY, scheme);
      } catch {
        // It holds for this document only.
      }
    });
  }
}
