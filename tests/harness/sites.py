"""The built site, and local hosts for it."""

import os
import threading
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from web.build.server import StaticServer
from web.build.site import build
from web.build.tools import CACHE


@cache
def built_dist():
    """The folder that SAGLINE_DIST names, or else a fresh build."""
    if named := os.environ.get("SAGLINE_DIST"):
        return Path(named).resolve()
    build(CACHE / "dist")
    return CACHE / "dist"


@contextmanager
def serving(folder):
    """Serve a folder on an origin of its own, and give its URL."""
    with StaticServer(Path(folder)) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield server.url
        finally:
            server.shutdown()


@contextmanager
def serving_in_subfolder(folder):
    with serving(folder.parent) as origin:
        yield f"{origin}{folder.name}/"
