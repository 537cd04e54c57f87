// Has the core check the list whenever it changes, a few lines at a time so that a long one shows progress.

import { runJob } from "./list-jobs.js";
import { during } from "./visit.js";

/**
 * @typedef {import("./list-store.js").Line} Line
 * @typedef {object} Total
 * @property {string} summary HTML.
 * @property {string} quotation
 * @property {boolean} amongGoods Whether the list has other things than linear motion.
 * @property {{ places: number[], quantity: string }[]} repeats
 */

const BATCH = 500;

/** @param {Line} line */
const keyOf = ({ code, quantity }) => `${quantity.length} ${quantity}${code}`;

/** Fires "change" when it knows more. */
export class ListChecker extends EventTarget {
  /** @type {Total | undefined} Of the latest lines, once they are all checked. */
  total;

  #engine;
  #root;
  /** @type {Map<string, import("./list-table.js").Finding>} */
  #findings = new Map();
  /** @type {Line[]} */
  #wanted = [];
  #amongGoods = false;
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

  /** @param {Line[]} lines */
  check(lines) {
    this.#wanted = lines;
    this.total = undefined;
    const keys = new Set(lines.map(keyOf));
    for (const key of this.#findings.keys()) if (!keys.has(key)) this.#findings.delete(key);
    void this.#run();
  }

  async #run() {
    if (this.#running) return;
    this.#running = true;
    try {
      while (this.#engine.state === "live" && !this.total && this.#wanted.length) {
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
    const lines = wanted.filter((line) => !this.finding(line)).slice(0, BATCH);
    if (lines.length) {
      const message = { op: "list", do: "check", lines, root: this.#root, amongGoods: this.#amongGoods };
      /** @type {{ lines: import("./list-table.js").Finding[] }} */
      const reply = await this.#engine.ask(message);
      reply.lines.forEach((finding, index) => this.#findings.set(keyOf(lines[index]), finding));
      return;
    }
    const total = await runJob(this.#engine, "total", { lines: wanted }, () => wanted === this.#wanted);
    if (wanted !== this.#wanted) return;
    const stale = total.amongGoods === this.#amongGoods ? [] : [...this.#findings].filter(([, each]) => each.isUnknownCode);
    this.#amongGoods = total.amongGoods;
    for (const [key] of stale) this.#findings.delete(key);
    if (!stale.length) this.total = total;
  }
}
