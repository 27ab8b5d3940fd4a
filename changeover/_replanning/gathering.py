"""Gathering a replan's orders from the earlier plan, its list, and what is added."""

from dataclasses import replace
from math import isnan

from msgspec import structs

from changeover._formats.job_lists import typed_ids
from changeover._formats.options import ReadOptions
from changeover._formats.reading import Source
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.changeovers.matching import families_of, suggestion
from changeover._formats.tables.lines.line_options import LineOptions
from changeover._model.checks import listed, shown
from changeover._model.errors import InputError
from changeover._model.features import Feature
from changeover._model.instance import Instance, data_of, provenance_of
from changeover._model.provenance import Provenance
from changeover._replanning.changeovers import spelled_as_in
from changeover._replanning.inheriting import inherited_tables
from changeover._replanning.listing import Listing, read_listing
from changeover._replanning.news import News, TypedOrder
from changeover._replanning.orders import Order, Orders, have_predecessors, with_rush_weights
from changeover._replanning.products import Products
from changeover._replanning.progress import Tracker
from changeover._replanning.stages import kept_to
from changeover._replanning.standing import Progress
from changeover._replanning.steps import steps_by_order
from changeover._replanning.usual_links import UsualLinks
from changeover._replanning.verdicts import check_order, verdicts_by_hand


class Gathering:
    """Reads the news about orders.

    Attributes:
        known: The tables and options that the new instance will remember.
        instances: Those that have the changeovers where there are no tables, the newest last.
        tracker: The earlier plan, with its orders as they are on the new `lines`.
        has_new_rush: Whether the news makes any order a rush order.
    """

    def __init__(
        self, earlier: Instance, tracker: Tracker, news: News, options: ReadOptions, log: ReadingLog
    ) -> None:
        self._news, self._options, self._log = news, options, log
        known = inherited_tables(earlier, news, options, log)
        self.known: Provenance = structs.replace(known, summary=None)
        self.instances, self.has_new_rush = [earlier], False
        self._listing = None if news.orders is None else self._read(news.orders, is_whole=True)
        whole = self._listing.instance if self._listing else None
        has_names = whole is not None and Feature.NAMED_LINES in data_of(whole).features
        named = data_of(whole).line_names if whole and has_names else []
        self.lines = LineOptions([*dict.fromkeys([*options.known_lines, *named])], options)
        if len(self.lines.names) > 1 or options.known_lines:
            self._options = replace(
                options, known_lines=tuple(self.lines.names), lines=self.lines.names
            )
        self._added: list[Listing] = []
        for source in news.add:
            # Its orders may come after those of the other lists.
            self._options = replace(self._options, known_jobs=tuple(self._ids_so_far()))
            self._added.append(self._read(source, is_whole=False))
        self.tracker = replace(tracker, orders=self._carried(earlier, tracker.orders))
        self.products = Products(
            earlier, self.tracker.orders, self.known, self.lines.names, self._options, log
        )
        self._usual = UsualLinks(self.tracker.orders, tracker.copies, self._options, log)

    @property
    def tool_copies(self) -> dict[str, int]:
        """Those of the plan, and of a list that has tools which the plan lacks."""
        lists = [x.instance for x in (*self._added, self._listing) if x and x.instance]
        given = {tool: count for x in lists for tool, count in x.tool_copies.items()}
        known = {folded(tool) for tool in self.tracker.copies}
        new = {x: count for x, count in given.items() if count > 1 and folded(x) not in known}
        return new | dict(self.tracker.copies)

    def progress(self) -> Progress:
        listing = self._listing and replace(self._listing, orders=self._fitted(self._listing))
        added = self._added_orders()
        closed = self.known.closed | (listing.closed if listing else {})
        ids = [*dict.fromkeys([*self.tracker.orders, *self._listed_as_open(), *added])]
        steps = self._steps_among([*dict.fromkeys([*ids, *closed])], listing, added)
        by_hand = verdicts_by_hand(self._news, ids, closed, steps, self._options)
        progress = self.tracker.progress(listing, added, by_hand)
        for name in typed_ids(self._news.rush, "rush", [*progress.orders, *steps]):
            # An order is rushed by its last step, which pulls the others ahead.
            own = steps.get(name, [name])
            job = next((x for x in reversed(own) if x in progress.orders), own[-1])
            check_order(job, "rush", [*progress.orders], progress.closed, self._options)
            progress.orders[job] = progress.orders[job].knowing(is_rush=True)
        for job, order in progress.orders.items():
            old = self.tracker.orders.get(job)
            self.has_new_rush |= order.known.is_rush and not (old and old.known.is_rush)
            if order.known.is_rush and isnan(order.values["due"]):
                progress.orders[job] = order.with_values(due=self.tracker.now)
        progress.orders = with_rush_weights(progress.orders)
        return progress

    def _ids_so_far(self) -> list[str]:
        """Those of the earlier orders and of the lists that have been read, open or not."""
        lists = filter(None, (self._listing, *self._added))
        in_lists = (job for each in lists for job in (*each.orders, *each.closed))
        return [*dict.fromkeys([*self._options.known_jobs, *in_lists])]

    def _steps_among(
        self, ids: list[str], listing: Listing | None, added: Orders
    ) -> dict[str, list[str]]:
        """Where no job is after another, a slash in an id need not mean a step."""
        lists = self.tracker.orders, added, listing.orders if listing else {}
        has_links = any(map(have_predecessors, lists))
        return steps_by_order(ids) if has_links or self.tracker.has_steps else {}

    def _read(self, source: Source | Instance, *, is_whole: bool) -> Listing:
        """Read a list, and take over the tables that came with it."""
        setups, given = self._news.setups if is_whole else None, self._news.reading
        if not is_whole and self._news.orders is not None:
            given = ReadOptions()  # the given sheet and columns need fit only the whole list
        listing = read_listing(source, setups, self.known, given, self._options, self._log)
        # A few more orders seldom have all the columns of the whole list.
        if is_whole and listing.lacks:
            reason = f"it is read without {listed(listing.lacks)}, which the earlier list had"
            self._log.note(listing.name, reason)
        if listing.instance is None:
            return listing
        own = provenance_of(listing.instance)
        if listing.has_own_setups:
            self.instances.append(listing.instance)
        if own.setups is not None or (is_whole and listing.has_own_setups):
            self.known = structs.replace(self.known, setups=own.setups)
        if is_whole:
            with_quantities = own if own.quantity_heading else self.known
            self.known = structs.replace(
                self.known,
                rates=own.rates or self.known.rates,
                quantity_heading=with_quantities.quantity_heading,
                quantity_unit=with_quantities.quantity_unit,
                summary=own.summary,
            )
        return listing

    def _carried(self, earlier: Instance, orders: Orders) -> Orders:
        """The earlier orders. One that takes as long on every line can run on a new one too."""
        old_lines = data_of(earlier).line_names
        families = data_of(earlier).job_families or earlier.ids
        new_lines = [] if self.known.rates else [x for x in self.lines.names if x not in old_lines]
        carried, can_pause = {}, self._news.reading.can_pause
        for (job, order), family in zip(orders.items(), families, strict=True):
            times = order.times
            if new_lines and len(times) == len(old_lines) and len(set(times.values())) == 1:
                order = replace(order, times=times | dict.fromkeys(new_lines, times[old_lines[0]]))
            if self.known.setups is None:
                # Without tables, a family stands for a product and its own setup together.
                order = order.knowing(product=family, own_setup=0.0)
            if can_pause is not None and not self._options.columns.get("pause"):
                order = order.with_values(can_pause=can_pause)
            carried[job] = order
        return carried

    def _fitted(self, listing: Listing) -> Orders:
        """A list's orders with the plan's spelling of their products, and on the plan's lines."""
        orders, products = {}, self._products_of(listing)
        for (job, order), product in zip(listing.orders.items(), products, strict=True):
            order = order.knowing(product=product)
            if self.known.setups is None and order.known.own_setup:
                if not listing.has_own_setups:
                    hint = self._options.hint("setups")
                    reason = f"its own setups need the changeovers of {hint}"
                    raise InputError(f"{listing.name}: {reason}", field="setups")
                order = order.knowing(own_setup=0.0)
            orders[job] = order if listing.names_lines else self._on_lines(listing, job, order)
        return self._usual.filled_in(orders, listing.roles, listing.name)

    def _on_lines(self, listing: Listing, job: str, order: Order) -> Order:
        """An order of a list that names no lines, on those that can run it."""
        stage = self.products.stages.of(job, order.product, listing.name)
        if listing.has_rates:
            return kept_to(stage, job, order)
        return self.products.on_like_lines(job, order, stage)

    def _products_of(self, listing: Listing) -> list[str]:
        given = [order.product for order in listing.orders.values()]
        if self.known.setups is not None:
            names = self.products.names
            return families_of([*names, *given], names)[len(names) :]
        if listing.has_own_setups and listing.instance is not None:
            return list(data_of(listing.instance).job_families or listing.orders)
        known = spelled_as_in(self.instances, given)
        old = {job: order.product for job, order in self.tracker.orders.items()}
        # A list without products, or for changeovers by job, says nothing new of an order's family.
        is_by_job = data_of(self.instances[0]).family_names is None
        return [
            old[job] if job in old and (is_by_job or name == job) else known.get(name, name)
            for job, name in zip(listing.orders, given, strict=True)
        ]

    def _listed_as_open(self) -> list[str]:
        """The list's orders, without the closed ones that it cannot bring back."""
        if self._listing is None:
            return []
        listing, closed = self._listing, self.known.closed
        return [x for x in listing.orders if x not in closed or listing.reopens(closed[x])]

    def _added_orders(self) -> Orders:
        pairs: list[tuple[str, str, Order]] = [
            (each.name, job, order)
            for each in self._added
            for job, order in self._fitted(each).items()
        ]
        for typed in self._news.typed_orders:
            order = self._after_those_typed(typed, [job for _, job, _ in pairs])
            pairs.append(("job", typed.job, order))
        taken, added = {*self.tracker.orders, *self._listed_as_open()}, {}
        for place, job, order in pairs:
            if job in taken or job in added:
                field = "job" if place == "job" else "add"
                raise InputError(f"{place}: there is a job {shown(job)} already", field=field)
            added[job] = order.knowing(is_added=True)
        typed_in = {typed.job: added[typed.job] for typed in self._news.typed_orders}
        return added | self._usual.filled_in(typed_in, (), "New orders")

    def _after_those_typed(self, typed: TypedOrder, added: list[str]) -> Order:
        """A typed order with its predecessors, of which an order stands for its last step."""
        order = self.products.order_of(typed)
        if not typed.after:
            return order
        ids = [*dict.fromkeys([*self._ids_so_far(), *added])]
        steps = steps_by_order(ids)
        after = [steps.get(x, [x])[-1] for x in typed_ids([typed.after], "after", [*ids, *steps])]
        if unknown := [job for job in after if job not in ids]:
            reason = f"there is no order {shown(unknown[0])}{suggestion(unknown[0], ids)}"
            raise InputError(f"after: {reason}", field="after")
        return replace(order, after=tuple(after))
