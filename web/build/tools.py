"""What every step of the build uses: places, other programs and a cache."""

import hashlib
import json
import os
import shutil
import subprocess
from collections.abc import Callable, Mapping
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WEB = ROOT / "web"
MODULES = ROOT / "node_modules"
CACHE = ROOT / ".cache"


class BuildError(Exception):
    """The build cannot go on. The message says why."""


def run(*command: str | Path, stdin: bytes = b"", env: Mapping[str, str] | None = None) -> bytes:
    """What a program prints. Its complaints go straight to the terminal."""
    program = shutil.which(command[0])
    if program is None:
        raise BuildError(f"{command[0]} was not found. Install Node.js 20.19 or later, with npm.")
    done = subprocess.run(
        [program, *command[1:]],
        input=stdin,
        stdout=subprocess.PIPE,
        cwd=ROOT,
        env={**os.environ, **(env or {})},
    )
    if done.returncode:
        raise BuildError(f"A step of the build failed in {Path(program).name}, as it says above.")
    return done.stdout


def install_node_modules() -> None:
    """Install the locked npm packages, unless they are there."""
    record = MODULES / ".package-lock.json"
    installed = json.loads(record.read_bytes())["packages"] if record.exists() else {}
    locked = json.loads((ROOT / "package-lock.json").read_bytes())["packages"]
    wanted = {path: entry for path, entry in locked.items() if path and not entry.get("optional")}
    if any(installed.get(path, {}).get("version") != wanted[path]["version"] for path in wanted):
        print("Installing the npm packages", flush=True)
        run("npm", "ci", "--include=dev", "--ignore-scripts")


def digest(*contents: bytes) -> str:
    return hashlib.sha256(b"".join(hashlib.sha256(c).digest() for c in contents)).hexdigest()[:12]


def write_whole(path: Path, content: bytes) -> None:
    """Write so that a reader, or another build, never sees half a file."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    partial.write_bytes(content)
    partial.replace(path)


def cached(name: str, inputs: list[bytes], make: Callable[[], bytes]) -> bytes:
    """The result of `make`, kept for as long as `inputs` and the npm packages stay the same."""
    key = digest((ROOT / "package-lock.json").read_bytes(), *inputs).encode()
    path = CACHE / "build" / name
    kept = path.read_bytes() if path.exists() else b""
    if kept.startswith(key):
        return kept[len(key) :]
    content = make()
    write_whole(path, key + content)
    return content


def files_under(folder: Path, pattern: str = "*") -> dict[str, bytes]:
    paths = sorted(path for path in folder.rglob(pattern) if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
