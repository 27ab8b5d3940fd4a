"""The links of orders whose list, or form, has no place for them."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from changeover._formats.options import ROLE_OF_KEY, ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._model.checks import listed
from changeover._replanning.orders import Order, Orders, have_predecessors
from changeover._replanning.steps import steps_by_order

_KEPT = "these keep their links from the earlier plan, as the list has no column for them"
_LIKE_PRODUCT = "these need the tools that the orders of their product do"
_NO_TOOL = "nothing says which tools these need, so they are planned with none"
_NO_PAUSE = "these cannot pause, as no earlier job like them can"
_LONGEST_WAIT = "these get the longest wait of the earlier jobs like them"
_NO_STEPS = "these are planned as single jobs, though their product has orders with several steps"


class UsualLinks:
    """Fills links in from the `earlier` orders, whose tools have these names."""

    def __init__(
        self, earlier: Orders, tools: Iterable[str], options: ReadOptions, log: ReadingLog
    ) -> None:
        self._earlier, self._options, self._log = earlier, options, log
        self._tools = set(tools)
        self._spelling = {folded(tool): tool for tool in sorted(self._tools)}
        self._by_product: dict[str, list[Order]] = {}
        for order in earlier.values():
            self._by_product.setdefault(order.product, []).append(order)
        self._on_lines: dict[tuple[str | None, frozenset[str]], list[Order]] = {}
        self._has_tools = any(order.tools for order in earlier.values())
        self._are_products_tools = self._has_tools and all(
            folded(x.product) in map(folded, x.tools) for x in earlier.values()
        )

    def filled_in(self, orders: Orders, roles: Collection[str], place: str) -> Orders:
        """The `orders` speak for themselves in the columns with these `roles`."""
        filled, notes = Orders(), dict[str, list[str]]()
        chains = [[other, job] for job, order in orders.items() for other in order.after]
        if self._options.has_steps:
            chains += steps_by_order(self._earlier | orders).values()
        following = {job for chain in chains for job in chain[1:]}
        linked = {job for chain in chains if chain[1:] for job in chain}
        for job, order in orders.items():
            if job in self._earlier:
                order, said = _as_before(order, self._earlier[job], roles)
            else:
                order, said = self._like_its_product(order, roles, follows=job in following)
                is_alone = job not in linked and "after" not in roles and "step" not in roles
                if is_alone and any(x.after for x in self._by_product.get(order.product, [])):
                    said.append(_NO_STEPS)
            filled[job] = replace(order, tools=self._spelled(order.tools))
            for note in said:
                notes.setdefault(note, []).append(job)
        for note, jobs in notes.items():
            self._log.note(place, f"{note}: {listed(jobs)}")
        return filled

    def _like_its_product(
        self, order: Order, roles: Collection[str], *, follows: bool
    ) -> tuple[Order, list[str]]:
        """What mixing a product needs says little about filling it, so its own lines come first."""
        like, notes = self._on_lines_of(order, order.product), []
        if "tool" not in roles and self._has_tools:
            same = like or self._by_product.get(order.product, [])
            order = replace(order, tools=self._usual_tools(order, same))
            if order.tools or not same or any(x.tools for x in same):
                notes.append(_LIKE_PRODUCT if order.tools else _NO_TOOL)
        like = like or self._on_lines_of(order, None)
        if "pause" not in roles:
            if like and not any(x.values["can_pause"] for x in like):
                order = order.with_values(can_pause=False)
                notes.append(_NO_PAUSE)
            elif self._options.can_pause is False:
                order = order.with_values(can_pause=False)
        waits = (x.values["wait"] for x in like if x.after)
        if follows and "wait" not in roles and (wait := max(waits, default=0.0)):
            order = order.with_values(wait=wait)
            notes.append(_LONGEST_WAIT)
        return order, notes

    def _on_lines_of(self, order: Order, product: str | None) -> list[Order]:
        """The earlier jobs of a product, or of any, that share a line with the order."""
        key = product, (lines := frozenset(order.times))
        if key not in self._on_lines:
            jobs = self._earlier.values() if product is None else self._by_product.get(product, [])
            self._on_lines[key] = [x for x in jobs if not lines.isdisjoint(x.times)]
        return self._on_lines[key]

    def _usual_tools(self, order: Order, like: list[Order]) -> tuple[str, ...]:
        heading = folded(self._options.columns.get("tool", ""))
        own = [text for column, text in order.extra.items() if folded(column) == heading and text]
        shared = set.intersection(*(set(x.tools) for x in like)) if like else set()
        return (*own, *sorted(shared), *[order.product] * self._are_products_tools)

    def _spelled(self, tools: Iterable[str]) -> tuple[str, ...]:
        """Lists may differ in letter case, but must mean the same tool."""
        names = (x if x in self._tools else self._spelling.setdefault(folded(x), x) for x in tools)
        return tuple(dict.fromkeys(names))


def roles_in(orders: Orders, columns: Collection[str]) -> set[str]:
    """The links that a list speaks of. An export has them without the columns being named."""
    is_used = {
        "after": "step" not in columns and have_predecessors(orders),
        "tool": any(x.tools for x in orders.values()),
        "wait": any(x.values["wait"] for x in orders.values()),
        "pause": not all(x.values["can_pause"] for x in orders.values()),
    }
    return {*columns, *(role for role in is_used if is_used[role])}


def _as_before(order: Order, old: Order, roles: Collection[str]) -> tuple[Order, list[str]]:
    fields = [x for x in ("wait", "can_pause") if ROLE_OF_KEY.get(x, x) not in roles]
    kept = order.with_values(**{x: old.values[x] for x in fields})
    if "tool" not in roles:
        kept = replace(kept, tools=old.tools)
    is_other = kept.tools != order.tools or any(kept.values[x] != order.values[x] for x in fields)
    if "after" not in roles:
        kept = replace(kept, after=tuple(dict.fromkeys([*order.after, *old.after])))
        is_other |= kept.after != order.after and "step" not in roles
    return kept, [_KEPT] * is_other
