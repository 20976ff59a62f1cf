"""HTML: a template's `<!-- markers -->` filled with links to assets, or with the assets."""

import base64
import html
import json
import re
from collections.abc import Iterable

from web.build.tools import WEB, BuildError

HOSTED_ICONS = (
    '<link rel="icon" href="icon.svg" /><link rel="apple-touch-icon" href="icon-192.png" />'
    '<link rel="manifest" href="manifest.webmanifest" />'
)


def fill(template: str, parts: dict[str, str]) -> bytes:
    text = (WEB / template).read_text("utf-8")
    for marker in parts:
        if f"<!-- {marker} -->" not in text:
            raise BuildError(f"web/{template} has lost its marker <!-- {marker} -->.")
    return re.sub(r"<!-- ([a-z ]+) -->", lambda m: parts.get(m[1], m[0]), text).encode()


def linked(
    release: str, script: str, styles: str, runtime: Iterable[str], *, preload: bool = False
) -> dict[str, str]:
    """`preload` is for a page that is sure to start a Python of its own."""
    hint = 'rel="preload" as="script" fetchpriority="low" ' if preload else ""
    links = "\n".join(f'<link {hint}href="{path}" data-runtime />' for path in runtime)
    mark = f'<meta name="sagline-release" content="{release}" />'
    return {
        "styles": f'{mark}<link rel="stylesheet" href="{styles}" />',
        "scripts": f'<script defer src="{script}"></script>\n{links}',
    }


def inline(script: str, styles: str, runtime: Iterable[str], notices: str) -> dict[str, str]:
    """The app comes before Python, so that it is drawn while the rest of the file is read."""
    icon = base64.b64encode((WEB / "static/icon.svg").read_bytes()).decode()
    # In a script, "<!--" would change how the HTML parser looks for the closing tag.
    scripts = [script.replace("<!--", r"\x3C!--"), *runtime]
    return {
        "icons": f'<link rel="icon" href="data:image/svg+xml;base64,{icon}" />',
        "styles": f"<style>{styles}</style>",
        "scripts": "\n".join(f"<script>{text}</script>" for text in scripts)
        + f'\n<pre id="sagline-licences" hidden>{html.escape(notices, quote=False)}</pre>'
        + '\n<template id="sagline-end"></template>',
    }


def data_block(element_id: str, data: object) -> str:
    text = json.dumps(data, separators=(",", ":")).replace("<", r"\u003c")
    return f'<script type="application/json" id="{element_id}">{text}</script>'
