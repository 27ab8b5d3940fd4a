"""What the tests in Chromium share."""

PHONE = {"width": 360, "height": 740}


def once_loaded(locator):
    """Playwright sends keys and events also to a page that waits for its scripts to show."""
    locator.wait_for(state="attached")
    locator.page.wait_for_load_state()
    return locator


def drop(tab, field, name, text, *more):
    """Drop a file on a box, together with any `more` pairs of a name and a text."""
    box = once_loaded(tab.locator(f".drop:has(#{field})"))
    transfer = tab.evaluate_handle(
        """(files) => {
            const transfer = new DataTransfer();
            for (const [name, text] of files) transfer.items.add(new File([text], name));
            return transfer;
        }""",
        [[name, text], *map(list, more)],
    )
    box.dispatch_event("drop", {"dataTransfer": transfer})
