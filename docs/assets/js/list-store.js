// The parts list in the browser's storage. Each line has a key of its own, so two tabs never overwrite each other's.

import { storage } from "./storage.js";

/**
 * @typedef {{ code: string, quantity: string, note: string }} Line
 * @typedef {Line & { id: string }} Kept Ids sort in the order of adding.
 */

const PREFIX = "raceway.list.";
const VERSION = 1;
export const MAX_LINES = 5000;

/** A refusal whose message is a sentence for the visitor. */
export class ListError extends Error {}

/** @param {string | null} text */
function parse(text) {
  try {
    const { version, code, quantity, note } = JSON.parse(text ?? "");
    const sound = version === VERSION && [code, quantity, note].every((each) => typeof each === "string");
    return sound ? /** @type {Line} */ ({ code, quantity, note }) : null;
  } catch {
    return null;
  }
}

/** Fires "change" after a change here or in another tab, and "refused" if a line turns out not to be stored. */
export class ListStore extends EventTarget {
  /** How many stored lines are damaged or from a newer version. They are left as they are. */
  unreadable = 0;

  /** @type {Map<string, Line | null>} What the storage would not take, by id. Null is a removal. */
  #unsaved = new Map();
  /** @type {Map<string, Line | null> | undefined} The storage's lines, until another tab changes one. Null is unreadable. */
  #stored;
  #tab = Math.random().toString(36).slice(2, 8);
  #stamp = 0;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #soon;

  constructor() {
    super();
    // Another tab's import comes as one event for each line.
    const later = () => {
      this.#stored = undefined;
      clearTimeout(this.#soon);
      this.#soon = setTimeout(() => this.dispatchEvent(new Event("change")), 30);
    };
    addEventListener("storage", ({ key }) => (key === null || key.startsWith(PREFIX)) && later());
    addEventListener("pageshow", (event) => event.persisted && later());
    storage.addEventListener("refused", (event) => {
      const [key, text] = /** @type {CustomEvent} */ (event).detail;
      if (!key.startsWith(PREFIX)) return;
      this.#unsaved.set(key.slice(PREFIX.length), parse(text));
      this.dispatchEvent(new Event("refused"));
    });
  }

  /** The lines that will be gone when the page closes. */
  unsaved() {
    return [...this.#unsaved.values()].filter((line) => line !== null);
  }

  #read() {
    /** @type {Map<string, Line | null>} */
    const found = new Map();
    try {
      for (const key of storage.keys()) {
        if (key.startsWith(PREFIX)) found.set(key.slice(PREFIX.length), parse(storage.get(key)));
      }
    } catch {
      // Storage is blocked.
    }
    return found;
  }

  /** @returns {Kept[]} */
  lines() {
    const found = (this.#stored ??= this.#read());
    this.unreadable = [...found.values()].filter((line) => !line).length;
    return [...(this.#unsaved.size ? new Map([...found, ...this.#unsaved]) : found)]
      .flatMap(([id, line]) => (line ? [{ code: line.code, quantity: line.quantity, note: line.note, id }] : []))
      .sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  /**
   * Add all of them, or none.
   * @param {Line[]} lines
   * @param {Kept[]} instead Lines that they take the place of.
   * @returns {Kept[]}
   */
  add(lines, instead = []) {
    this.#stored = undefined; // Another tab's news may be on its way.
    const replaced = new Set(instead.map(({ id }) => id));
    const held = this.lines().filter(({ id }) => !replaced.has(id));
    if (held.length + lines.length > MAX_LINES) {
      throw new ListError(`A list can have at most ${MAX_LINES} lines, and this one has ${held.length} already.`);
    }
    // After the last line, even if the clock has been put back.
    this.#stamp = Math.max(this.#stamp, Date.now(), parseInt(held.at(-1)?.id ?? "", 36) || 0);
    const kept = lines.map((line) => ({ ...line, id: `${(++this.#stamp).toString(36).padStart(9, "0")}-${this.#tab}` }));
    this.change(kept, instead);
    return kept;
  }

  /**
   * @param {Kept[]} written
   * @param {Kept[]} removed
   */
  change(written, removed) {
    for (const { id } of removed) this.#unsaved.set(id, null);
    for (const { id, code, quantity, note } of written) this.#unsaved.set(id, { code, quantity, note });
    // Removals first: they may make room for what would not fit before.
    for (const [id, line] of [...this.#unsaved].sort(([, a], [, b]) => Number(Boolean(a)) - Number(Boolean(b)))) {
      try {
        storage.set(PREFIX + id, line && JSON.stringify({ version: VERSION, ...line }));
        this.#unsaved.delete(id);
        if (line) this.#stored?.set(id, line);
        else this.#stored?.delete(id);
      } catch {
        break;
      }
    }
    this.dispatchEvent(new Event("change"));
  }
}
