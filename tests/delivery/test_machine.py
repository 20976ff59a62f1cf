"""`npm test` on a machine with no browser, played by a PATH of small scripts."""

import os
import shutil

import pytest

from tests.harness import browsers, machine
from web.build.tools import BuildError

pytestmark = pytest.mark.skipif(os.name == "nt", reason="apt-get is not for Windows")


@pytest.fixture
def program(tmp_path, monkeypatch):
    """`program(name, script)` puts a program on an otherwise bare PATH."""

    def add(name, script):
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)

    for name in ("env", "cp"):
        (tmp_path / name).symlink_to(shutil.which(name))
    monkeypatch.setenv("PATH", str(tmp_path))
    for name in ("CI", "SAGLINE_CHROMIUM", "SAGLINE_FIREFOX", "SAGLINE_WEBKIT"):
        monkeypatch.delenv(name, raising=False)
    names = {"chromium": ["chromium"], "firefox": ["firefox-esr"], "shell": ["headless"]}
    monkeypatch.setattr(browsers, "NAMES", names)
    add("python", "exit 1")  # Playwright's own download fails too.
    monkeypatch.setattr(machine, "PYTHON", tmp_path / "python")
    return add


@pytest.mark.parametrize("user", [0, 1000])
def test_a_missing_browser_is_installed(program, monkeypatch, tmp_path, user):
    monkeypatch.setattr(os, "geteuid", lambda: user)
    program("sudo", f'[ "$1" = -n ] && shift; : > "{tmp_path}/asked"; exec "$@"')
    program("apt-get", 'case "$*" in *install*chromium*) cp "$0" "${0%/*}/chromium";; esac')
    machine.install_chromium()
    assert browsers.find_browser("chromium") == str(tmp_path / "chromium")
    assert (tmp_path / "asked").exists() == (user != 0)


def test_where_it_cannot_be_the_message_gives_the_cure(program, monkeypatch, capsys):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    program("apt-get", "exit 100")
    with pytest.raises(BuildError, match=r"apt-get install chromium\), or set SAGLINE_CHROMIUM"):
        machine.install_chromium()
    machine.install_for_smoke_tests("firefox")
    assert "its test is skipped" in capsys.readouterr().out
    monkeypatch.setenv("CI", "true")
    with pytest.raises(BuildError, match="firefox-esr"):
        machine.install_for_smoke_tests("firefox")


def test_webkit_is_installed_with_its_display(program, monkeypatch, tmp_path):
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    monkeypatch.setitem(browsers.NAMES, "webkit", ["WebKitWebDriver"])
    program("WebKitWebDriver", "")
    program("apt-get", 'case "$*" in *webkit2gtk-driver\\ xvfb*) cp "$0" "${0%/*}/xvfb-run";; esac')
    assert browsers.find_browser("webkit") is None
    machine.install_for_smoke_tests("webkit")
    assert browsers.find_browser("webkit") == str(tmp_path / "WebKitWebDriver")


def test_the_headless_shell_is_preferred_unless_a_browser_is_named(program, monkeypatch, tmp_path):
    program("chromium", "")
    assert browsers.lightest_chromium() == str(tmp_path / "chromium")
    program("headless", "")
    assert browsers.lightest_chromium() == str(tmp_path / "headless")
    monkeypatch.setenv("SAGLINE_CHROMIUM", "chromium")
    assert browsers.lightest_chromium() == str(tmp_path / "chromium")


def test_a_wrong_setting_is_named(program, monkeypatch):
    monkeypatch.setenv("SAGLINE_CHROMIUM", "/no/such/browser")
    with pytest.raises(BuildError, match="SAGLINE_CHROMIUM names /no/such/browser"):
        machine.install_chromium()
