"""``raceway serve``, ``raceway build`` and ``raceway bundle``."""

import argparse
from pathlib import Path

from raceway.commands import Commands, edition


def add_to(commands: Commands) -> None:
    serve = commands.add_parser("serve", help="build the site and serve it on this computer")
    serve.add_argument("--port", type=int, default=8000, help="default 8000")
    serve.add_argument("--host", default="127.0.0.1", help="default 127.0.0.1")
    edition.add_option(serve)
    serve.set_defaults(run=_serve)

    build = commands.add_parser("build", help="write the site to a folder")
    build.add_argument("--out", type=Path, default=Path("site"), metavar="DIR", help="default: site")
    build.add_argument("--catalogue", type=Path, metavar="DIR", help="a catalogue folder other than the shipped one")
    edition.add_option(build)
    build.set_defaults(run=_build)

    bundle = commands.add_parser("bundle", help="write the site as a zip that works without a server")
    bundle.add_argument(
        "--out", type=Path, default=Path("raceway.zip"), metavar="FILE.zip", help="default: raceway.zip"
    )
    edition.add_option(bundle)
    bundle.set_defaults(run=_bundle)


def _serve(options: argparse.Namespace) -> int:
    from raceway.site.build import serve_site

    serve_site(f"{options.host}:{options.port}", options.edition)
    return 0


def _build(options: argparse.Namespace) -> int:
    from raceway.site.build import build_site

    build_site(options.out, options.catalogue, options.edition)
    print(f"The site is in {options.out}")
    return 0


def _bundle(options: argparse.Namespace) -> int:
    from raceway.site.bundle import bundle_site

    bundle_site(options.out, options.edition)
    print(f"The bundle is {options.out} ({options.out.stat().st_size / 1e6:.1f} MB). Unzip it and open index.html.")
    return 0
