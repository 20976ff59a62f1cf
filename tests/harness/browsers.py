"""Find the browsers: those that a setting names, or else the machine's own."""

import os
import shutil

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
}


def setting_for(browser: str) -> str:
    return f"SAGLINE_{browser.upper()}"


def find_browser(browser: str) -> str | None:
    named = os.environ.get(setting_for(browser))
    return next(filter(None, map(shutil.which, [named] if named else NAMES[browser])), None)
