"""HTML: a template's `<!-- markers -->` filled with links to assets, or with the assets."""

import base64
import html
import json
import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from web.build.runtime import STARTING
from web.build.tools import WEB, BuildError

#: The parts of each file of the runtime, or their paths.
Runtime = Mapping[str, Iterable[str]]

HOSTED_ICONS = (
    '<link rel="icon" href="icon.svg" /><link rel="apple-touch-icon" href="icon-192.png" />'
    '<link rel="manifest" href="manifest.webmanifest" />'
)


class Assets(NamedTuple):
    """The paths of a hosted page's own files."""

    script: str
    styles: str
    later: Mapping[str, str] = {}


def fill(template: str, parts: dict[str, str]) -> bytes:
    text = (WEB / template).read_text("utf-8")
    for marker in parts:
        if f"<!-- {marker} -->" not in text:
            raise BuildError(f"web/{template} has lost its marker <!-- {marker} -->.")
    return re.sub(r"<!-- ([a-z ]+) -->", lambda m: parts.get(m[1], m[0]), text).encode()


def linked(release: str, own: Assets, runtime: Runtime, head_start: str = "") -> dict[str, str]:
    """`head_start` is for a page that is sure to start a Python of its own."""
    hint = 'rel="preload" as="script" fetchpriority="low" ' if head_start else ""
    links = "".join(
        f'<link {hint if name in STARTING else ""}href="{path}" data-runtime="{name}" />\n'
        for name, paths in runtime.items()
        for path in paths
    ) + "".join(
        f'<link href="{path}" data-script="{name}" />\n' for name, path in own.later.items()
    )
    mark = f'<meta name="sagline-release" content="{release}" />'
    return {
        "styles": f'{mark}<link rel="stylesheet" href="{own.styles}" />',
        "scripts": f'<script defer src="{own.script}"></script>\n{links}'
        + (head_start and f"<script>{head_start}</script>"),
    }


def inline(
    script: str, styles: str, runtime: Runtime, head_start: str, notices: str
) -> dict[str, str]:
    """The app follows what Python needs to start, so that it is drawn while Python starts."""
    icon = base64.b64encode((WEB / "static/icon.svg").read_bytes()).decode()
    files = [
        "".join(f'<script type="text/plain" data-runtime="{name}">{p}</script>\n' for p in parts)
        + f'<template id="sagline-{name}-end"></template>'
        for name, parts in runtime.items()
    ]
    # In a script, "<!--" would change how the HTML parser looks for the closing tag.
    app = _script(script.replace("<!--", r"\x3C!--"))
    licences = f'<pre id="sagline-licences" hidden>{html.escape(notices, quote=False)}</pre>'
    return {
        "icons": f'<link rel="icon" href="data:image/svg+xml;base64,{icon}" />',
        "styles": f"{_script(head_start)}<style>{styles}</style>",
        "scripts": "\n".join((*files[: len(STARTING)], app, licences, *files[len(STARTING) :])),
    }


def _script(text: str) -> str:
    return f"<script>{text}</script>\n"


def data_block(element_id: str, data: object) -> str:
    text = json.dumps(data, separators=(",", ":")).replace("<", r"\u003c")
    return f'<script type="application/json" id="{element_id}">{text}</script>'
