"""Run Python of a test's own inside the built runtime, through the real engine.

The product has no way to run code that it is sent. So this makes a page of its own, whose copy of
the package has one more area of methods, "probe".
"""

import base64
import gzip
import re
import shutil
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

from harness.pages import chromium, open_context
from harness.sites import built_dist, serving
from sagline.kinds import DEFAULT, KINDS
from web.build import pages
from web.build.library import unzipped, zipped
from web.build.runtime import part_script, parts_of
from web.build.scripts import bundle, with_constants
from web.build.tools import MODULES, ROOT

PROBE = """
import sys

def run(params):
    if params.get("stock") and "/stock.zip" not in sys.path:
        with open("/stock.zip", "wb") as file:
            file.write(__spec__.loader.get_data("library.zip"))
        sys.path.append("/stock.zip")
    import script
    return getattr(script, params["function"])(*params.get("args", []))

METHODS = {"run": run}
"""


def runtime_file(dist, name):
    """A file of the built runtime, put together again from its parts."""
    parts = {}
    for path in dist.glob(f"assets/{name}[0-9]*.js"):
        index, text = re.search(r'\[(\d+)\]="(.*)"', path.read_text()).groups()
        parts[int(index)] = base64.b64decode(text)
    return gzip.decompress(b"".join(parts[index] for index in sorted(parts)))


def package_with(dist, addition, files=()):
    """The whole built package as one script, with more files, and code added to `sagline.page`."""
    package = dict(files)
    for name in {"package", *KINDS} - {DEFAULT}:
        package |= unzipped(runtime_file(dist, name))
    package.pop("sagline/page/__init__.pyc", None)
    source = (ROOT / "py_core/sagline/page/__init__.py").read_bytes()
    package["sagline/page/__init__.py"] = source + addition.encode()
    parts = parts_of(gzip.compress(zipped(package), 1))
    return ";".join(part_script("package", index, part) for index, part in enumerate(parts))


def write_engine_site(dist, folder, script):
    """Write a page with `window.engine`, where "probe.run" calls a function of `script`."""
    files = {
        "script.py": script.encode(),
        "sagline/page/probe.py": PROBE.encode(),
        "library.zip": (MODULES / "pyodide/python_stdlib.zip").read_bytes(),
    }
    (folder / "package0.js").write_text(package_with(dist, "AREAS += ('probe',)", files))
    for path in dist.glob("assets/*"):
        if path.name.startswith(("wasm", "worker", "library")):
            shutil.copy(path, folder)
    parts = {
        name: [path.name for path in folder.glob(f"{name}[0-9]*.js")]
        for name in ("worker", "wasm", "library", "package")
    }
    (engine,) = bundle(Path(__file__).with_name("engine.js"))
    (folder / "engine.js").write_text(with_constants(engine.script, BUILD={"single": False}))
    scripts = pages.linked("", pages.Assets("engine.js", ""), parts)["scripts"]
    (folder / "index.html").write_text(f"<!doctype html><title>Engine</title>{scripts}")


@contextmanager
def pyodide_running(script):
    """Give `call(function, *args)` for the functions of a Python file, in Chromium's Pyodide."""
    with tempfile.TemporaryDirectory() as folder, serving(folder) as url, chromium() as browser:
        write_engine_site(built_dist(), Path(folder), Path(script).read_text("utf-8"))
        page = open_context(browser, lambda fault: print(fault, file=sys.stderr)).new_page()
        page.on("console", lambda message: message.type == "log" and print(message.text))
        page.goto(url)
        yield lambda function, *args: page.evaluate(
            "params => engine.call('probe.run', params, {timeout: Infinity})",
            {"function": function, "args": list(args), "stock": True},
        )


def run_in_pyodide(script, function, *args):
    """`function(*args)` of a Python file, as JSON data. It may import any standard module."""
    with pyodide_running(script) as call:
        return call(function, *args)
