// Brings a page to life. Python is started only if the page has a form.

import { Address } from "./address.js";
import { mountCad } from "./cad.js";
import { copy } from "./clipboard.js";
import { Datasheet } from "./datasheet.js";
import { all, embedded, one, onClick } from "./dom.js";
import { Engine } from "./engine.js";
import { controls, read, setText, textOf } from "./fields.js";
import { LiveForm } from "./form.js";
import { encode } from "./link.js";
import { mountListButtons, mountListCount } from "./list-buttons.js";
import { ListPage } from "./list-page.js";
import { ListStore } from "./list-store.js";
import { mountProjects } from "./projects.js";
import { mountReports } from "./report.js";
import { mountTables } from "./tables.js";
import { savedSystem, saveSystem, showSystem } from "./units.js";

const page = one(document, ".md-content");
const site = embedded("rw-site");
const engine = new Engine(site.runtime, site.root);
const store = new ListStore();
const forms = new Map(
  all(page, "form[data-calculator]").map((element) => {
    const form = new LiveForm(element, engine, site.root);
    return [form.name, form];
  }),
);

/** @param {import("./units.js").System} system */
function switchUnits(system) {
  const texts = controls(page).map((field) => /** @type {const} */ ([field, textOf(field)]));
  showSystem(system);
  for (const [field, text] of texts) setText(field, text);
  for (const form of forms.values()) form.update();
}

switchUnits(savedSystem(site.units));
// Back can bring a page out of the browser's memory as it was left, after the choice has changed on another.
addEventListener("pageshow", (event) => event.persisted && switchUnits(savedSystem(site.units)));
onClick(page, "[data-set-units]", (button) => {
  const system = button.dataset.setUnits === "inch" ? "inch" : "metric";
  saveSystem(system);
  switchUnits(system);
});
onClick(page, "[data-copy]", (button) => void copy(button, button.dataset.copy ?? ""));
mountListCount(store);
for (const element of all(page, "[data-parts-list]")) {
  new ListPage(element, store, engine, site.root);
  engine.start();
}
all(page, "[data-tables]").forEach(mountTables);

for (const opener of /** @type {HTMLFormElement[]} */ (all(page, "form[data-open-with]"))) {
  opener.addEventListener("submit", (event) => {
    event.preventDefault();
    location.assign(opener.action + encode({ part: "", forms: new Map([[opener.dataset.openWith ?? "", read(opener)]]) }));
  });
}

if (forms.size) {
  const plan = embedded("rw-plan");
  const address = new Address(forms, plan && new Datasheet(page, plan, forms));
  for (const form of forms.values()) {
    onClick(form.element, "[data-copy-link]", (button) => void copy(button, address.link(form)));
    mountListButtons(form, store, engine, site.root);
    mountCad(form, engine);
    mountProjects(form, engine, site.root);
  }
  mountReports([...forms.values()], address, !plan);
  engine.start();
  address.open();
}
