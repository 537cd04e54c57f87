// Small typed helpers for the page's elements.

/**
 * @param {ParentNode} scope
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
export const all = (scope, selector) => /** @type {HTMLElement[]} */ ([...scope.querySelectorAll(selector)]);

/**
 * An element that the page's template always has.
 * @param {ParentNode} scope
 * @param {string} selector
 * @returns {HTMLElement}
 */
export function one(scope, selector) {
  const found = scope.querySelector(selector);
  if (!(found instanceof HTMLElement)) throw new Error(`The page has no ${selector}`);
  return found;
}

/**
 * Handle clicks on whatever matches the selector, now or later.
 * @param {HTMLElement} scope
 * @param {string} selector
 * @param {(target: HTMLElement, event: MouseEvent) => void} handle
 */
export function onClick(scope, selector, handle) {
  scope.addEventListener("click", (event) => {
    const target = event.target instanceof Element ? event.target.closest(selector) : null;
    if (target instanceof HTMLElement && scope.contains(target)) handle(target, event);
  });
}

/**
 * The content of a JSON script element, or null if the page has none.
 * @param {string} id
 * @returns {any}
 */
export const embedded = (id) => JSON.parse(document.getElementById(id)?.textContent ?? "null");

/**
 * Say something at the top of the page; an empty message takes it away.
 * @param {string} message
 */
export function alertVisitor(message) {
  const box = one(document, "#rw-alert");
  box.textContent = message;
  box.hidden = !message;
  if (message) box.scrollIntoView({ block: "center" });
}

/**
 * An error as a sentence.
 * @param {unknown} error
 */
export function reasonOf(error) {
  const text = error instanceof Error ? error.message : String(error);
  return text.charAt(0).toUpperCase() + text.slice(1).replace(/\.?$/, ".");
}

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {Partial<HTMLElementTagNameMap[Name]>} properties
 */
export const make = (name, properties) => Object.assign(document.createElement(name), properties);

/** Resolves once the page as it stands is on the screen, or soon if it is in a hidden tab. */
export const afterPaint = () =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 50);
  });
