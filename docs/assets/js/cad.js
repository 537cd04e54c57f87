/**
 * @param {import("./form.js").LiveForm} form
 * @param {import("./engine.js").Engine} engine
 */
export function mountCad(form, engine) {
  void [form, engine];
}
