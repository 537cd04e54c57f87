// The module worker that runs calc_core on Pyodide. engine.js hands it the runtime's files, so it uses no network.

import { moduleUrl, unpack } from "./engine-bytes.js";

/**
 * @typedef {"wasm" | "stdlib" | "glue" | "loader" | "core" | "catalogue"} Role
 * @typedef {{ type: "start", files: Record<Role, ArrayBuffer | string>, lockInfo: object }} Start Text is a packed file.
 * @typedef {{ type: "ask", text: string }} Ask
 *
 * Each `Ask` gets one "reply" or "raised", in the order asked. After "broken", or "damaged" with a file's role,
 * the worker is of no more use.
 * @typedef {{ type: "live" } | { type: "reply" | "raised" | "broken" | "damaged", text: string }} Report
 */

// Pyodide wants addresses for its files. These are only ever answered from memory.
const INDEX_URL = "memory:/";
const CORE_PATH = "/lib/core.zip";
const DATA_URL = /data:text\/javascript,\S*/g; // A megabyte of it may stand in an error.

/** @type {(text: string) => string} */
let handle;

/** @param {Report} message */
function report(message) {
  self.postMessage(message);
}

/** @param {unknown} error */
function describe(error) {
  return String(error instanceof Object && "message" in error ? error.message : error).replace(DATA_URL, "data:");
}

/** @param {unknown} error */
function reportBroken(error) {
  report({ type: "broken", text: describe(error) });
}

/** @param {ArrayBuffer} source */
async function importModule(source) {
  const url = moduleUrl(source);
  try {
    return await import(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}

/**
 * Answer Pyodide's two fetches from memory, and refuse any other.
 * @param {Record<string, ArrayBuffer>} files
 */
function serveFromMemory(files) {
  const responses = new Map([
    [`${INDEX_URL}pyodide.asm.wasm`, new Response(files.wasm, { headers: { "Content-Type": "application/wasm" } })],
    [`${INDEX_URL}python_stdlib.zip`, new Response(files.stdlib)],
  ]);
  self.fetch = async (address) => {
    const url = String(address);
    const response = responses.get(url);
    if (!response) throw new TypeError(`${url} is not part of the runtime`);
    responses.delete(url);
    return response;
  };
}

/** Pyodide only logs a failure to instantiate its WebAssembly, and then waits for ever. */
function reportInstantiationFailure() {
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = (source, imports) => {
    const instantiated = instantiate(source, imports);
    instantiated.catch(reportBroken);
    return instantiated;
  };
}

/** @param {Start} message */
async function start({ files: given, lockInfo }) {
  /** @type {Record<string, ArrayBuffer>} */
  const files = {};
  for (const [role, file] of Object.entries(given)) {
    const bytes = await unpack(file);
    if (!bytes) return report({ type: "damaged", text: role });
    files[role] = bytes;
  }
  serveFromMemory(files);
  reportInstantiationFailure();
  const [loader, glue] = await Promise.all([importModule(files.loader), importModule(files.glue)]);
  const pyodide = await loader.loadPyodide({
    indexURL: INDEX_URL,
    createPyodideModule: glue.default,
    lockFileContents: { info: lockInfo, packages: {} },
  });
  pyodide.FS.writeFile(CORE_PATH, new Uint8Array(files.core));
  pyodide.pyimport("sys").path.append(CORE_PATH);
  const core = pyodide.pyimport("calc_core.browser");
  core.start(new TextDecoder().decode(files.catalogue));
  handle = core.handle;
  report({ type: "live" });
}

/** @param {Ask} message */
function answer({ text }) {
  try {
    report({ type: "reply", text: handle(text) });
  } catch (error) {
    // The interpreter survives an exception in Python, but nothing else: running out of stack, for one.
    const survived = error instanceof Error && error.name === "PythonError";
    report({ type: survived ? "raised" : "broken", text: describe(error) });
  }
}

self.addEventListener("message", (/** @type {MessageEvent<Start | Ask>} */ { data }) => {
  if (data.type === "start") start(data).catch(reportBroken);
  else answer(data);
});
self.addEventListener("unhandledrejection", (event) => reportBroken(event.reason));
