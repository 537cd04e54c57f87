// Under file:// a browser ignores a link's `download`, and shows what it can in place of the page. So a bundle holds
// its downloads once more, in a script, and they are saved from there.

import { make, onClick } from "./dom.js";
import { unpack } from "./engine-bytes.js";
import { loadPacked } from "./engine-packed.js";

/**
 * @param {string} path Of the script, from the top of the site.
 * @param {URL} root
 */
export function mountDownloads(path, root) {
  /** @param {HTMLAnchorElement} link */
  async function save({ href }) {
    const packed = await loadPacked({ path, size: 0, crc32: 0 }, root, {}, () => {});
    /** @type {Record<string, string>} A character for each byte. */
    const files = JSON.parse(new TextDecoder().decode((await unpack(packed)) ?? undefined));
    const address = decodeURIComponent(href.slice(root.href.length));
    const bytes = Uint8Array.from(files[address], (character) => character.charCodeAt(0));
    const url = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    make("a", { href: url, download: address.split("/").pop() }).click();
    setTimeout(() => URL.revokeObjectURL(url), 60_000);
  }

  onClick(document.body, "a[download]", (link, event) => {
    if (!(link instanceof HTMLAnchorElement) || link.protocol !== "file:") return;
    event.preventDefault();
    save(link).catch(() => location.assign(link.href));
  });
}
