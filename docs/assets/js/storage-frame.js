// The script of storage.html, which lends its localStorage to the page that frames it. See storage.js.

/** @param {import("./storage.js").News} news */
const tell = (news) => parent.postMessage(news, "*"); // A file has no origin that could be named.

function tellAll() {
  try {
    tell({ all: Object.entries(localStorage).filter(([key]) => key.startsWith("raceway.")) });
  } catch {
    tell({ all: null });
  }
}

/** @param {import("./storage.js").Item} item */
function write([key, text]) {
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
  } catch {
    tell({ refused: [key, text], changed: [key, localStorage.getItem(key)] });
  }
}

// A bundle may be put on a web host, where any other site could frame this page.
if (location.protocol === "file:" && parent !== window) {
  addEventListener("message", ({ source, data }) => source === parent && (data ? write(data) : tellAll()));
  addEventListener("storage", ({ key, newValue }) => (key === null ? tellAll() : tell({ changed: [key, newValue] })));
  tellAll();
}
