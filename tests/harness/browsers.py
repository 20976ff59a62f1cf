"""Find the browsers: those that a setting names, or else the machine's own."""

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

NAMES = {
    "chromium": (
        "chromium",
        "chromium-browser",
        "google-chrome",
        "chrome",
        "/Applications/Chromium.app/Contents/MacOS/Chromium",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    ),
    "firefox": (
        "firefox-esr",
        "firefox",
        "/Applications/Firefox.app/Contents/MacOS/firefox",
        r"C:\Program Files\Mozilla Firefox\firefox.exe",
    ),
    "webkit": ("WebKitWebDriver",),
    "shell": ("chromium-headless-shell",),
}


def setting_for(browser: str) -> str:
    return f"SAGLINE_{browser.upper()}"


def find_browser(browser: str) -> str | None:
    if browser == "webkit" and not shutil.which("xvfb-run"):
        return None  # It cannot run without a display.
    named = os.environ.get(setting_for(browser))
    return next(filter(None, map(shutil.which, [named] if named else NAMES[browser])), None)


def lightest_chromium() -> str | None:
    """Its headless shell has no window to draw around a page, which saves a third of the time."""
    is_named = os.environ.get(setting_for("chromium"))
    return (not is_named and find_browser("shell")) or find_browser("chromium")


def visit_in_firefox(visit: str, task: dict[str, Any]) -> Any:
    """What one of the visits of firefox.js saw."""
    command = ["node", str(Path(__file__).with_name("firefox.js"))]
    order = {**task, "firefox": find_browser("firefox"), "visit": visit}
    return json.loads(subprocess.check_output(command, input=json.dumps(order).encode()))
