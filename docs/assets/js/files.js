// Hand the visitor a file, and take one from them.

/**
 * @param {string} name Without its ending. What a file's name cannot hold is left out.
 * @param {string} ending
 * @param {BlobPart} content
 * @param {string} type
 */
export function saveFile(name, ending, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 80);
  Object.assign(document.createElement("a"), { href, download: `${stem || "raceway"}.${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {string} accept
 * @param {(file: File) => void} take Not called if the visitor cancels.
 */
export function chooseFile(accept, take) {
  const input = Object.assign(document.createElement("input"), { type: "file", accept });
  input.addEventListener("change", () => input.files?.[0] && take(input.files[0]));
  input.click();
}

/**
 * The file in base64, as the core takes it. Rejects with a sentence for the visitor.
 * @param {File} file
 * @param {number} megabytes The core's limit, held here so that a huge file is not read first.
 * @returns {Promise<string>}
 */
export const encoded = (file, megabytes) =>
  new Promise((resolve, reject) => {
    if (file.size > megabytes * 1e6) throw new Error(`The file is larger than ${megabytes} MB.`);
    const reader = new FileReader();
    reader.onload = () => resolve(file.size ? String(reader.result).replace(/^.*,/, "") : "");
    reader.onerror = () => reject(new Error("The file could not be read."));
    reader.readAsDataURL(file);
  });
