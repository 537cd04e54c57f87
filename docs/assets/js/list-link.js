// Lines in a link: parts-list.html#list.0.code=…&list.0.quantity=…&list.0.note=…&v=1

import { decode, encode, LinkError } from "./link.js";

/** @typedef {import("./list-store.js").Line} Line */

const PARTS = /** @type {const} */ (["code", "quantity", "note"]);

/** @param {Line[]} lines */
export function hashOf(lines) {
  const entries = lines.flatMap((line, index) =>
    PARTS.filter((part) => line[part] || part === "code").map(
      (part) => /** @type {import("./fields.js").Entry} */ ([`${index}.${part}`, line[part]]),
    ),
  );
  return encode({ part: "", forms: new Map([["list", entries]]) });
}

/**
 * Null for an ordinary anchor. Throws `LinkError`.
 * @param {string} hash
 */
export function linesIn(hash) {
  const link = decode(hash);
  if (!link) {
    if (hash.startsWith("#list")) throw new LinkError("it is cut short or damaged");
    return null;
  }
  const entries = link.forms.get("list");
  if (!entries || link.forms.size > 1) throw new LinkError("it is not a parts list");
  /** @type {Map<string, Line>} */
  const lines = new Map();
  for (const [name, text] of entries) {
    const [, index = "", word] = /^(\d+)\.(\w+)$/.exec(name) ?? [];
    const part = PARTS.find((each) => each === word);
    if (!part) throw new LinkError("it is damaged");
    lines.set(index, { code: "", quantity: "", note: "", ...lines.get(index), [part]: text });
  }
  return [...lines.values()];
}
