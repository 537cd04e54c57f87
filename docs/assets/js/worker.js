// The module worker that runs calc_core on Pyodide. engine.js hands it the runtime's files, so it uses no network.

import { moduleUrl, unpack, unwrap } from "./engine-bytes.js";

/**
 * @typedef {"wasm" | "stdlib" | "glue" | "loader" | "core" | "catalogue"} Role
 * @typedef {{ type: "file", role: Role, file: ArrayBuffer | string }} File Text is a packed file.
 * @typedef {{ type: "start", lockInfo: object }} Start Comes before the files.
 * @typedef {{ type: "complete" }} Complete Comes when the page has all that it expects to need.
 * @typedef {{ type: "ask", text: string, pieces: import("./engine-pieces.js").Piece[], tables: string }} Ask
 *
 * Each `Ask` gets one "reply", "raised" or "lacking", and the next waits for that. After "broken", or "damaged" with
 * a file's role, the worker is of no more use.
 * @typedef {{ type: "live" } | { type: "reply" | "raised" | "lacking" | "broken" | "damaged", text: string }} Report
 */

// Pyodide wants addresses for its files. These are only ever answered from memory.
const INDEX_URL = "memory:/";
const CORE_PATH = "/lib/core.zip";
const DATA_URL = /data:text\/javascript,\S*/g; // A megabyte of it may stand in an error.

/** @type {(text: string) => string | undefined} */
let handle;
/** @type {(text: string) => void} */
let addTables;
/** @type {(name: string, zip: ArrayBuffer) => void} */
let addCode;
/** @type {(value?: unknown) => void} */
let onComplete;
const complete = new Promise((resolve) => (onComplete = resolve));
/** @type {Map<Role, { promise: Promise<any>, resolve: (value: unknown) => void }>} */
const slots = new Map();

/** @param {Role} role */
function slot(role) {
  /** @type {(value: unknown) => void} */
  let resolve = () => {};
  const found = slots.get(role) ?? { promise: new Promise((settle) => (resolve = settle)), resolve };
  slots.set(role, found);
  return found;
}

/**
 * The compiled WebAssembly, one of the two modules, or another file's bytes, once it has arrived.
 * @param {Role} role
 */
const prepared = (role) => slot(role).promise;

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

/** @param {File} message */
function prepare({ role, file }) {
  const ready = unpack(file).then((bytes) => {
    if (!bytes) {
      report({ type: "damaged", text: role });
      return new Promise(() => {});
    }
    if (role === "wasm") return WebAssembly.compile(bytes);
    if (role === "stdlib" || role === "core") return unwrap(bytes);
    return role === "glue" || role === "loader" ? importModule(bytes) : bytes;
  });
  slot(role).resolve(ready);
}

/** Answer Pyodide's two fetches from memory, and refuse any other. */
function serveFromMemory() {
  const responses = new Map([
    [`${INDEX_URL}pyodide.asm.wasm`, Promise.resolve(new Response())],
    [`${INDEX_URL}python_stdlib.zip`, prepared("stdlib").then((stdlib) => new Response(stdlib))],
  ]);
  self.fetch = async (address) => {
    const url = String(address);
    const response = responses.get(url);
    if (!response) throw new TypeError(`${url} is not part of the runtime`);
    responses.delete(url);
    return response;
  };
  WebAssembly.instantiateStreaming = (_, imports) => {
    const instantiated = prepared("wasm").then(async (/** @type {WebAssembly.Module} */ module) => ({
      module,
      instance: await WebAssembly.instantiate(module, imports),
    }));
    instantiated.catch(reportBroken); // Pyodide would only log it, and then wait for ever.
    return instantiated;
  };
}

/** @param {Start} message */
async function start({ lockInfo }) {
  serveFromMemory();
  const pyodide = await (await prepared("loader")).loadPyodide({
    indexURL: INDEX_URL,
    createPyodideModule: (await prepared("glue")).default,
    lockFileContents: { info: lockInfo, packages: {} },
  });
  pyodide.FS.writeFile(CORE_PATH, new Uint8Array(await prepared("core")));
  pyodide.pyimport("sys").path.append(CORE_PATH);
  // What is imported stays for good, so collecting garbage meanwhile would only cost time.
  const gc = pyodide.pyimport("gc");
  gc.disable();
  const core = pyodide.pyimport("calc_core.browser");
  core.start(new TextDecoder().decode(await prepared("catalogue")));
  gc.freeze();
  gc.enable();
  handle = core.handle;
  addTables = (text) => core.add_tables(text);
  addCode = (name, zip) => {
    pyodide.FS.writeFile(`/lib/${name}.zip`, new Uint8Array(zip));
    core.add_code(name, `/lib/${name}.zip`);
  };
  slots.clear();
  await complete;
  report({ type: "live" });
}

/** @param {Ask} message */
async function answer({ text, pieces, tables }) {
  for (const { role, file } of pieces) {
    const [bytes, [what, name]] = [await unpack(file), role.split(":")];
    if (!bytes) return report({ type: "damaged", text: role });
    if (what === "code") addCode(name, await unwrap(bytes));
    else addTables(new TextDecoder().decode(bytes));
  }
  if (tables) addTables(tables);
  try {
    const reply = handle(text);
    report(reply ? { type: "reply", text: reply } : { type: "lacking", text: "A part of the catalogue is not loaded." });
  } catch (error) {
    // The interpreter survives an exception in Python, but nothing else: running out of stack, for one.
    const survived = error instanceof Error && error.name === "PythonError";
    report({ type: survived ? "raised" : "broken", text: describe(error) });
  }
}

self.addEventListener("message", (/** @type {MessageEvent<File | Start | Complete | Ask>} */ { data }) => {
  if (data.type === "file") prepare(data);
  else if (data.type === "start") start(data).catch(reportBroken);
  else if (data.type === "complete") onComplete();
  else answer(data).catch(reportBroken);
});
self.addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  reportBroken(event.reason);
});
