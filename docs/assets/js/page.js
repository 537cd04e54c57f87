// Brings a page to life. Python is started only if the page has a form or the parts list.

import { Address } from "./address.js";
import { mountCad } from "./cad.js";
import { copy } from "./clipboard.js";
import { Datasheet } from "./datasheet.js";
import { alertVisitor, all, embedded, one, onClick } from "./dom.js";
import { controls, read, setText, textOf } from "./fields.js";
import { LiveForm } from "./form.js";
import { canBeShared, encode, TOO_LONG } from "./link.js";
import { mountListButtons } from "./list-buttons.js";
import { ListPage } from "./list-page.js";
import { mountLookup } from "./lookup.js";
import { mountProjects } from "./projects.js";
import { mountReports } from "./report.js";
import { mountTables } from "./tables.js";
import { dressPage } from "./theme.js";
import { savedSystem, saveSystem, showSystem } from "./units.js";
import { during } from "./visit.js";

/**
 * @typedef {object} Site
 * @property {string} root The whole address of its top.
 * @property {import("./engine.js").Engine} engine
 * @property {import("./list-store.js").ListStore} store
 * @property {import("./units.js").System} units For a visitor who has not chosen.
 * @property {(href: string) => void} go
 */

/** @param {Site} site */
export function mountPage(site) {
  const { engine, root, store } = site;
  const page = one(document, ".md-content");
  if (page.querySelector("[data-calculator], [data-parts-list]")) {
    const roles = all(page, "[data-needs]").flatMap((each) => each.dataset.needs?.match(/\S+/g) ?? []);
    engine.expect({ roles: [...new Set(roles)], tables: page.querySelector("#rw-tables")?.textContent ?? "" });
    engine.start();
  }
  showSystem("metric"); // A page's fields are written in it.
  const forms = all(page, "form[data-calculator]").map((element) => new LiveForm(element, engine, root));

  dressPage();
  mountUnits(page, forms, site);
  onClick(page, "[data-copy]", (button) => void copy(button, button.dataset.copy ?? ""));
  all(page, "[data-tables]").forEach(mountTables);
  all(page, "[data-lookup]").forEach(mountLookup);
  for (const element of all(page, "[data-parts-list]")) new ListPage(element, store, engine, root);
  for (const opener of /** @type {HTMLFormElement[]} */ (all(page, "form[data-open-with]"))) {
    opener.addEventListener("submit", (event) => {
      event.preventDefault();
      site.go(opener.action + encode({ part: "", forms: new Map([[opener.dataset.openWith ?? "", read(opener)]]) }));
    });
  }
  if (forms.length) mountForms(page, forms, site);
}

/**
 * @param {HTMLElement} page
 * @param {LiveForm[]} forms
 * @param {Site} site
 */
function mountUnits(page, forms, { units }) {
  /** @param {import("./units.js").System} system */
  function switchTo(system) {
    const texts = controls(page).map((field) => /** @type {const} */ ([field, textOf(field)]));
    showSystem(system);
    for (const [field, text] of texts) setText(field, text);
    for (const form of forms) form.update();
  }

  switchTo(savedSystem(units));
  // Back can bring a page out of the browser's memory as it was left, after the choice has changed on another.
  during(window, "pageshow", (event) => event.persisted && switchTo(savedSystem(units)));
  onClick(page, "[data-set-units]", (button) => {
    const system = button.dataset.setUnits === "inch" ? "inch" : "metric";
    saveSystem(system);
    switchTo(system);
  });
}

/**
 * @param {HTMLElement} page
 * @param {LiveForm[]} forms
 * @param {Site} site
 */
function mountForms(page, forms, site) {
  const [plan, named] = [embedded("rw-plan"), new Map(forms.map((form) => [form.name, form]))];
  const address = new Address(named, plan && new Datasheet(page, plan, named));
  for (const form of forms) {
    onClick(form.element, "[data-copy-link]", (button) => {
      const link = address.link(form);
      if (canBeShared(link)) void copy(button, link);
      else alertVisitor(TOO_LONG);
    });
    mountListButtons(form, site.store, site.engine, site.root);
    mountCad(form, site.engine);
    mountProjects(form, site);
  }
  mountReports(forms, address, !plan);
  address.open();
}
