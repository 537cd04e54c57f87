// The entry of the script that every page loads.

import "./search.js";
import { embedded } from "./dom.js";
import { mountDownloads } from "./downloads.js";
import { openStorage } from "./storage.js";

document.documentElement.dataset.scripted = ""; // for early.js

const { root, downloads } = embedded("rw-site");
if (downloads) mountDownloads(downloads, new URL(root, location.href));

void openStorage(root).then(() => import("./main.js")); // It is in this same script, and only runs later.
