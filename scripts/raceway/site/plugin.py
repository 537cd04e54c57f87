"""The MkDocs adapter: checks the catalogue, adds its pages, runtime and search index, and places macros."""

import json
import logging
import re
import shutil
from collections.abc import Callable
from html import escape
from pathlib import Path
from typing import Any

from jinja2 import Environment
from mkdocs.config import base
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority
from mkdocs.structure import pages
from mkdocs.structure.files import File, Files

from calc_core.browser import FEATURES
from calc_core.calculators import CALCULATORS
from calc_core.catalogue.parts import Family
from calc_core.loading import shipped_folder
from calc_core.render.addresses import family_address
from raceway.edition import EditionError, open_edition
from raceway.runtime import RuntimeBuildError, site_files
from raceway.runtime.scripts import scripts
from raceway.runtime.tables import index_json, tables_by_technology
from raceway.site import assets, open_data
from raceway.site.branding import branding
from raceway.site.macros import MACROS
from raceway.site.overview import sections
from raceway.site.page import Page
from raceway.site.search import index_script

_PLACEHOLDER = re.compile(r'<div data-piece="(\d+)"></div>')
_INDEX = "assets/js/search-index.js"
_UNSEARCHED = re.compile(r"(?s)<(form|table) [^>]* data-search-exclude.*?</\1>|<svg .*?</svg>")
_ID = re.compile(r' id="([^"]+)"')


def _source(family: Family) -> str:
    return family_address(family.id).removesuffix(".html") + ".md"


def _title(family: Family) -> str:
    """As HTML, and without a brace: the macros plugin would run a page's title as a template."""
    return escape(family.data["title"]).replace("{", "&#123;")


class RacewayPlugin(BasePlugin[base.LegacyConfig]):  # type: ignore[no-untyped-call]
    """Under ``extra`` it reads ``catalogue`` and ``edition``, each the path of a folder, and the flag ``bundle``."""

    @event_priority(50)  # Before the macros plugin reads what is registered with it.
    def on_config(self, config: MkDocsConfig) -> None:
        folder = Path(config.extra.get("catalogue") or shipped_folder())
        edition = Path(config.extra["edition"]) if config.extra.get("edition") else None
        try:
            opened = open_edition(edition, folder)
            self.catalogue, self.branding = opened.catalogue, branding(opened)
            pieces = index_json(self.catalogue), tables_by_technology(self.catalogue)
            self.runtime = site_files(*pieces, FEATURES, bundle=bool(config.extra.get("bundle")))
            self.scripts = scripts()
        except (EditionError, RuntimeBuildError) as error:
            raise PluginError(str(error)) from error
        config.watch += [str(each) for each in (folder, edition) if each]
        if edition:
            self._brand(config)
        # Both need the site's absolute address, and the site must work wherever it is put.
        config.theme.static_templates -= {"404.html", "sitemap.xml"}
        for entry in config.nav or ():
            if "Catalogue" in entry:
                entry["Catalogue"] = [
                    {escape(section): [{_title(family): _source(family)} for family in families]}
                    for section, families in sections(self.catalogue).items()
                ]
            if "Calculators" in entry:
                entry["Calculators"] += _unwritten(config)
        macros: Any = config.plugins["macros"]
        macros.register_macros({name: self._placed(macro) for name, macro in MACROS.items()})
        macros.register_variables({"calculators": CALCULATORS})

    def _brand(self, config: MkDocsConfig) -> None:
        config.site_name = self.branding.name
        config.copyright = f"{self.branding.footer}<br>Made with Raceway. {config.copyright}"
        if self.branding.logo:
            config.theme["logo"] = config.theme["favicon"] = self.branding.logo
        # The handbook may name a part of a family that this edition hides or replaces.
        config.validation.links.anchors = config.validation.nav.omitted_files = logging.DEBUG

    def _placed(self, macro: Callable[..., str]) -> Callable[..., str]:
        """A macro's HTML joins the page after Markdown has run, so that no catalogue text is read as Markdown."""

        def place(*args: Any, **kwargs: Any) -> str:
            self.pieces.append(macro(self.page, *args, **kwargs))
            return f'<div data-piece="{len(self.pieces) - 1}"></div>'

        return place

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        for family in self.catalogue.families.values():
            files.append(File.generated(config, _source(family), content=_datasheet_source(family)))
        for source, name in _unwritten(config).items():
            files.append(File.generated(config, source, content=_calculator_source(name)))
        self._publish_assets(files, config)
        downloads = open_data.site_files(self.catalogue)
        others = self.runtime.files | self.branding.files | downloads
        if config.extra.get("bundle"):
            script = assets.downloads_script(downloads)
            address = self.script_addresses["downloads_script"] = assets.hashed("assets/js/downloads.js", script)
            others |= {address: script, "storage.html": assets.storage_page(self.scripts["storage-frame.js"])}
        for path, content in others.items():
            if isinstance(content, bytes):
                files.append(File.generated(config, path, content=content))
            else:
                files.append(File.generated(config, path, abs_src_path=str(content)))
        return files

    def _publish_assets(self, files: Files, config: MkDocsConfig) -> None:
        """Replace the sources by files that are named after their content, so that no cache can mix two builds."""

        def source(address: str) -> File:
            if not (file := files.get_file_from_path(address)):
                raise PluginError(f"mkdocs.yml names {address}, which is not in docs.")
            return file

        def publish(address: str, content: bytes) -> str:
            files.append(File.generated(config, assets.hashed(address, content), content=content))
            return assets.hashed(address, content)

        unused = [file for file in files if assets.is_unused(file.src_uri)]
        sheets = [source(address).content_string for address in config.extra_css]
        if config.extra.get("edition"):
            sheets.append(self.branding.style)
        config.extra_css = [publish("assets/css/site.css", "\n".join(sheets).encode())]
        if config.extra.get("bundle"):
            self.scripts = {
                **self.scripts,
                "site.js": assets.with_manifest(self.scripts["site.js"], self.runtime.manifest),
            }
        self.script_addresses = {
            f"{name}_script": publish(f"assets/js/{name}.js", self.scripts[f"{name}.js"]) for name in ("site", "early")
        }
        if not self.branding.logo:
            logo = source(config.theme["logo"])
            config.theme["logo"] = config.theme["favicon"] = publish(logo.src_uri, logo.content_bytes)
        for file in unused:
            files.remove(file)
        for file in files:
            if file.src_uri.endswith(".min.css"):
                file.content_bytes = assets.without_map(file.content_bytes)

    @event_priority(50)
    def on_page_markdown(self, markdown: str, /, *, page: pages.Page, config: MkDocsConfig, files: Files) -> None:
        self.page = Page(self.catalogue, page.file.dest_uri, in_bundle=bool(config.extra.get("bundle")))
        self.pieces: list[str] = []

    def on_page_content(self, html: str, /, *, page: pages.Page, config: MkDocsConfig, files: Files) -> str:
        # MkDocs checks links against the anchors that it saw in the Markdown, which had none of the pieces.
        page.present_anchor_ids = {*(page.present_anchor_ids or ()), *_ID.findall("".join(self.pieces))}
        return _PLACEHOLDER.sub(lambda match: self.pieces[int(match[1])], html)

    @event_priority(50)
    def _hide_unsearched(self, context: object, /, *, page: pages.Page, **_: object) -> None:
        """Material's search plugin would spend half the build in parsing forms, tables and drawings for nothing."""
        self.whole_content, page.content = page.content, _UNSEARCHED.sub("", page.content or "")

    @event_priority(-50)
    def _restore_unsearched(self, context: object, /, *, page: pages.Page, **_: object) -> None:
        page.content = self.whole_content

    on_page_context = CombinedEvent(_hide_unsearched, _restore_unsearched)

    def on_env(self, env: Environment, /, *, config: MkDocsConfig, files: Files) -> Environment:
        env.globals["runtime_manifest"] = None if config.extra.get("bundle") else self.runtime.manifest
        env.globals["default_units"] = self.catalogue.edition.units
        env.globals["search_index"] = _INDEX
        env.globals.update(self.script_addresses)
        return env

    @event_priority(-50)  # After Material's search plugin has written the pages' sections.
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        site = Path(config.site_dir)
        texts = json.loads((site / "search" / "search_index.json").read_bytes())["docs"]
        shutil.rmtree(site / "search")
        index = index_script(self.catalogue, texts).encode()
        address = assets.hashed(_INDEX, index)
        (site / address).write_bytes(index)
        # The index is made from the pages, so only now can they be told its name.
        for page in site.rglob("*.html"):
            html = page.read_bytes().replace(f'{_INDEX}">'.encode(), f'{address}">'.encode(), 1)
            page.write_bytes(assets.without_indents(html))


def _datasheet_source(family: Family) -> str:
    if not family.shown:  # Its address goes on working, for stored links and for the handbook's.
        meta: dict[str, Any] = {"title": "Not in this catalogue", "hide": ["toc"], "search": {"exclude": True}}
        return f'---\n{json.dumps(meta)}\n---\n\n{{{{ template("not-listed.html") }}}}\n'
    meta = {"title": _title(family), "description": escape(family.data["summary"]), "hide": ["toc"]}
    macro = "datasheet" if family.parts else "key_sheet"
    matter = json.dumps(meta, ensure_ascii=False)  # YAML has no surrogate pairs, in which JSON would escape an emoji.
    return f"---\n{matter}\n---\n\n{{{{ {macro}({json.dumps(family.id)}) }}}}\n"


def _unwritten(config: MkDocsConfig) -> dict[str, str]:
    """The calculators that have no page in docs, by the source that is made for each."""
    sources = {f"calculators/{name}.md": name for name in CALCULATORS}
    return {source: name for source, name in sources.items() if not Path(config.docs_dir, source).is_file()}


def _calculator_source(name: str) -> str:
    calculator = CALCULATORS[name]
    form = f"{{{{ calculator_form({json.dumps(name)}) }}}}"
    return f"---\nhide: [toc]\n---\n\n# {calculator.title}\n\n{calculator.summary}\n{{ .rw-lead }}\n\n{form}\n"
