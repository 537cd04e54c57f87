// The storage that all the site's pages share.
//
// That is localStorage, but Firefox gives each file:// page one of its own. There the pages all use that of
// storage.html, in a hidden frame, and each keeps a copy so that reading and writing stay synchronous.

/**
 * @typedef {[key: string, text: string | null]} Item Null is a removal.
 * @typedef {{ all?: Item[] | null, changed?: Item, refused?: Item }} News From the frame. `all` is null if it has no storage.
 */

const PATIENCE_MS = 5000;

/** @type {{ copy: Map<string, string | null>, frame: Window | null } | undefined} No frame means that it has failed. */
let framed;

/** Its methods throw where storage is blocked or full. A write that is refused only later fires "refused". */
export const storage = Object.assign(new EventTarget(), {
  keys: () => (framed ? [...framed.copy].flatMap(([key, text]) => (text === null ? [] : [key])) : Object.keys(localStorage)),

  /** @param {string} key */
  get: (key) => (framed ? (framed.copy.get(key) ?? null) : localStorage.getItem(key)),

  /** @param {Item} item */
  set(...item) {
    const [key, text] = item;
    if (framed) {
      if (!framed.frame) throw new Error("The pages have no storage in common");
      framed.copy.set(key, text);
      framed.frame.postMessage(item, "*");
    } else if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
  },
});

/**
 * Resolves when `storage` can be used.
 * @param {string} root
 */
export async function openStorage(root) {
  // One page cannot find out whether others share its storage. And in WebKit a frame's would be the worse of the two.
  if (location.protocol !== "file:" || !navigator.userAgent.includes("Gecko/")) return;
  const element = Object.assign(document.createElement("iframe"), { src: `${root}storage.html`, hidden: true });
  const state = (framed = /** @type {NonNullable<typeof framed>} */ ({ copy: new Map(), frame: null }));
  await new Promise((resolve) => {
    addEventListener("message", (/** @type {MessageEvent<News>} */ { source, data: { all, changed, refused } }) => {
      if (source !== element.contentWindow) return;
      if (all) {
        Object.assign(state, { copy: new Map(all), frame: source });
        // Whatever reads the storage does so again when its page is shown again.
        dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true }));
      }
      if (changed) {
        state.copy.set(...changed);
        dispatchEvent(new StorageEvent("storage", { key: changed[0] }));
      }
      if (refused) storage.dispatchEvent(new CustomEvent("refused", { detail: refused }));
      resolve(undefined);
    });
    addEventListener("pageshow", (event) => event.isTrusted && event.persisted && state.frame?.postMessage(null, "*"));
    setTimeout(resolve, PATIENCE_MS);
    document.body.append(element);
  });
}
