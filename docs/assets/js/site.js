// The entry of the script that every page loads.

import "./main.js";
import "./lookup.js";
import "./search.js";
