"""The build's own rules, on small inputs."""

import json
import re
import tomllib

import pytest

from web.build import library, pages
from web.build.tools import ROOT, BuildError

LIBRARY = {
    "app.py": b"import top\ndef later():\n    from pack import member, a_function\n    import net",
    "top.py": b"def _test():\n    import debugger\nif __name__ == '__main__':\n    import debugger",
    "pack/__init__.py": b"",
    "pack/member.py": b"try:\n    from . import sibling\nexcept ImportError:\n    import spare",
    "pack/sibling.py": b"import encodings",
    "pack/unused.py": b"",
    "encodings/__init__.py": b"",
    "encodings/cp1252.py": b"",
    "net.py": b"import socket",
    "socket.py": b"",
    "spare.py": b"",
    "debugger.py": b"",
}


def kept(*roots):
    return library.reachable(roots, LIBRARY) & set(map(library.module_name, LIBRARY))


def test_the_library_holds_what_any_import_can_reach_and_no_more():
    assert kept("app") == {
        *("app", "top", "pack", "pack.member", "pack.sibling", "spare"),
        *("encodings", "encodings.cp1252"),
    }


def test_what_the_package_itself_imports_is_always_held():
    source = b"def main():\n    import net\nif __name__ == '__main__':\n    import debugger"
    assert kept(*library.imports_of("sagline/cli.py", source)) == {"net", "socket", "debugger"}


def test_data_in_a_page_cannot_end_its_element():
    title = "</script><!-- scripts --><script>"
    block = pages.data_block("first", {"title": title})
    (text,) = re.fullmatch(r"<script[^<>]*>([^<]*)</script>", block).groups()
    assert json.loads(text) == {"title": title}


def test_a_lost_marker_stops_the_build():
    with pytest.raises(BuildError, match="lost its marker"):
        pages.fill("index.html", {"no such marker": ""})


def test_every_dependency_is_locked_to_one_version_and_no_host():
    wanted = json.loads((ROOT / "package.json").read_bytes())["devDependencies"]
    locked = json.loads((ROOT / "package-lock.json").read_bytes())["packages"]
    assert {name: locked[f"node_modules/{name}"]["version"] for name in wanted} == wanted
    assert [path for path, entry in locked.items() if "resolved" in entry] == []

    tools = tomllib.loads((ROOT / "pyproject.toml").read_text())["dependency-groups"]["dev"]
    lines = (ROOT / "requirements-dev.txt").read_text().splitlines()
    pins = [re.match(r"([\w-]+)==\d", line) for line in lines if not line.startswith("#")]
    assert all(pins)
    assert set(tools) <= {pin[1] for pin in pins}
