// The link format: #<calculator>.<input>=<text>&…&v=1. The version stands last, so a link that is cut short shows it.

/**
 * @typedef {import("./fields.js").Entry} Entry
 * @typedef {{ part: string, forms: Map<string, Entry[]> }} Link
 */

const VERSION = 1;
const MAX_LENGTH = 200_000;
// A full form can be longer than a link. In its own tab it must still last through Back, a reload and Open.
const MAX_OWN_LENGTH = 1_000_000; // Firefox takes no longer address.
const HAS_OWN = "raceway.long-address";

export const TOO_LONG = "This calculation is too long for a link. Save it as a project.";

export class LinkError extends Error {}

/**
 * Whether it would open for someone else.
 * @param {string} address
 */
export const canBeShared = (address) => address.length - address.indexOf("#") <= MAX_LENGTH;

/** @param {boolean} [made] Whether this tab has just written an address that is too long for a link. */
function longest(made) {
  try {
    if (made) sessionStorage.setItem(HAS_OWN, "yes");
    return sessionStorage.getItem(HAS_OWN) ? MAX_OWN_LENGTH : MAX_LENGTH;
  } catch {
    return MAX_LENGTH; // Storage is blocked or full.
  }
}

/** @param {Link} link */
export function encode({ part, forms }) {
  const pairs = [...forms].flatMap(([form, entries]) =>
    entries.length ? entries.map(([name, text]) => [`${form}.${name}`, text]) : [[form, ""]],
  );
  const hash = `#${new URLSearchParams([...(part ? [["part", part]] : []), ...pairs, ["v", String(VERSION)]])}`;
  if (!canBeShared(hash)) longest(true);
  return hash;
}

/**
 * Null for an ordinary anchor.
 * @param {string} hash
 * @returns {Link | null}
 */
export function decode(hash) {
  if (!hash.includes("=")) return null;
  if (hash.length > longest()) throw new LinkError(`it has more than ${longest()} characters`);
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
