// The link format: #<calculator>.<input>=<text>&…&v=1. The version stands last, so a link that is cut short shows it.

/**
 * @typedef {import("./fields.js").Entry} Entry
 * @typedef {{ part: string, forms: Map<string, Entry[]> }} Link
 */

const VERSION = 1;
const MAX_LENGTH = 200_000;

export class LinkError extends Error {}

/** @param {Link} link */
export function encode({ part, forms }) {
  const pairs = [...forms].flatMap(([form, entries]) =>
    entries.length ? entries.map(([name, text]) => [`${form}.${name}`, text]) : [[form, ""]],
  );
  return `#${new URLSearchParams([...(part ? [["part", part]] : []), ...pairs, ["v", String(VERSION)]])}`;
}

/**
 * Null for an ordinary anchor.
 * @param {string} hash
 * @returns {Link | null}
 */
export function decode(hash) {
  if (!hash.includes("=")) return null;
  if (hash.length > MAX_LENGTH) throw new LinkError(`it has more than ${MAX_LENGTH} characters`);
  const pairs = [...new URLSearchParams(hash.slice(1))];
  const [last, version = ""] = pairs.pop() ?? [];
  if (last !== "v" || !/^[1-9]\d*$/.test(version)) throw new LinkError("it is cut short or damaged");
  if (Number(version) > VERSION) throw new LinkError("it was made by a newer version of Raceway");

  /** @type {Link} */
  const link = { part: "", forms: new Map() };
  for (const [key, text] of pairs) {
    const [form = "", ...path] = key.split(".");
    if (key === "part") link.part = text;
    else {
      const entries = link.forms.get(form) ?? [];
      if (path.length) entries.push([path.join("."), text]);
      link.forms.set(form, entries);
    }
  }
  return link;
}
