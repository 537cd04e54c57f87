// Take a customer's list from the text box, or from a file that is chosen or dropped.

import { all, onClick, one, reasonOf } from "./dom.js";
import { draft, keepDraft } from "./drafts.js";
import { chooseFile, encoded } from "./files.js";

const MAX_MEGABYTES = 5;

/**
 * @param {HTMLElement} element
 * @param {import("./engine.js").Engine} engine
 * @param {(lines: import("./list-store.js").Line[], from: string, remarks: string[]) => void} add May throw.
 */
export function mountReading(element, engine, add) {
  const box = /** @type {HTMLTextAreaElement} */ (one(element, "textarea"));
  box.value ||= draft();
  box.addEventListener("input", () => keepDraft(box.value));
  const fault = one(element, "[data-read-error]");
  /**
   * @param {() => Promise<object>} source
   * @param {string} from
   */
  const read = async (source, from) => {
    const buttons = all(element, "[data-read], [data-open-list]");
    if (buttons.some((button) => button.ariaDisabled)) return false;
    for (const button of buttons) button.ariaDisabled = "true";
    try {
      const reply = await engine.ask({ op: "list", do: "read", ...(await source()) });
      if (reply.error) throw new Error(reply.error);
      add(reply.lines, from, reply.remarks);
      fault.textContent = "";
    } catch (error) {
      fault.textContent = `Nothing was added${from}. ${reasonOf(error)}`;
    }
    for (const button of buttons) button.ariaDisabled = null;
    return !fault.textContent;
  };
  /** @param {File} file */
  const open = (file) => void read(async () => ({ file: await encoded(file, MAX_MEGABYTES) }), ` from “${file.name}”`);

  onClick(element, "[data-read]", async () => {
    const text = box.value;
    if ((await read(async () => ({ text }), "")) && box.value === text) keepDraft((box.value = ""));
  });
  box.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) one(element, "[data-read]").click();
  });
  onClick(element, "[data-open-list]", () => chooseFile(".csv,.tsv,.txt,.xlsx", open));
  for (const type of /** @type {const} */ (["dragover", "drop"])) {
    element.addEventListener(type, (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
      const file = event.dataTransfer?.files[0];
      if (type === "drop" && file) open(file);
    });
  }
}
