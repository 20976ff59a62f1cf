"""Fixtures for tests in a real Chromium, with the real build and real Pyodide."""

from contextlib import ExitStack

import pytest
from playwright.sync_api import expect

from harness.browsers import lightest_chromium
from harness.edits import FIRST
from harness.pages import LAPTOP, TIMEOUT_MS, chromium, open_context, wait_until_live
from harness.sites import built_dist, serving, serving_in_subfolder

expect.set_options(timeout=TIMEOUT_MS)


@pytest.fixture(scope="session")
def dist():
    return built_dist()


@pytest.fixture(scope="session")
def site(dist):
    """The URL of the built site, in a sub-folder of its host."""
    with serving_in_subfolder(dist) as url:
        yield url


@pytest.fixture(scope="session")
def serve():
    """`serve(folder)` gives the URL of a folder on a new origin."""
    with ExitStack() as servers:
        yield lambda folder: servers.enter_context(serving(folder))


@pytest.fixture(scope="session")
def browser():
    with chromium(lightest_chromium()) as started:
        yield started


@pytest.fixture(scope="session")
def fault_log():
    return []


@pytest.fixture(autouse=True)
def faults(fault_log):
    """Errors in any page, and requests to other hosts. Any that are left fail the test."""
    yield fault_log
    left = fault_log.copy()
    fault_log.clear()
    assert not left, "\n".join(left)


@pytest.fixture
def new_context(browser, faults):
    """`new_context(**options)` gives a fresh profile that lasts for the test."""
    with ExitStack() as contexts:
        yield lambda **options: contexts.enter_context(
            open_context(browser, faults.append, **options)
        )


@pytest.fixture
def page(new_context):
    return new_context().new_page()


@pytest.fixture(scope="session")
def shared_page(browser, site, fault_log):
    with open_context(browser, fault_log.append) as context:
        shared = context.new_page()
        shared.goto(site)
        wait_until_live(shared)
        yield shared


@pytest.fixture
def app(shared_page):
    """The app on its first example, with Python started. Tests share it, and its storage."""
    shared_page.set_viewport_size(LAPTOP)
    shared_page.emulate_media(
        media="null",
        color_scheme="light",
        reduced_motion="null",
        forced_colors="null",
        contrast="null",
    )
    shared_page.mouse.up()
    shared_page.keyboard.press("Escape")
    shared_page.evaluate(
        """async (first) => {
            for (const dialog of document.querySelectorAll("dialog[open]")) dialog.close();
            document.activeElement?.blur();
            await sagline.open(first);
            scrollTo(0, 0);
        }""",
        FIRST,
    )
    return shared_page
