// Starts Pyodide under Node and runs one function of tasks.py in it. The only argument is the job's JSON file.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";

/**
 * @typedef {object} Job
 * @property {string} pyodide The folder of the stock runtime.
 * @property {string} stdlib The standard library to start with.
 * @property {Record<string, string>} mounts The host folder to show at each path inside Pyodide.
 * @property {Record<string, string>} env
 * @property {string} task
 * @property {string[]} hostPackages The mounts that hold the host's installed packages.
 */

/** @type {Job} */
const job = JSON.parse(readFileSync(process.argv[2] ?? "", "utf8"));

// Without a global `require`, Pyodide insists on importing the npm package `ws`, which only sockets need.
Object.assign(globalThis, { require: createRequire(import.meta.url) });

try {
  const { loadPyodide } = await import(pathToFileURL(join(job.pyodide, "pyodide.mjs")).href);
  const pyodide = await loadPyodide({ indexURL: job.pyodide, stdLibURL: job.stdlib, env: job.env });
  for (const [inside, outside] of Object.entries(job.mounts)) pyodide.mountNodeFS(inside, outside);
  pyodide.runPython(`
    import sys
    sys.pycache_prefix = "/bytecode"
    sys.path.append("/tools")
    from guest import tasks
    tasks.${job.task}(${JSON.stringify(job.hostPackages)})
  `);
} catch (error) {
  // Left uncaught, the error would be printed under a megabyte-long line of Pyodide's source.
  process.stderr.write(`${error instanceof Error ? error.message : JSON.stringify(error)}\n`);
  process.exitCode = 1;
}
