"""What the tests in Chromium share."""

PHONE = {"width": 360, "height": 740}


def drop(tab, field, name, text):
    transfer = tab.evaluate_handle(
        """([name, text]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([text], name));
            return transfer;
        }""",
        [name, text],
    )
    tab.locator(f".drop:has(#{field})").dispatch_event("drop", {"dataTransfer": transfer})
