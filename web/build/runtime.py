"""Python for the page, in the form that web/src/worker/runtime.js loads."""

import base64
import gzip
import re
import sys
import zipfile
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import partial

from web.build import library
from web.build.scripts import bundle
from web.build.tools import MODULES, ROOT, WEB, BuildError, cached, files_under, run

# Small enough for the progress bar to move on a slow line.
PART_BYTES = 450_000

# What Python needs to start. A kind's file is fetched when that kind is first asked for.
STARTING = ("worker", "wasm", "library", "package")


def runtime_files(*, quick: bool) -> dict[str, bytes]:
    """Each file of the runtime, gzipped. A quick build leaves the package to compile as it runs."""
    sources = files_under(ROOT / "py_core", "*.py")
    package = library.zipped(sources)
    roots = " ".join(sorted(_standard_imports(sources))).encode()
    steps = [*files_under(WEB / "build", "*.js").values(), (WEB / "build/library.py").read_bytes()]
    engine = files_under(WEB / "src/worker").values()
    recipes: dict[str, tuple[list[bytes], Callable[[], bytes]]] = {
        "worker": ([*engine, *steps], _worker),
        "wasm": (steps, lambda: run("node", WEB / "build/exports.js")),
        "library": ([roots, *steps], lambda: _in_pyodide("compile_library", roots)),
    }

    def make(name: str) -> bytes:
        inputs, recipe = recipes[name]
        return cached(name, inputs, lambda: gzip.compress(recipe(), mtime=0))

    with ThreadPoolExecutor() as pool:
        made = pool.map(make, recipes)
        if not quick:
            compile_it = partial(_in_pyodide, "compile_package", package)
            package = cached("bytecode", [package, *steps], compile_it)
        return dict(zip(recipes, made, strict=True)) | {
            name: gzip.compress(library.zipped(files), 1 if quick else 9, mtime=0)
            for name, files in _by_kind(library.unzipped(package)).items()
        }


def _by_kind(package: Mapping[str, bytes]) -> dict[str, dict[str, bytes]]:
    """The package with the span, which the page opens with, and then each other kind's folder."""
    files: dict[str, dict[str, bytes]] = {"package": {}}
    for path, content in package.items():
        kind = re.match(r"sagline/kinds/(?!span/)(\w+)/", path)
        files.setdefault(kind[1] if kind else "package", {})[path] = content
    return files


def parts_of(content: bytes) -> list[str]:
    starts = range(0, len(content), PART_BYTES)
    return [base64.b64encode(content[start : start + PART_BYTES]).decode() for start in starts]


def part_script(name: str, index: int, part: str) -> str:
    return f'((self.saglineRuntime??={{}}).{name}??=[])[{index}]="{part}"'


def _standard_imports(sources: Mapping[str, bytes]) -> set[str]:
    try:
        names = {name for path in sources for name in library.imports_of(path, sources[path])}
    except SyntaxError as error:
        raise BuildError(f"py_core/{error.filename}, line {error.lineno}: {error.msg}") from None
    # `from a import b` may name a module or not. Leaving out what is none keeps the cache valid.
    with zipfile.ZipFile(MODULES / "pyodide/python_stdlib.zip") as stock:
        return names & {*sys.stdlib_module_names, *map(library.module_name, stock.namelist())}


def _in_pyodide(function: str, argument: bytes) -> bytes:
    return run("node", WEB / "build/compile.js", function, stdin=argument)


def _worker() -> bytes:
    (worker,) = bundle(WEB / "src/worker/worker.js")
    return worker.script.encode()
