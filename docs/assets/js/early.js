// The entry of a small script that runs before the page is painted. It says so if the page's main script does not load.

import "./early-theme.js";
import { alertVisitor, make, one } from "./dom.js";

const PATIENCE_MS = 30_000;

const loaded = () => "scripted" in document.documentElement.dataset;

async function retry() {
  // A reload alone would take a damaged script from the cache again.
  const source = one(document, "#rw-script").getAttribute("src") ?? "";
  const options = /** @type {const} */ ({ cache: "reload", signal: AbortSignal.timeout(PATIENCE_MS) });
  if (location.protocol !== "file:") await fetch(source, options).then((reply) => reply.blob()).catch(() => {});
  location.reload();
}

function check() {
  if (loaded() || !document.getElementById("rw-alert")) return;
  const cause = location.protocol === "file:" ? "Unzip the whole folder again." : "The site may just have been updated.";
  alertVisitor(`This page's script did not load, so its calculators and search do not work. ${cause} `);
  const button = make("button", { type: "button", className: "rw-link", textContent: "Try again", onclick: retry });
  one(document, "#rw-alert").append(button);
  document.documentElement.classList.add("no-js"); // Every table shows, and no dead control.
  one(document, "#rw-script").addEventListener("load", () => {
    if (!loaded()) return;
    document.documentElement.classList.remove("no-js");
    if (button.isConnected) alertVisitor("");
  });
}

addEventListener("DOMContentLoaded", check);
setTimeout(check, PATIENCE_MS);
