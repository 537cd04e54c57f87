// Find parts, families and index entries by name, however it is spaced. No order-code rule is known here.

import { encode } from "./link.js";

/**
 * @typedef {import("./search-index.js").Hit} Hit
 * @typedef {import("./search-index.js").Name} Name
 * @typedef {{ name: Name, key: string }} Match
 */

const MAX_COMPLETIONS = 12;
const DECODER = "order-code";

/**
 * The letters and digits alone, and the lengths at which a name may end: anywhere but inside a number.
 * @param {string} text
 */
function squeeze(text) {
  let squeezed = "";
  const ends = new Set();
  for (const run of text.normalize("NFKC").toUpperCase().match(/\p{L}|\d+/gu) ?? []) {
    squeezed += run;
    ends.add(squeezed.length);
  }
  return { squeezed, ends };
}

/**
 * @param {Name[]} names
 * @returns {(query: string) => Hit[]} The best first.
 */
export function nameFinder(names) {
  const keys = names.flatMap((name) => name.keys.map((key) => ({ name, key: squeeze(key).squeezed })));
  return (query) => {
    const { squeezed: typed, ends } = squeeze(query);
    if (!typed) return [];
    const exact = keys.filter(({ key }) => key === typed);
    const begun = keys.filter(({ key }) => key !== typed && key.startsWith(typed));
    // A code starts with its part's name. Where a name has no size in it, one must follow, or any word would do.
    const leading = keys.filter(
      ({ name, key }) =>
        key !== typed &&
        typed.startsWith(key) &&
        ends.has(key.length) &&
        name.kind !== "suffix" &&
        (name.kind === "part" || /\d/.test(typed.charAt(key.length))),
    );
    const matched = [...exact, ...leading];
    const parts = longest(matched.filter(isPart));
    const prefixes = longest(matched.filter((match) => !isPart(match)));
    // While a size is half typed, the sizes come before their family, and there is no code to explain yet.
    const sizes = parts.length || exact.length ? [] : begun.filter(isPart);
    const ranked = [...parts, ...sizes.slice(0, MAX_COMPLETIONS), ...prefixes, ...begun.slice(0, MAX_COMPLETIONS)];
    const [first, ...others] = new Set(ranked.map(({ name }) => name));
    const coded = sizes.length ? [] : [...parts, ...prefixes.filter(({ key }) => key !== typed)];
    const isCode = coded.some(({ name }) => name.coded);
    return first ? [first, ...(isCode ? [explanation(query.trim())] : []), ...others] : [];
  };
}

/** @param {Match} match */
const isPart = ({ name }) => name.kind === "part";

/** @param {Match[]} matches */
function longest(matches) {
  const most = Math.max(...matches.map(({ key }) => key.length));
  return matches.filter(({ key }) => key.length === most);
}

/**
 * @param {string} code
 * @returns {Hit}
 */
function explanation(code) {
  const hash = encode({ part: "", forms: new Map([[DECODER, [["code", code]]]]) });
  const text = "What each piece means, and whether it can be ordered.";
  return { title: "Explain this code", place: code, text, address: `calculators/${DECODER}.html${hash}` };
}
