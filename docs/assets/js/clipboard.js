// Copy text at the press of a button, and say on the button whether it worked.

const CONFIRM_MS = 1500;

/** @param {string} text */
async function write(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain HTTP has no navigator.clipboard.
    const area = Object.assign(document.createElement("textarea"), { value: text, className: "rw-unseen" });
    document.body.append(area);
    area.select();
    const copied = document.execCommand("copy");
    area.remove();
    return copied;
  }
}

/**
 * @param {HTMLElement} button
 * @param {string} text
 */
export async function copy(button, text) {
  const label = (button.dataset.label ??= button.textContent ?? "");
  button.textContent = (await write(text)) ? "Copied" : "Could not copy";
  button.focus({ preventScroll: true });
  setTimeout(() => (button.textContent = label), CONFIRM_MS);
}
