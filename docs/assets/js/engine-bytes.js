// What the page and the worker both do with a runtime file's bytes.

const ZIP_HEADER = 30; // Bytes, before a member's name.

/** @param {string} text */
function fromBase64(text) {
  const native = Reflect.get(Uint8Array, "fromBase64");
  if (native) return native(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/**
 * The bytes of a file that may be packed, or null if they are damaged: gzip checks their length and CRC-32.
 * @param {ArrayBuffer | string} file
 * @returns {Promise<ArrayBuffer | null>}
 */
export async function unpack(file) {
  if (typeof file !== "string") return file;
  const gunzip = new DecompressionStream("gzip");
  try {
    return await new Response(new Response(fromBase64(file)).body?.pipeThrough(gunzip)).arrayBuffer();
  } catch {
    return null;
  }
}

/**
 * The one member of a zip that the packer has written, in which the size stands before the data.
 * @param {ArrayBuffer} zip
 */
export function unwrap(zip) {
  const header = new DataView(zip);
  const [size, name, extra] = [header.getUint32(18, true), header.getUint16(26, true), header.getUint16(28, true)];
  const deflated = new Response(new Uint8Array(zip, ZIP_HEADER + name + extra, size));
  return new Response(deflated.body?.pipeThrough(new DecompressionStream("deflate-raw"))).arrayBuffer();
}

/**
 * An address that a module can be loaded from. Under file:// a browser refuses blob: for that, but takes data:.
 * @param {ArrayBuffer} source
 */
export const moduleUrl = (source) =>
  ["file:", "data:"].includes(location.protocol)
    ? `data:text/javascript,${encodeURIComponent(new TextDecoder().decode(source))}`
    : URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
