// What was typed on a page, kept for as long as the tab is open. Without storage it is simply not kept.

const key = () => `raceway.draft.${location.pathname}`;

export function draft() {
  try {
    return sessionStorage.getItem(key()) ?? "";
  } catch {
    return "";
  }
}

/** @param {string} text */
export function keepDraft(text) {
  try {
    sessionStorage.setItem(key(), text);
  } catch {
    // Storage is blocked or full.
  }
}
