// A bundle's runtime files. Each is a classic script that holds the file gzipped, in base64, because a page that is
// opened from a file may load scripts but may not fetch.

import { download, fileError } from "./engine-download.js";

/**
 * Get one file's base64 text. The arguments are those of `download`.
 * @param {import("./engine-download.js").FileEntry} file
 * @param {URL} siteRoot
 * @param {RequestInit} options
 * @param {(count: number) => void} onBytes
 * @returns {Promise<string>}
 */
export async function loadPacked(file, siteRoot, options, onBytes) {
  // On a web host a fetch is better: it tells a slow line from a stalled one.
  if (siteRoot.protocol !== "file:") {
    return new TextDecoder().decode(await download(file, siteRoot, options, onBytes)).split('"')[1];
  }
  const retry = options.cache === "reload" ? `?${Date.now()}` : "";
  const script = Object.assign(document.createElement("script"), { src: new URL(file.path + retry, siteRoot), packed: "" });
  const found = await new Promise((resolve) => {
    script.onload = () => resolve(true);
    script.onerror = () => resolve(false);
    document.head.append(script);
  });
  script.remove();
  if (!found) throw fileError(file, "is missing. Unzip the whole folder again, or put its drive back in.");
  if (!script.packed) throw fileError(file, "is incomplete. Unzip the whole folder again.");
  onBytes(file.size);
  return script.packed;
}
