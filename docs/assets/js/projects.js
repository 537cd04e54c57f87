// Save a form as a project file, and open one.

import { alertVisitor, onClick, reasonOf } from "./dom.js";
import { chooseFile, encoded, saveFile } from "./files.js";
import { decode, encode } from "./link.js";

const MAX_MEGABYTES = 10;

/**
 * @param {import("./form.js").LiveForm} form
 * @param {import("./page.js").Site} site
 */
export function mountProjects(form, { engine, root, go }) {
  async function save() {
    const name = form.get("project") || `raceway-${form.name}`;
    const { text } = await engine.ask({ op: "save", calculator: form.name, fields: form.read() });
    saveFile(name, "json", text, "application/json");
  }

  /**
   * It opens as a link does, so Back returns to the work that it replaces.
   * @param {File} file
   */
  async function open(file) {
    const { error, calculator, fields } = await engine.ask({ op: "open", file: await encoded(file, MAX_MEGABYTES) });
    if (error) throw new Error(error);
    const hash = encode({ part: "", forms: new Map([[calculator, fields]]) });
    decode(hash); // Throws if it is too long.
    alertVisitor("");
    go(`${root}calculators/${calculator}.html${hash}`);
  }

  onClick(form.element, "[data-save]", () => {
    save().catch((error) => alertVisitor(`The project was not saved. ${reasonOf(error)} Copy link still works.`));
  });
  onClick(form.element, "[data-open]", () => {
    chooseFile(".json,application/json", (file) => {
      open(file).catch((error) => {
        alertVisitor(`“${file.name}” cannot be opened. ${reasonOf(error)} Your work is unchanged.`);
      });
    });
  });
}
