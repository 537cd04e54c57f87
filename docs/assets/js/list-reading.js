// Take a customer's list from the text box, or from a file that is chosen or dropped.

import { all, onClick, one, reasonOf } from "./dom.js";
import { draft, keepDraft } from "./drafts.js";
import { chooseFile, encoded } from "./files.js";
import { chosen, showChoices } from "./list-choices.js";
import { runJob } from "./list-jobs.js";

/**
 * @typedef {import("./list-store.js").Kept} Kept
 * @typedef {import("./list-choices.js").Choices} Choices
 * @typedef {{ content: () => Promise<object>, from: string }} Source
 */

const MAX_MEGABYTES = 5;

/**
 * Returns a function that withdraws the offer to read the last file another way.
 * @param {HTMLElement} element
 * @param {import("./engine.js").Engine} engine
 * @param {(lines: import("./list-store.js").Line[], from: string, remarks: string[], instead: Kept[]) => Kept[]} add May throw.
 */
export function mountReading(element, engine, add) {
  const box = /** @type {HTMLTextAreaElement} */ (one(element, "textarea"));
  box.value ||= draft();
  box.addEventListener("input", () => keepDraft(box.value));
  const fault = one(element, "[data-read-error]");
  const panel = /** @type {HTMLDetailsElement} */ (one(element, "[data-choices]"));
  const reading = one(element, "[data-reading]");
  const bar = /** @type {HTMLProgressElement} */ (one(reading, "progress"));
  /** @type {{ source: Source, choices: Choices, options: import("./list-choices.js").Options, kept: Kept[] } | undefined} */
  let last;
  let busy = false;
  let stopped = false;

  /** @param {number} progress */
  const showProgress = (progress) => {
    bar.value = Math.max(bar.value, progress);
    reading.hidden = false;
    return !stopped;
  };
  /** @param {boolean} state */
  const setBusy = (state) => {
    [busy, stopped, bar.value, reading.hidden] = [state, false, 0, true];
    for (const button of all(element, "[data-read], [data-open-list]")) button.ariaDisabled = state ? "true" : null;
  };
  /**
   * Resolves to whether the lines were added.
   * @param {Source} source
   * @param {Choices} choices
   * @param {Kept[]} instead
   */
  const read = async (source, choices = {}, instead = []) => {
    if (busy) return false;
    setBusy(true);
    try {
      const reply = await runJob(engine, "read", { ...(await source.content()), choices }, showProgress);
      if (!reply) throw new Error("You stopped the reading.");
      last = { source, choices, options: reply.options, kept: add(reply.lines, source.from, reply.remarks, instead) };
      fault.textContent = "";
    } catch (error) {
      fault.textContent = `Nothing was ${instead.length ? "changed" : `added${source.from}`}. ${reasonOf(error)}`;
    }
    if (last) showChoices(panel, last.options, last.choices);
    setBusy(false);
    return !fault.textContent;
  };
  /** @param {File} file */
  const open = (file) => {
    /** @type {Promise<object> | undefined} Kept, since a file that is saved again can no longer be read. */
    let content;
    void read({ content: () => (content ??= encoded(file, MAX_MEGABYTES).then((file) => ({ file }))), from: ` from “${file.name}”` });
  };

  onClick(element, "[data-read]", async () => {
    const text = box.value;
    if ((await read({ content: async () => ({ text }), from: "" })) && box.value === text) keepDraft((box.value = ""));
  });
  box.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) one(element, "[data-read]").click();
  });
  onClick(element, "[data-stop]", () => (stopped = true));
  onClick(element, "[data-open-list]", () => chooseFile(".xlsx,.xlsm,.ods,.csv,.tsv,.md,.markdown,.txt", open));
  panel.addEventListener("change", (event) => {
    const choices = last && chosen(panel, /** @type {HTMLInputElement} */ (event.target), last.choices);
    // With no sheet ticked, the visitor is about to tick another.
    if (last && choices && choices.sheets?.length !== 0) void read(last.source, choices, last.kept);
  });
  for (const type of /** @type {const} */ (["dragover", "drop"])) {
    element.addEventListener(type, (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
      const file = event.dataTransfer?.files[0];
      if (type === "drop" && file) open(file);
    });
  }
  return () => {
    last = undefined;
    panel.hidden = true;
  };
}
