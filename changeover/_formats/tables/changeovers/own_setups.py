"""Adding each job's own setup to the changeovers between products."""

from collections import Counter

import numpy as np

from changeover._model.checks import Times


class SetupGroups:
    """The families of an instance: its products, split where their jobs' own setups differ.

    Args:
        labels: Each job's product, or its id where changeovers are by job.
        products: The rows of the tables of changeovers.
        own: Each job's own setup, if there are any.

    Attributes:
        of_job, names: The arguments `families` and `family_names` of `Instance`.
    """

    def __init__(self, labels: list[str], products: list[str], own: Times | None) -> None:
        row_of = {name: row for row, name in enumerate(products)}
        self._rows, self._own = np.array([row_of[label] for label in labels]), own
        self._tables: dict[int, Times] = {}
        self.of_job, self.names = labels, products
        if own is not None:
            pairs = list(zip(labels, own.tolist(), strict=True))
            sizes = Counter(label for label, _ in set(pairs))
            self.of_job = [f"{x} (setup {time:.15g})" if sizes[x] > 1 else x for x, time in pairs]
            self.names = list(dict.fromkeys(self.of_job))

    def table(self, between: Times) -> Times:
        """The setups between the families, given those between the products."""
        if self._own is None:
            return between
        if id(between) not in self._tables:
            job_of = {group: job for job, group in enumerate(self.of_job)}
            jobs = [job_of[name] for name in self.names]
            rows = self._rows[jobs]
            self._tables[id(between)] = between[np.ix_(rows, rows)] + self._own[jobs]
        return self._tables[id(between)]

    def initial(self, by_product: Times) -> Times:
        """Each job's setup if it runs first, given the changeover to each product."""
        initial: Times = by_product[self._rows]
        return initial if self._own is None else initial + self._own
