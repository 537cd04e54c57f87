// Downloads the runtime's files and checks each against the manifest.

/**
 * @typedef {object} FileEntry
 * @property {string} path Relative to the site's root.
 * @property {number} size In bytes.
 * @property {number} crc32
 */

/** A fault whose message is a sentence for the visitor. */
export class EngineError extends Error {
  /** @override */
  name = "EngineError";
}

/**
 * @param {FileEntry} file
 * @param {string} fault
 */
export const fileError = (file, fault) => new EngineError(`The calculator's file ${file.path.split("/").pop()} ${fault}`);

// CRC-32 rather than SHA-256: the check is for damage, and crypto.subtle is absent on plain-http hosts.
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/**
 * @param {Uint8Array} bytes
 * @param {number} before The CRC-32 of everything before these bytes.
 */
function crc32(bytes, before) {
  let crc = ~before;
  for (let index = 0; index < bytes.length; index++) {
    crc = CRC_TABLE[(crc ^ bytes[index]) & 0xff] ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}

/**
 * Download one file, whatever content type the server gives it.
 * @param {FileEntry} file
 * @param {URL} siteRoot
 * @param {RequestInit} options
 * @param {(count: number) => void} onBytes Called each time the server is heard from.
 * @returns {Promise<ArrayBuffer>}
 */
export async function download(file, siteRoot, options, onBytes) {
  /** @param {string} fault */
  const failure = (fault) => fileError(file, fault);
  const damaged = () => failure("is damaged, or was replaced by something else on the way.");
  const incomplete = () => failure("arrived incomplete.");

  const response = await fetch(new URL(file.path, siteRoot), options).catch(() => {
    throw failure("could not be downloaded. Check the connection.");
  });
  if (response.status === 404) {
    throw failure("is missing from the server. If the site has just been updated, reload this page.");
  }
  if (!response.ok || !response.body) throw failure(`was refused by the server (error ${response.status}).`);
  onBytes(0);

  const bytes = new Uint8Array(file.size);
  const reader = response.body.getReader();
  let received = 0;
  let crc = 0;
  for (;;) {
    const { done, value } = await reader.read().catch(() => {
      throw incomplete();
    });
    if (done) break;
    if (received + value.length > file.size) throw damaged();
    bytes.set(value, received);
    received += value.length;
    crc = crc32(value, crc);
    onBytes(value.length);
  }
  if (received < file.size) throw incomplete();
  if (crc !== file.crc32) throw damaged();
  return bytes.buffer;
}
