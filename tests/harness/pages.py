"""Chromium, and Sagline's page in it."""

import sys
from contextlib import contextmanager
from urllib.parse import urlsplit

from playwright.sync_api import sync_playwright

from harness.browsers import find_browser
from harness.sites import built_dist, serving_in_subfolder
from web.build.tools import MODULES

TIMEOUT_MS = 60_000
LAPTOP = {"width": 1280, "height": 800}
CHROMIUM_FLAGS = ["--disable-gpu", "--disable-quic"]


@contextmanager
def chromium(path=None):
    """Without a `path` it is the whole browser, as users have it."""
    with sync_playwright() as playwright:
        path = path or find_browser("chromium")
        browser = playwright.chromium.launch(executable_path=path, args=CHROMIUM_FLAGS)
        try:
            yield browser
        finally:
            browser.close()


def open_context(browser, report, **options):
    """A fresh profile that reports uncaught errors, logged errors and requests to other hosts."""

    def check_message(message):
        # Chromium asks every site for an icon, the tests' own bare pages too.
        if message.type == "error" and not message.location["url"].endswith("/favicon.ico"):
            report(f"console.error: {message.text} ({message.location['url'][:200]})")

    def check_request(request):
        url = urlsplit(request.url)
        if url.scheme.startswith("http") and url.hostname not in ("127.0.0.1", "localhost"):
            report(f"request to another host: {request.url}")

    context = browser.new_context(**{"viewport": LAPTOP, "service_workers": "block", **options})
    context.set_default_timeout(TIMEOUT_MS)
    # As for an installed app, so that the notice of a refusal floats over no other test's work.
    context.add_init_script("if (navigator.storage) navigator.storage.persist = async () => true")
    context.on("weberror", lambda event: report(f"uncaught: {event.error.stack or event.error}"))
    context.on("console", check_message)
    context.on("request", check_request)
    return context


def wait_until_live(page):
    """Wait until the page's Python has answered."""
    page.wait_for_function("window.sagline !== undefined")
    page.evaluate("sagline.solve({span: 10, cable: {weight: 1}, given: {sag: 1}}).then(() => {})")


@contextmanager
def live_page(**options):
    """For scripts: the app with its Python started. `options` are those of a Playwright context."""
    with serving_in_subfolder(built_dist()) as site, chromium() as browser:
        context = open_context(browser, lambda fault: print(fault, file=sys.stderr), **options)
        page = context.new_page()
        page.goto(site)
        wait_until_live(page)
        yield page


def serious_axe_findings(page, within=None):
    """The serious and critical findings of axe-core in a page, or `within` a CSS selector."""
    if not page.evaluate("'axe' in window"):
        page.evaluate((MODULES / "axe-core/axe.min.js").read_text("utf-8") + ";0")
    report = page.evaluate(
        "(within) => axe.run(within ?? document, {resultTypes: ['violations'], iframes: false})",
        within,
    )
    return [
        f"{violation['id']}: {node['target']}: {node['failureSummary']}"
        for violation in report["violations"]
        for node in violation["nodes"]
        if node["impact"] in ("serious", "critical")
    ]


@contextmanager
def python_held(page):
    """Within it, no call reaches Python, as in a long solve. They all do afterwards.

    From then on, the page's `sentToPython` lists their methods.
    """
    page.evaluate(
        """() => {
            const post = Worker.prototype.postMessage;
            let held = [];
            window.sentToPython = [];
            Worker.prototype.postMessage = function (message, ...ports) {
                sentToPython.push(message.method);
                if (held && message.method) held.push(() => post.call(this, message));
                else post.call(this, message, ...ports);
            };
            window.releasePython = () => {
                held.forEach((send) => send());
                held = null;
            };
        }"""
    )
    try:
        yield
    finally:
        page.evaluate("releasePython()")
