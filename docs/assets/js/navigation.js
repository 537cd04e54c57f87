// Go to another page of the site without loading a new document, so that Python stays running.
// Whatever is in doubt is left to the browser: the page then simply loads as usual.

import { all, one } from "./dom.js";
import { endVisit } from "./visit.js";

const SWAPPED = [".md-main", '[data-md-component="skip"]'];
const PATIENCE_MS = 4000;

/**
 * What must be the same in two pages for them to share a worker. The files' names hold their content's hash.
 * @param {Document} page
 */
function buildOf(page) {
  const files = all(page, "script[src], link[rel=stylesheet]").map((each) => each.getAttribute("src") ?? each.getAttribute("href"));
  const { runtime } = JSON.parse(page.getElementById("rw-site")?.textContent ?? "{}");
  return JSON.stringify([files.map((path) => path?.split("/").pop()), runtime]);
}

/** @param {URL | Location} address */
const pageOf = (address) => address.origin + address.pathname;

/**
 * @param {string} root The site's whole address.
 * @param {() => boolean} worthwhile Whether there is a worker to keep.
 * @param {() => void} mount Brings the new page to life.
 * @returns {(href: string) => void} Goes there as a link would.
 */
export function mountNavigation(root, worthwhile, mount) {
  const build = buildOf(document);
  let shown = pageOf(location);
  let latest = 0;
  /** @type {{ page: string, html: Promise<string> } | undefined} */
  let fetched;

  /** @param {URL} address */
  const isOurs = (address) =>
    location.protocol !== "file:" &&
    worthwhile() &&
    address.href.startsWith(root) &&
    address.pathname.endsWith(".html") &&
    pageOf(address) !== shown;

  /** @param {string} page */
  function prefetch(page) {
    if (fetched?.page !== page) {
      const response = fetch(page, { signal: AbortSignal.timeout(PATIENCE_MS) });
      fetched = { page, html: response.then((each) => (each.ok ? each.text() : "")).catch(() => "") };
    }
    return fetched.html;
  }

  /**
   * @param {URL} address
   * @param {boolean} push False if Back or Forward has put it in the address bar already.
   */
  async function go(address, push) {
    const mine = ++latest;
    document.documentElement.ariaBusy = "true";
    const html = await prefetch(pageOf(address));
    if (mine !== latest) return;
    fetched = undefined;
    document.documentElement.ariaBusy = null;
    const page = new DOMParser().parseFromString(html, "text/html");
    if (buildOf(page) !== build) return push ? location.assign(address) : location.reload();
    if (push) {
      endVisit();
      history.replaceState({ scroll: scrollY }, "");
      history.pushState(null, "", address);
    }
    shown = pageOf(address);
    swap(page);
    const scroll = history.state?.scroll;
    scrollTo(0, 0);
    // Only a real jump sets :target. Replacing the entry with itself is one that leaves no trace in the history.
    if (document.getElementById(address.hash.slice(1))) location.replace(address.hash);
    mount();
    if (!push && scroll) scrollTo(0, scroll);
  }

  /** @param {Event} event */
  function destination({ target }) {
    const link = target instanceof Element ? target.closest("a[href]") : null;
    const address = link instanceof HTMLAnchorElement && !link.target && !link.hasAttribute("download") && new URL(link.href);
    return address && isOurs(address) ? address : null;
  }

  // What stays in the document must not depend on the folder of the page that it came with.
  for (const [selector, name] of [[".md-header a[href], link[rel=icon]", "href"], [".md-header [data-index]", "data-index"]]) {
    for (const each of all(document, selector)) each.setAttribute(name, new URL(each.getAttribute(name) ?? "", location.href).href);
  }
  addEventListener("pointerdown", (event) => {
    const address = destination(event);
    if (address) void prefetch(pageOf(address));
  });
  addEventListener("click", (event) => {
    const plain = !(event.defaultPrevented || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
    const address = plain && destination(event);
    if (!address) return;
    event.preventDefault();
    void go(address, true);
  });
  addEventListener("popstate", () => {
    latest++;
    document.documentElement.ariaBusy = null;
    if (pageOf(location) === shown) return;
    endVisit();
    shown = "";
    one(document, ".md-main").inert = true;
    void go(new URL(location.href), false);
  });
  return (href) => {
    const address = new URL(href, location.href);
    if (isOurs(address)) void go(address, true);
    else location.assign(address);
  };
}

/** @param {Document} page */
function swap(page) {
  document.title = page.title;
  for (const each of all(page, "noscript")) each.remove(); // A parsed page has no scripts, so it shows these.
  for (const selector of SWAPPED) one(document, selector).replaceWith(one(page, selector));
  /** @type {HTMLInputElement} */ (one(document, "#__drawer")).checked = false;
  const heading = document.querySelector("h1");
  heading?.setAttribute("tabindex", "-1");
  heading?.focus({ preventScroll: true });
}
