// Has the core check the list whenever it changes, a few lines at a time so that a long one shows progress.

import { during } from "./visit.js";

/**
 * @typedef {import("./list-store.js").Line} Line
 * @typedef {object} Total
 * @property {string} summary HTML.
 * @property {string} csv
 * @property {string} quotation
 * @property {{ places: number[], quantity: string }[]} repeats
 */

const BATCH = 200;

/** @param {Line} line */
const keyOf = ({ code, quantity }) => JSON.stringify([code, quantity]);

/** Fires "change" when it knows more. */
export class ListChecker extends EventTarget {
  /** @type {Total | undefined} Of the latest lines, once they are all checked. */
  total;

  #engine;
  #root;
  /** @type {Map<string, import("./list-table.js").Finding>} */
  #findings = new Map();
  /** @type {{ lines: Line[], decimalComma: boolean }} */
  #wanted = { lines: [], decimalComma: false };
  #running = false;

  /**
   * @param {import("./engine.js").Engine} engine
   * @param {string} root
   */
  constructor(engine, root) {
    super();
    this.#engine = engine;
    this.#root = root;
    during(engine, "change", () => void this.#run());
  }

  /** @param {Line} line */
  finding(line) {
    return this.#findings.get(keyOf(line));
  }

  /**
   * @param {Line[]} lines
   * @param {boolean} decimalComma
   */
  check(lines, decimalComma) {
    this.#wanted = { lines, decimalComma };
    this.total = undefined;
    const keys = new Set(lines.map(keyOf));
    for (const key of this.#findings.keys()) if (!keys.has(key)) this.#findings.delete(key);
    void this.#run();
  }

  async #run() {
    if (this.#running) return;
    this.#running = true;
    try {
      while (this.#engine.state === "live" && !this.total && this.#wanted.lines.length) {
        await this.#step();
        this.dispatchEvent(new Event("change"));
      }
    } catch (error) {
      if (this.#engine.state === "live") throw error;
    } finally {
      this.#running = false;
    }
  }

  async #step() {
    const wanted = this.#wanted;
    const lines = wanted.lines.filter((line) => !this.finding(line)).slice(0, BATCH);
    if (lines.length) {
      const reply = await this.#engine.ask({ op: "list", do: "check", lines, root: this.#root });
      lines.forEach((line, index) => this.#findings.set(keyOf(line), reply.lines[index]));
    } else {
      const total = await this.#engine.ask({ op: "list", do: "total", ...wanted });
      if (wanted === this.#wanted) this.total = total;
    }
  }
}
