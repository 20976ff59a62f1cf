#!/usr/bin/env python3
"""Build the page: the hosted app, the single file sagline.html, and embed.js."""

import argparse
import contextlib
import sys
from pathlib import Path

from web.build.server import StaticServer
from web.build.site import build
from web.build.tools import ROOT, BuildError

DEFAULT_PORT = 8000


def serve(folder: Path, port: int | None) -> None:
    try:
        server = StaticServer(folder, DEFAULT_PORT if port is None else port)
    except (OSError, OverflowError) as error:
        if port is not None:
            raise BuildError(f"Port {port} cannot be used ({error}). Choose another.") from None
        server = StaticServer(folder)
    print(f"Sagline is at {server.url} (Ctrl+C stops it)", flush=True)
    with server, contextlib.suppress(KeyboardInterrupt):
        server.serve_forever()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=ROOT / "dist", help="folder (default: dist)")
    parser.add_argument(
        "--quick", action="store_true", help="for development: readable scripts, no single file"
    )
    parser.add_argument("--serve", action="store_true", help="then serve it on this machine")
    parser.add_argument("--port", type=int, help=f"default: {DEFAULT_PORT}, or else a free one")
    args = parser.parse_args()
    try:
        print("Building the page", flush=True)
        build(args.out, quick=args.quick)
        print(f"Built {args.out}", flush=True)
        if args.serve:
            serve(args.out, args.port)
    except (BuildError, OSError) as error:
        sys.exit(f"build.py: {error}")


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("build.py needs Python 3.11 or later.")
    main()
