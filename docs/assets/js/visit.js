// The stay on one page. The document and its worker last longer, so what a page sets up must end when it is left.

let controller = new AbortController();

/** Aborted when the page on show is left. */
export const visit = () => controller.signal;

export function endVisit() {
  const ended = controller;
  controller = new AbortController();
  ended.abort();
}

/**
 * Listen to something that outlives the page, for as long as the page is on show.
 * @param {EventTarget} target
 * @param {string} type
 * @param {(event: any) => unknown} listener
 */
export function during(target, type, listener, capture = false) {
  target.addEventListener(type, listener, { capture, signal: visit() });
}
