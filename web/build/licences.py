"""The notices of everything that the built files hold."""

import json
from collections.abc import Iterable

from web.build.tools import ROOT, WEB, BuildError, files_under

RULE = "=" * 79


def notices(packages: Iterable[str]) -> str:
    """The notices of Pyodide's parts, which its npm package lacks, then of each bundled package."""
    runtime = [text.decode() for text in files_under(WEB / "licences", "*.txt").values()]
    bundled = [_notice(package) for package in sorted(set(packages))]
    return f"\n\n{RULE}\n".join(text.strip() for text in [*runtime, *bundled]) + "\n"


def _notice(package: str) -> str:
    folder = ROOT / package
    about = json.loads((folder / "package.json").read_bytes())
    names = ("licen", "copying", "notice")
    files = sorted(path for path in folder.iterdir() if path.name.lower().startswith(names))
    if not files:
        raise BuildError(f"{package} is bundled, but has no licence file to pass on.")
    texts = "\n\n".join(path.read_text("utf-8").strip() for path in files)
    return f"{about['name']} {about['version']} ({about['license']})\n\n{texts}"
