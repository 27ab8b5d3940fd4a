"""A served page, taken apart as a browser would."""

import json
from html.parser import HTMLParser

_WITHOUT_AN_END = ("img", "input", "link", "meta")


class Element:
    def __init__(self, tag, attributes):
        self.tag, self.attributes, self.children = tag, dict(attributes), []

    def __getitem__(self, name):
        return self.attributes[name]

    @property
    def text(self):
        pieces = (child if isinstance(child, str) else child.text for child in self.children)
        return " ".join(" ".join(pieces).split())

    def all(self, tag=None, **attributes):
        """The elements inside with this tag and these attributes; True stands for any value."""
        found = []
        for child in self.children:
            if isinstance(child, Element):
                found += [child] * child._is(tag, attributes) + child.all(tag, **attributes)
        return found

    def one(self, tag=None, **attributes):
        (element,) = self.all(tag, **attributes)
        return element

    def table(self, name):
        """Its rows, each by the headings."""
        head, *body = self.one("div", aria_label=name).all("tr")
        headings = head._cells()
        return [dict(zip(headings, row._cells(), strict=True)) for row in body]

    def chart(self, chart_id):
        return json.loads(self.one(id=chart_id)["data-figures"])

    def _cells(self):
        return [child.text for child in self.children if isinstance(child, Element)]

    def _is(self, tag, attributes):
        wanted = {name.replace("_", "-"): value for name, value in attributes.items()}
        return tag in (None, self.tag) and all(
            name in self.attributes and value in (True, self[name])
            for name, value in wanted.items()
        )


class _Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("document", {})]

    def handle_starttag(self, tag, attrs):
        element = Element(tag, attrs)
        self.open[-1].children.append(element)
        if tag not in _WITHOUT_AN_END:
            self.open.append(element)

    def handle_endtag(self, tag):
        assert self.open.pop().tag == tag

    def handle_data(self, data):
        self.open[-1].children.append(data)


def read(response, status=200):
    """Every page that a test reads must also be well formed, labelled and free of inline script."""
    assert (response.status_code, response.headers["content-type"]) == (
        status,
        "text/html; charset=utf-8",
    ), response.text
    parser = _Parser()
    parser.feed(response.text)
    (page,) = parser.open
    ids = [element["id"] for element in page.all(id=True)]
    assert len(ids) == len(set(ids))
    assert {label["for"] for label in page.all("label", **{"for": True})} <= set(ids)
    assert all(script["src"].startswith("/static/") for script in page.all("script"))
    assert not [name for each in page.all() for name in each.attributes if name.startswith("on")]
    return page
