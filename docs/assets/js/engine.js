// The page's handle on calc_core: starts the worker, passes it messages, and says plainly when it cannot.

import { moduleUrl, unpack } from "./engine-bytes.js";
import { download, EngineError, fileError } from "./engine-download.js";
import { loadPacked } from "./engine-packed.js";
import { Pieces } from "./engine-pieces.js";

/**
 * @typedef {object} Manifest Written by `raceway.runtime.site_files`.
 * @property {Record<string, import("./engine-download.js").FileEntry>} files By role. Every page loads these.
 * @property {Record<string, import("./engine-download.js").FileEntry>} pieces By role. A page loads those that it needs.
 * @property {boolean} packed Whether the files are a bundle's.
 * @property {object} lockInfo
 *
 * @typedef {"idle" | "loading" | "live" | "failed"} State
 * @typedef {import("./engine-pieces.js").Needs} Needs
 * @typedef {{ text: string, needs: Needs, resolve: (reply: any) => void, reject: (error: unknown) => void }} Question
 * @typedef {{ seconds: number, reason: string }} Patience How long a silence may last, and what to say after it.
 */

/** @satisfies {Record<string, Patience>} */
const PATIENCE = {
  download: { seconds: 30, reason: "The calculator's download has stalled. Check the connection." },
  start: { seconds: 60, reason: "The calculator was downloaded but did not finish starting." },
  answer: { seconds: 30, reason: "The calculator has stopped responding." },
};

/** The share of `progress` that the download stands for. The rest is Python starting. */
const DOWNLOAD_SHARE = 0.9;

const EMPTY_WASM_MODULE = Uint8Array.of(0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/**
 * Throw if the runtime cannot work here, before megabytes are downloaded to find that out.
 * @param {Manifest} manifest
 */
function checkBrowser({ packed }) {
  if (location.protocol === "file:" && !packed) {
    throw new EngineError(
      "This copy of the calculator cannot start in a page opened from a file. Use a web server, or the zip from “raceway bundle”.",
    );
  }
  try {
    new WebAssembly.Module(EMPTY_WASM_MODULE);
  } catch {
    throw new EngineError("The calculator needs WebAssembly, which is turned off in this browser or for this site.");
  }
}

/** Fires "change" whenever `state` or `progress` changes. */
export class Engine extends EventTarget {
  /** @type {State} */
  state = "idle";
  /** Why the engine failed, as a sentence for the visitor. Empty in every other state. */
  reason = "";
  /** From 0 to 1. */
  progress = 0;

  #manifest;
  #siteRoot;
  /** Aborted on failure, which ends the downloads and the worker. */
  #attempt = new AbortController();
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Needs} Those of the page on show. */
  #needs = { roles: [], tables: "" };
  /** @type {Pieces | undefined} */
  #pieces;
  /** Whether a question is waiting for a download. */
  #supplying = false;
  /** @type {Question[]} Unanswered, oldest first, which is the order that the worker answers in. */
  #questions = [];
  /** @type {ReturnType<typeof setInterval> | undefined} */
  #watchdog;

  /**
   * @param {Manifest} manifest
   * @param {string | URL} siteRootUrl Absolute, or relative to the page.
   */
  constructor(manifest, siteRootUrl) {
    super();
    this.#manifest = manifest;
    this.#siteRoot = new URL(siteRootUrl, document.baseURI);
    if (!this.#siteRoot.pathname.endsWith("/")) this.#siteRoot.pathname += "/";
  }

  /**
   * Say what the questions from now on are expected to need, so that it can be on its way before they are asked.
   * @param {Needs} needs
   */
  expect(needs) {
    this.#needs = needs;
    if (this.state === "live") this.#pieces?.fetch(needs).catch(() => {}); // The question that needs it reports that.
  }

  /** Start, unless loading or live already. After a failure this is the retry, and it bypasses the HTTP cache. */
  start() {
    if (this.state === "loading" || this.state === "live") return;
    const cache = this.state === "failed" ? "reload" : "default";
    const { signal } = (this.#attempt = new AbortController());
    this.#change("loading", 0);
    this.#load(cache, signal).catch((error) => {
      if (!signal.aborted) this.#fail(error);
    });
  }

  /**
   * Send a message to `calc_core.browser.handle`, starting the engine if it is idle and waiting until it is live.
   * Rejects if the engine fails or has failed, or if Python raises; in that last case the engine stays live.
   * @param {object} message
   * @returns {Promise<any>}
   */
  ask(message) {
    return new Promise((resolve, reject) => {
      if (this.state === "failed") throw new EngineError(this.reason);
      const question = { text: JSON.stringify(message), needs: this.#needs, resolve, reject };
      this.#questions.push(question);
      if (this.state === "idle") this.start();
      else if (this.state === "live" && this.#questions.length === 1) this.#sendNext();
    });
  }

  /**
   * @param {RequestCache} cache
   * @param {AbortSignal} signal
   */
  async #load(cache, signal) {
    checkBrowser(this.#manifest);
    const needs = this.#needs;
    const entries = [...Object.values(this.#manifest.files), ...needs.roles.map((role) => this.#manifest.pieces[role])];
    const total = entries.reduce((sum, file) => sum + file.size, 0);
    let received = 0;
    // One watch over all the files: on a slow line, some of them rightly wait while another arrives.
    const onBytes = (/** @type {number} */ count) => {
      if (signal.aborted || (this.state === "live" && !this.#supplying)) return;
      this.#watch(PATIENCE.download);
      if (this.state === "live") return;
      received += count;
      const progress = Math.floor((100 * DOWNLOAD_SHARE * received) / total) / 100;
      if (progress > this.progress) this.#change("loading", progress);
    };
    this.#watch(PATIENCE.download);
    const obtain = this.#manifest.packed ? loadPacked : download;
    const pieces = new Pieces(this.#manifest.pieces, (entry) => obtain(entry, this.#siteRoot, { cache, signal }, onBytes));
    this.#pieces = pieces;
    const { worker: script, core, catalogue, ...pyodide } = this.#manifest.files;
    const spawned = obtain(script, this.#siteRoot, { cache, signal }, onBytes).then(async (file) => {
      const source = await unpack(file);
      if (!source) throw this.#damaged("worker");
      signal.throwIfAborted();
      this.#worker = this.#spawn(source, signal);
      this.#worker.postMessage({ type: "start", lockInfo: this.#manifest.lockInfo });
      return this.#worker;
    });
    // Each file goes on as it arrives, so that the worker gets as far as it can while the others are on their way.
    const hand = async (/** @type {[string, import("./engine-download.js").FileEntry]} */ [role, entry]) => {
      const [file, worker] = await Promise.all([obtain(entry, this.#siteRoot, { cache, signal }, onBytes), spawned]);
      worker.postMessage({ type: "file", role, file }, typeof file === "string" ? [] : [file]);
    };
    await Promise.all(Object.entries(pyodide).map(hand));
    // These come down while Python starts.
    await Promise.all([...Object.entries({ core, catalogue }).map(hand), pieces.fetch(needs)]);
    signal.throwIfAborted();
    this.#worker?.postMessage({ type: "complete" });
    this.#watch(PATIENCE.start);
  }

  /** @param {string} role Of a file that could not be unpacked. */
  #damaged(role) {
    return fileError(this.#manifest.files[role] ?? this.#manifest.pieces[role], "is damaged. Unzip the whole folder again.");
  }

  /**
   * @param {ArrayBuffer} script
   * @param {AbortSignal} signal
   */
  #spawn(script, signal) {
    const url = moduleUrl(script);
    signal.addEventListener("abort", () => URL.revokeObjectURL(url));
    const worker = new Worker(url, { type: "module", name: "calc_core" });
    signal.addEventListener("abort", () => worker.terminate());
    worker.addEventListener("message", (event) => this.#receive(event.data), { signal });
    worker.addEventListener(
      "error",
      (event) => {
        event.preventDefault();
        this.#fail(event.message || "the browser did not let its worker run");
      },
      { signal },
    );
    return worker;
  }

  /** @param {import("./worker.js").Report} report */
  #receive(report) {
    if (report.type === "broken") {
      this.#fail(report.text);
    } else if (report.type === "damaged") {
      this.#fail(this.#damaged(report.text));
    } else if (report.type === "live") {
      this.#sendNext();
      this.#change("live", 1);
    } else if (report.type === "lacking" && this.#pieces?.lacking().length) {
      this.#questions[0].needs = { roles: this.#pieces.lacking(), tables: "" };
      this.#sendNext();
    } else {
      const question = this.#questions.shift();
      this.#sendNext();
      try {
        if (report.type !== "reply") throw new Error(report.text);
        question?.resolve(JSON.parse(report.text));
      } catch (error) {
        question?.reject(error);
      }
    }
  }

  #sendNext() {
    clearInterval(this.#watchdog);
    const [question] = this.#questions;
    if (!question) return;
    const { signal } = this.#attempt;
    this.#supplying = true;
    this.#watch(PATIENCE.download);
    this.#pieces?.take(question.needs).then(
      (supplies) => {
        if (signal.aborted) return;
        this.#supplying = false;
        this.#watch(PATIENCE.answer);
        this.#worker?.postMessage({ type: "ask", text: question.text, ...supplies });
      },
      (error) => signal.aborted || this.#fail(error),
    );
  }

  /**
   * Fail unless something is heard in time. Ticks are counted, so that a sleeping computer is not taken for a stall.
   * @param {Patience} patience
   */
  #watch({ seconds, reason }) {
    clearInterval(this.#watchdog);
    let silent = 0;
    this.#watchdog = setInterval(() => {
      if (++silent >= seconds) this.#fail(new EngineError(reason));
    }, 1000);
  }

  /** @param {unknown} cause */
  #fail(cause) {
    clearInterval(this.#watchdog);
    this.#attempt.abort();
    const what = this.state === "live" ? "has stopped" : "could not start";
    const lastLine = String(cause).trim().split("\n").pop()?.replace(/\.$/, "");
    const error =
      cause instanceof EngineError ? cause : new EngineError(`The calculator ${what} (${lastLine}).`, { cause });
    for (const question of this.#questions.splice(0)) question.reject(error);
    this.#change("failed", 0, error.message);
  }

  /**
   * @param {State} state
   * @param {number} progress
   */
  #change(state, progress, reason = "") {
    this.state = state;
    this.progress = progress;
    this.reason = reason;
    this.dispatchEvent(new Event("change"));
  }
}
