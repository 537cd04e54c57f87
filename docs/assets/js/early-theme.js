// Stands in for Material's inline scripts, which a strict Content-Security-Policy would forbid.

const scope = new URL(document.currentScript?.dataset.root ?? ".", location.href);

/** @param {string} name */
function get(name) {
  try {
    return JSON.parse(localStorage.getItem(`${scope.pathname}.${name}`) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {unknown} value
 */
function set(name, value) {
  try {
    localStorage.setItem(`${scope.pathname}.${name}`, JSON.stringify(value));
  } catch {
    // Storage is blocked or full.
  }
}

Object.assign(globalThis, { __md_scope: scope, __md_get: get, __md_set: set });

const bySystem = matchMedia("(prefers-color-scheme: dark)").matches ? { scheme: "slate" } : {};
for (const [name, value] of Object.entries(get("__palette")?.color ?? bySystem)) {
  document.body.setAttribute(`data-md-color-${name}`, value);
}
