// The entry of the script that every page loads.

import "./lookup.js";
import "./search.js";
import { embedded } from "./dom.js";
import { carryPalette } from "./palette.js";
import { openStorage } from "./storage.js";

document.documentElement.dataset.scripted = ""; // for early.js

void openStorage(embedded("rw-site").root).then((framed) => {
  if (framed) carryPalette();
  return import("./main.js"); // It is in this same script, and only runs later.
});
