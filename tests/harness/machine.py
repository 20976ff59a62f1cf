"""Set a machine up for the tests: the locked Python tools in .venv, and three browsers."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from tests.harness.browsers import find_browser, setting_for
from web.build.tools import ROOT, BuildError, digest

VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
DEBIAN_PACKAGES = {
    "chromium": "chromium",
    "firefox": "firefox-esr",
    "webkit": "webkit2gtk-driver xvfb xauth",
    "shell": "chromium-headless-shell",
}


def succeeds(*command: str | Path) -> bool:
    return subprocess.run(command, cwd=ROOT).returncode == 0


def install_python_tools() -> None:
    lock = ROOT / "requirements-dev.txt"
    stamp = VENV / f"installed-{digest(lock.read_bytes())}"
    if stamp.exists() and PYTHON.exists():
        return
    print("Installing the Python tools into .venv", flush=True)
    for old in VENV.glob("installed-*"):
        old.unlink()
    if not succeeds(sys.executable, "-m", "venv", VENV):
        raise BuildError("No .venv could be made. On Debian or Ubuntu, install python3-venv.")
    if not succeeds(PYTHON, "-m", "pip", "install", "-q", "--no-compile", "--no-deps", "-r", lock):
        raise BuildError("pip could not install requirements-dev.txt, as it says above.")
    stamp.touch()


def install_chromium() -> None:
    """The machine's own Chromium, or else Playwright's, which needs no special rights."""
    if not (_have("chromium") or succeeds(PYTHON, "-m", "playwright", "install", "chromium")):
        raise BuildError(_advice("chromium"))
    _have("shell")  # The tests are quicker with it, and pass without it.


def install_for_smoke_tests(browser: str) -> None:
    if _have(browser):
        return
    if os.environ.get("CI"):
        raise BuildError(_advice(browser))
    print(f"{_advice(browser)} Until then its test is skipped.", flush=True)


def _have(browser: str) -> bool:
    if find_browser(browser):
        return True
    if named := os.environ.get(setting_for(browser)):
        raise BuildError(f"{setting_for(browser)} names {named}, which is not a program.")
    _apt_install(*DEBIAN_PACKAGES[browser].split())
    return find_browser(browser) is not None


def _apt_install(*packages: str) -> None:
    if not shutil.which("apt-get"):
        return
    apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    if os.geteuid() != 0:
        if not shutil.which("sudo"):
            return
        # With nobody at a terminal, sudo must not wait for a password.
        apt = ["sudo", *([] if sys.stdin.isatty() else ["-n"]), *apt]
    print(f"Installing {', '.join(packages)} with apt-get", flush=True)
    succeeds(*apt, "update")
    succeeds(*apt, "install", "-y", "--no-install-recommends", *packages, "fonts-dejavu-core")


def _advice(browser: str) -> str:
    return (
        f"{browser.title()} was not found, and could not be installed. Install it (on Debian: "
        f"sudo apt-get install {DEBIAN_PACKAGES[browser]}), or set {setting_for(browser)} to it."
    )
