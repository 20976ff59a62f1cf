"""Put the whole site together."""

import base64
import hashlib
import json
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, NamedTuple

from web.build import pages
from web.build.licences import notices
from web.build.manual import packed_manual
from web.build.runtime import part_script, parts_of, runtime_files
from web.build.scripts import Bundle, bundle, with_constants
from web.build.tools import (
    ROOT,
    WEB,
    BuildError,
    digest,
    files_under,
    install_node_modules,
    run,
    write_whole,
)

SINGLE_FILE_LIMIT = 10_000_000
ENTRIES = (
    "main.js",
    "course/frame.jsx",
    "course/embed.js",
    "offline/service-worker.js",
    "worker/chunks.js",
    "worker/head-start.js",
    "support/notice.js",
)
NOTICE = "/*! Part of Sagline. The notices of what it bundles are in its licences.txt. */\n"


class Contents(NamedTuple):
    """What the hosted site and the single file are both made of."""

    version: str
    bundles: list[Bundle]
    runtime: dict[str, list[str]]
    example: dict[str, str]
    licences: str
    manual: str

    def script(self, text: str, *, single: bool = False) -> str:
        return with_constants(text, BUILD={"version": self.version, "single": single})

    @property
    def browser_check(self) -> dict[str, str]:
        return {"browser check": f"<script>{self.bundles[-1].script}</script>"}


def build(out: Path, *, quick: bool = False) -> None:
    install_node_modules()
    with ThreadPoolExecutor() as pool:
        runtime = pool.submit(runtime_files, quick=quick)
        manual = pool.submit(packed_manual)
        known = _from_package(quick=quick)
        bundles = bundle(*(WEB / "src" / entry for entry in ENTRIES), data=known, readable=quick)
    contents = Contents(
        version=known["version"],
        bundles=bundles,
        runtime={name: parts_of(file) for name, file in runtime.result().items()},
        example={"first example": pages.data_block("sagline-first", known["first"])},
        licences=notices(package for made in bundles for package in made.packages),
        manual=manual.result(),
    )
    files = _hosted(contents)
    if not quick:
        files["sagline.html"] = _single(contents)
    _write(out, files)


def _hosted(contents: Contents) -> dict[str, bytes]:
    app, frame, embed, service_worker, chunks, head_start, _ = contents.bundles
    files: dict[str, bytes] = {}

    def asset(name: str, extension: str, text: str) -> str:
        content = (NOTICE + text).encode()
        path = f"assets/{name}-{digest(content)}.{extension}"
        files[path] = content
        return path

    runtime = {
        name: [
            asset(f"{name}{n}", "js", part_script(name, n, part)) for n, part in enumerate(parts)
        ]
        for name, parts in contents.runtime.items()
    }
    manual = asset("manual", "js", f'self.saglineManual="{contents.manual}"')
    app_assets, frame_assets = (
        pages.Assets(
            asset(name, "js", contents.script(made.first + chunks.script)),
            asset(name, "css", made.styles),
            {late: asset(late, "js", contents.script(text)) for late, text in made.later.items()},
        )
        for name, made in (("app", app), ("frame", frame))
    )
    files |= files_under(WEB / "static")
    files["licences.txt"] = contents.licences.encode(
        "utf-8-sig"
    )  # Hosts send text with no charset.
    files["embed.js"] = (NOTICE + contents.script(embed.script)).encode()
    files |= {f"lesson/{path}": text for path, text in files_under(WEB / "lesson").items()}

    def html(release: str) -> dict[str, bytes]:
        index = pages.linked(release, app_assets, runtime, contents.script(head_start.script))
        index["icons"] = pages.HOSTED_ICONS
        index["manual"] = f'<link id="sagline-manual" href="{manual}" />'
        framed = pages.linked(release, frame_assets, runtime)
        return {
            "embed.html": pages.fill("src/course/embed.html", framed | contents.browser_check),
            "index.html": pages.fill(
                "index.html", index | contents.example | contents.browser_check
            ),
        }

    release = digest(service_worker.script.encode(), *files.values(), *html("").values())
    stored = {path: _integrity(files[path]) for path in files if not path.startswith("lesson/")}
    marked = html(release)
    listing = {"id": release, "files": stored | dict.fromkeys(marked, "")}
    files["sw.js"] = with_constants(service_worker.script, RELEASE=listing).encode()
    return files | marked


def _single(contents: Contents) -> bytes:
    app, *_, head_start, _ = contents.bundles
    script, early = (contents.script(made.script, single=True) for made in (app, head_start))
    inline = pages.inline(script, app.styles, contents.runtime, early, contents.licences)
    inline["manual"] = f'<script type="text/plain" id="sagline-manual">{contents.manual}</script>'
    page = pages.fill("index.html", inline | contents.example | contents.browser_check)
    if len(page) > SINGLE_FILE_LIMIT:
        raise BuildError(f"sagline.html has {len(page):,} bytes: over {SINGLE_FILE_LIMIT:,}.")
    return page


def _integrity(content: bytes) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(content).digest()).decode()


def _from_package(*, quick: bool) -> dict[str, Any]:
    env = {"PYTHONPATH": str(ROOT / "py_core")}
    known: dict[str, Any] = json.loads(run(sys.executable, "-m", "web.build.known", env=env))
    if known["first"]["view"] is None and not quick:
        raise BuildError("The first example has no answer, as it says above.")
    return known


def _write(out: Path, files: dict[str, bytes]) -> None:
    """Assets go first and old ones last, so that a server on `out` always has a whole release."""
    for path, content in files.items():
        write_whole(out / path, content)
    for old in [*out.glob(f"assets/*-{'[0-9a-f]' * 12}.*"), *out.glob("sagline.html")]:
        if old.relative_to(out).as_posix() not in files:
            old.unlink(missing_ok=True)
