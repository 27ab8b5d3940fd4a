// Brings the parts of the page marked data-region up to date from a newer copy of the page.

const served = new Map(
  [...document.querySelectorAll("[data-region]")].map((region) => [region.id, region.outerHTML]),
);

export function parsePage(html) {
  return new DOMParser().parseFromString(html, "text/html");
}

export function updateRegions(page) {
  for (const fresh of page.querySelectorAll("[data-region]")) {
    const old = document.getElementById(fresh.id);
    if (!old || served.get(fresh.id) === fresh.outerHTML) continue;
    served.set(fresh.id, fresh.outerHTML);
    // A chart stays in place, and so keeps its zoom.
    if (old.dataset.chart) old.dataset.figures = fresh.dataset.figures;
    else replace(old, fresh);
  }
  document.dispatchEvent(new Event("regions-updated"));
}

// For a newer copy that is the whole page: a chart that will never have figures goes, card and all.
export function dropLostRegions(page) {
  for (const region of document.querySelectorAll("[data-region]")) {
    if (!page.getElementById(region.id)) (region.closest(".card") ?? region).remove();
  }
}

function replace(old, fresh) {
  const focused = old.contains(document.activeElement) && selectorOf(document.activeElement);
  const scrolls = [...old.querySelectorAll(".scroll")].map((box) => [box.scrollLeft, box.scrollTop]);
  old.replaceWith(fresh);
  fresh.querySelectorAll(".scroll").forEach((box, at) => box.scrollTo(...(scrolls[at] ?? [0, 0])));
  if (focused) fresh.querySelector(focused)?.focus({ preventScroll: true });
}

function selectorOf(element) {
  const name = ["id", "href", "aria-label"].find((each) => element.hasAttribute(each));
  return name && `[${name}="${CSS.escape(element.getAttribute(name))}"]`;
}
