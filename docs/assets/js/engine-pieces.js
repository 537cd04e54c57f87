// The code of technologies and features, and the tables, which one worker is given only as its pages come to need them.

/**
 * @typedef {object} Needs What a page expects Python to use.
 * @property {string[]} roles Of the manifest's pieces.
 * @property {string} tables Those that the page holds itself, as JSON; or empty.
 *
 * @typedef {{ role: string, file: ArrayBuffer | string }} Piece Text is a packed file.
 */

export class Pieces {
  #entries;
  #obtain;
  /** @type {Map<string, Promise<Piece>>} Asked for, and not yet handed over. */
  #coming = new Map();
  /** @type {Set<string>} */
  #handed = new Set();
  /** @type {Needs | undefined} */
  #last;

  /**
   * @param {Record<string, import("./engine-download.js").FileEntry>} entries By role.
   * @param {(entry: import("./engine-download.js").FileEntry) => Promise<ArrayBuffer | string>} obtain
   */
  constructor(entries, obtain) {
    this.#entries = entries;
    this.#obtain = obtain;
  }

  /** The roles that the worker does not have. */
  lacking(roles = Object.keys(this.#entries)) {
    return roles.filter((role) => !this.#handed.has(role));
  }

  /**
   * Download those that the worker does not have, each once.
   * @param {Needs} needs
   */
  fetch({ roles }) {
    return Promise.all(
      this.lacking(roles).map((role) => {
        const piece = this.#coming.get(role) ?? this.#obtain(this.#entries[role]).then((file) => ({ role, file }));
        this.#coming.set(role, piece);
        return piece;
      }),
    );
  }

  /**
   * What the worker must be handed before it answers. From now on it counts as having that.
   * @param {Needs} needs
   */
  async take(needs) {
    const pieces = await this.fetch(needs);
    for (const { role } of pieces) {
      this.#handed.add(role);
      this.#coming.delete(role);
    }
    const tables = needs === this.#last ? "" : needs.tables;
    this.#last = needs;
    return { pieces, tables };
  }
}
