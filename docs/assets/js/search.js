// The search box in the header: a combobox whose options are links. The index loads when it is first used.

import { all, embedded, one, onClick } from "./dom.js";
import { loadIndex } from "./search-index.js";

const box = one(document, ".rw-search");
const input = /** @type {HTMLInputElement} */ (one(box, "input"));
const report = one(box, "[role=status]");
const list = one(box, "[role=listbox]");
const toggle = /** @type {HTMLInputElement} */ (one(document, "#__search")); // Material's styles follow it.
const root = new URL(embedded("rw-site").root, location.href).href;

/** @type {Promise<import("./search-index.js").Find> | undefined} */
let loading;
/** @type {string | undefined} */
let answered;

/** @param {boolean} open */
function setOpen(open) {
  if (toggle.checked !== open) {
    toggle.checked = open;
    toggle.dispatchEvent(new Event("change"));
  }
  if (!open) input.setAttribute("aria-expanded", "false");
}

/** Show the hits for what the box holds by the time that the index is there. */
async function update() {
  setOpen(true);
  if (!loading) report.textContent = "Loading the index…";
  try {
    const find = await (loading ??= loadIndex(box.dataset.index ?? ""));
    if (answered !== input.value) show(find((answered = input.value)));
    input.setAttribute("aria-expanded", String(toggle.checked && list.hasChildNodes()));
  } catch {
    loading = undefined;
    report.textContent = "The search index did not load. Press Enter to try again.";
  }
}

/** @param {import("./search-index.js").Hit[]} hits */
function show(hits) {
  list.replaceChildren(...hits.map(option));
  select(0);
  if (!input.value.trim()) report.textContent = "Type a part, an order code or a word.";
  else report.textContent = hits.length ? `${hits.length} result${hits.length > 1 ? "s" : ""}` : "Nothing matches.";
}

/**
 * @param {import("./search-index.js").Hit} hit
 * @param {number} index
 */
function option({ title, place, text, address }, index) {
  const link = Object.assign(document.createElement("a"), { href: root + address, id: `rw-hit-${index}`, tabIndex: -1 });
  link.className = "rw-hit";
  link.setAttribute("role", "option");
  for (const [tag, textContent] of Object.entries({ strong: title, span: place, small: text })) {
    link.append(Object.assign(document.createElement(tag), { textContent }), " ");
  }
  return link;
}

const selected = () => all(list, "a").findIndex((link) => link.getAttribute("aria-selected") === "true");

/** @param {number} index Past either end it wraps round. */
function select(index) {
  const links = all(list, "a");
  const chosen = links.at(index % links.length);
  for (const link of links) link.setAttribute("aria-selected", String(link === chosen));
  if (chosen) input.setAttribute("aria-activedescendant", chosen.id);
  else input.removeAttribute("aria-activedescendant");
  // scrollIntoView would move the page under the sticky header as well.
  const pane = one(box, ".md-search__scrollwrap");
  const [hit, view] = [chosen?.getBoundingClientRect(), pane.getBoundingClientRect()];
  if (!hit || chosen === links[0]) pane.scrollTop = 0;
  else pane.scrollTop += Math.min(0, hit.top - view.top) + Math.max(0, hit.bottom - view.bottom);
}

input.addEventListener("focus", update);
input.addEventListener("click", update);
input.addEventListener("input", update);
input.addEventListener("keydown", (event) => {
  if (event.isComposing) return;
  if (event.key === "Escape" || event.key === "Tab") setOpen(false);
  if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
  event.preventDefault();
  if (toggle.checked) select(selected() + (event.key === "ArrowDown" ? 1 : -1));
  else void update();
});
one(box, "form").addEventListener("submit", async (event) => {
  event.preventDefault();
  await update();
  all(list, "a")[selected()]?.click();
});
// A hit on this very page loads nothing, so the box must close itself.
onClick(list, "a", () => {
  setOpen(false);
  input.blur();
});
toggle.addEventListener("change", () => (toggle.checked ? input.focus() : setOpen(false)));
addEventListener("keydown", (event) => {
  const typing = event.target instanceof Element && event.target.matches("input, select, textarea");
  if (event.key !== "/" || typing || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  input.focus();
  input.select();
});
if (document.activeElement === input) void update();
