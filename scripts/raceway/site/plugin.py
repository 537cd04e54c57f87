"""The MkDocs adapter: checks the catalogue, adds its pages, runtime and search index, and places macros."""

import json
import re
from collections.abc import Callable
from html import escape
from pathlib import Path
from typing import Any

from jinja2 import Environment
from mkdocs.config import base, config_options
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, event_priority
from mkdocs.structure import pages
from mkdocs.structure.files import File, Files

from calc_core.calculators import CALCULATORS
from calc_core.catalogue import Family, load_catalogue, shipped_folder
from calc_core.render.addresses import family_address
from raceway.catalogue import check_catalogue
from raceway.runtime import RuntimeBuildError, site_files
from raceway.site.macros import MACROS
from raceway.site.overview import sections
from raceway.site.page import Page
from raceway.site.search import INDEX_ADDRESS, index_script

_PLACEHOLDER = re.compile(r'<div data-piece="(\d+)"></div>')
_ID = re.compile(r' id="([^"]+)"')


class Settings(base.Config):  # type: ignore[no-untyped-call]
    catalogue = config_options.Optional(config_options.Dir(exists=True))


def _source(family: Family) -> str:
    return family_address(family.id).removesuffix(".html") + ".md"


class RacewayPlugin(BasePlugin[Settings]):  # type: ignore[no-untyped-call]
    @event_priority(50)  # Before the macros plugin reads what is registered with it.
    def on_config(self, config: MkDocsConfig) -> None:
        folder = Path(self.config.catalogue or shipped_folder())
        if problems := check_catalogue(folder):
            raise PluginError("The catalogue has faults:\n" + "\n".join(map(str, problems)))
        self.catalogue = load_catalogue(folder)
        try:
            self.runtime = site_files(self.catalogue.to_json())
        except RuntimeBuildError as error:
            raise PluginError(str(error)) from error
        config.watch.append(str(folder))
        # Both need the site's absolute address, and the site must work wherever it is put.
        config.theme.static_templates -= {"404.html", "sitemap.xml"}
        for entry in config.nav or ():
            if "Catalogue" in entry:
                entry["Catalogue"] = [
                    {escape(section): [{escape(family.data["title"]): _source(family)} for family in families]}
                    for section, families in sections(self.catalogue).items()
                ]
        macros: Any = config.plugins["macros"]
        macros.register_macros({name: self._placed(macro) for name, macro in MACROS.items()})
        macros.register_variables({"calculators": CALCULATORS})

    def _placed(self, macro: Callable[..., str]) -> Callable[..., str]:
        """A macro's HTML joins the page after Markdown has run, so that no catalogue text is read as Markdown."""

        def place(*args: Any, **kwargs: Any) -> str:
            self.pieces.append(macro(self.page, *args, **kwargs))
            return f'<div data-piece="{len(self.pieces) - 1}"></div>'

        return place

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        for families in sections(self.catalogue).values():
            for family in families:
                files.append(File.generated(config, _source(family), content=_datasheet_source(family)))
        for path, content in self.runtime.files.items():
            if isinstance(content, bytes):
                files.append(File.generated(config, path, content=content))
            else:
                files.append(File.generated(config, path, abs_src_path=str(content)))
        return files

    @event_priority(50)
    def on_page_markdown(self, markdown: str, /, *, page: pages.Page, config: MkDocsConfig, files: Files) -> None:
        self.page = Page(self.catalogue, page.file.dest_uri)
        self.pieces: list[str] = []

    def on_page_content(self, html: str, /, *, page: pages.Page, config: MkDocsConfig, files: Files) -> str:
        # MkDocs checks links against the anchors that it saw in the Markdown, which had none of the pieces.
        page.present_anchor_ids = {*(page.present_anchor_ids or ()), *_ID.findall("".join(self.pieces))}
        return _PLACEHOLDER.sub(lambda match: self.pieces[int(match[1])], html)

    def on_env(self, env: Environment, /, *, config: MkDocsConfig, files: Files) -> Environment:
        env.globals["runtime_manifest"] = self.runtime.manifest
        env.globals["search_index"] = f"{INDEX_ADDRESS}?v={self.catalogue.version}"
        return env

    @event_priority(-50)  # After Material's search plugin has written the pages' sections.
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        site = Path(config.site_dir)
        texts = json.loads((site / "search" / "search_index.json").read_bytes())["docs"]
        (site / INDEX_ADDRESS).write_bytes(index_script(self.catalogue, texts).encode())


def _datasheet_source(family: Family) -> str:
    meta = {"description": escape(family.data["summary"]), "hide": ["toc"]}
    macro = "datasheet" if family.parts else "key_sheet"
    return f"---\n{json.dumps(meta)}\n---\n\n{{{{ {macro}({json.dumps(family.id)}) }}}}\n"
