import shutil
from contextlib import ExitStack, nullcontext

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.needs import skip_for_lack_of
from tests.support.polling import PATIENCE_SECONDS

_BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")


# Playwright's event loop holds this thread, so it must not outlive the tests that use it.
@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, _BROWSERS)), None)
    if path is None:
        skip_for_lack_of("Chromium")
    expect.set_options(timeout=1000 * PATIENCE_SECONDS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])


@pytest.fixture
def open_tab(browser, stack):
    """Starts a server, and gives a tab on it. `tab.faults` must be empty when the test ends.

    A fault is a console error or warning, an alert, or a request to any other origin.
    """
    contexts, faults = [], []

    def on_console(message):
        if message.type in ("error", "warning"):
            faults.append(message.text)

    def on_dialog(dialog):
        if dialog.type != "confirm":
            faults.append(f"{dialog.type}: {dialog.message}")
        dialog.accept()

    def open_(*server_arguments, through=nullcontext, **options):
        url = proxies.enter_context(through(stack.start_server(*server_arguments).url))
        own = (f"{url}/", f"blob:{url}/", "data:")
        context = browser.new_context(base_url=url, reduced_motion="reduce", **options)
        context.set_default_timeout(1000 * PATIENCE_SECONDS)
        context.on("console", on_console)
        context.on("dialog", on_dialog)
        context.on("weberror", lambda error: faults.append(str(error.error)))
        context.on("request", lambda sent: sent.url.startswith(own) or faults.append(sent.url))
        contexts.append(context)
        tab = context.new_page()
        tab.faults = faults
        return tab

    with ExitStack() as proxies:
        yield open_
        for context in contexts:
            context.close()
    assert faults == []
