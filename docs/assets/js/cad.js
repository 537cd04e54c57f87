// Download the part in a form as DXF. The core writes the file.

import { alertVisitor, onClick, reasonOf } from "./dom.js";
import { saveFile } from "./files.js";

/**
 * @param {import("./form.js").LiveForm} form
 * @param {import("./engine.js").Engine} engine
 */
export function mountCad(form, engine) {
  let busy = false;

  async function download() {
    if (!(await form.settled())) throw new Error("The calculator has no result for these inputs.");
    const fields = form.read();
    const { error, name, text } = await engine.ask({ op: "dxf", calculator: form.name, fields });
    if (JSON.stringify(fields) !== JSON.stringify(form.read())) throw new Error("The inputs changed meanwhile.");
    if (error) throw new Error(error);
    alertVisitor("");
    saveFile(name, "dxf", text, "image/vnd.dxf");
  }

  onClick(form.element, "[data-dxf]", () => {
    if (busy) return; // Presses add up while Python is starting.
    busy = true;
    download()
      .catch((error) => alertVisitor(`No DXF was made. ${reasonOf(error)}`))
      .finally(() => (busy = false));
  });
}
