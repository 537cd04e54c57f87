// A line whose builder has been opened from the list. “Add to list” on that page then completes the line.

const KEY = "raceway.completing";

/**
 * The line with a code in place of its words, which go into its note.
 * @param {import("./list-store.js").Kept} line
 * @param {string} code
 */
export const completed = (line, code) => ({ ...line, code, note: [line.note, `was “${line.code}”`].filter(Boolean).join("; ") });

/**
 * @param {string} id The line's.
 * @param {string} pathname The builder's.
 */
export function startCompleting(id, pathname) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify([id, pathname]));
  } catch {
    // The builder then adds a line of its own.
  }
}

/** The line's id, if this is its builder's page. It is given only once. */
export function takeCompleting() {
  try {
    const [id, pathname] = JSON.parse(sessionStorage.getItem(KEY) ?? "[]");
    sessionStorage.removeItem(KEY);
    return pathname === location.pathname ? String(id) : undefined;
  } catch {
    return undefined;
  }
}
