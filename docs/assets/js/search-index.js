// Load the search index. It is a classic script, which unlike a fetch also loads from file://.

import { nameFinder } from "./search-names.js";
import { wordFinder } from "./search-words.js";

/**
 * @typedef {{ title: string, place: string, text: string, address: string }} Hit Its address counts from the top.
 * @typedef {Hit & { kind: "part" | "family" | "product" | "suffix", keys: string[], coded: boolean }} Name
 * @typedef {{ names: Name[], sections: Hit[] }} Index Written by `raceway.site.search`.
 * @typedef {(query: string) => Hit[]} Find
 */

const PATIENCE_MS = 30_000;

let failed = false;

/**
 * @param {string} address
 * @returns {Promise<Find>} Names come first, then words.
 */
export async function loadIndex(address) {
  // A cache may hold a damaged copy, so a retry asks under another address.
  const script = Object.assign(document.createElement("script"), { src: failed ? `${address}?${Date.now()}` : address });
  await new Promise((resolve) => {
    script.onload = script.onerror = resolve;
    setTimeout(resolve, PATIENCE_MS);
    document.head.append(script);
  });
  script.remove();
  /** @type {Index | undefined} */
  const index = Reflect.get(globalThis, "racewaySearchIndex");
  failed = !index;
  if (!index) throw new Error(`${address} did not load`);
  const [byName, byWords] = [nameFinder(index.names), wordFinder(index.sections)];
  return (query) => {
    const named = byName(query);
    const listed = new Set(named.map(({ address }) => address));
    return [...named, ...byWords(query).filter(({ address }) => !listed.has(address))];
  };
}
