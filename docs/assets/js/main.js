// What lasts as long as the document: the engine, the parts list and the navigation between pages.

import { embedded, one } from "./dom.js";
import { Engine } from "./engine.js";
import { mountListCount } from "./list-buttons.js";
import { ListStore } from "./list-store.js";
import { mountNavigation } from "./navigation.js";
import { mountPage } from "./page.js";
import { mountTheme } from "./theme.js";

const given = embedded("rw-site");
const root = new URL(given.root, location.href).href;
const engine = new Engine(given.runtime ?? Reflect.get(one(document, "#rw-script"), "runtime"), root); // The second is a bundle's.
const running = () => engine.state === "loading" || engine.state === "live";

/** @type {import("./page.js").Site} */
const site = {
  root,
  engine,
  store: new ListStore(),
  units: given.units,
  go: mountNavigation(root, running, () => mountPage(site)),
};

mountTheme();
mountPage(site);
mountListCount(site.store);
