"""One catalog row in every combination of options in which it is made."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.catalog.codes import Reading
from configurator.catalog.kind import Values
from configurator.catalog.library import Catalog
from configurator.catalog.rows import Row
from configurator.catalog.shelf import Shelf
from configurator.pricing.index import CostIndex
from configurator.products.binding import Sources
from configurator.products.job import Job, prepare
from configurator.products.registry import BY_NAME
from configurator.requirement.loading import load_requirement
from configurator.rulebook.evaluation import Evaluation, Indices
from configurator.rulebook.truth import Truth

# The rules say what is made, and how long a block is with its seals. Neither depends on the duty, but one is needed.
_ANY_DUTY = {"stroke": "100 mm", "mass": "1 kg", "motion": {"speed": "100 mm/s", "accel_time": "0.1 s"}}
_ANY_LAYOUT = {"linear_guide": {"guide": {"block_spacing": "500 mm"}}}


def catalog_job(catalog: Catalog, kind: str, reading: Reading | None = None) -> Job:
    """A job of which only the figures that rest on the catalog may be read."""
    requirement, _ = load_requirement({"product": kind, **_ANY_DUTY, **_ANY_LAYOUT.get(kind, {})})
    return prepare(requirement, Sources(catalog, CostIndex()), {kind: reading} if reading else {})


def part_name(kind: str) -> str:
    """What the rules call a part of this kind."""
    return next(iter(BY_NAME[kind].kinds))


@dataclass(frozen=True)
class Variants:
    """`places` has, for each option, the place of its value in each variant. `ordered` is what the original's code
    says besides its options, such as a length.
    """

    job: Job
    row: Row
    places: Mapping[str, Indices]
    ordered: Values

    @classmethod
    def of(cls, job: Job, row: Row, ordered: Values) -> "Variants":
        """Those that the job's order code, if it has one, leaves open. The plainest comes first."""
        problem, part = job.problem, part_name(row.manifest.kind.name)
        shelf = job.binding.shelves[part]
        coded = {f"{part}.{name}" for name in ("model", *shelf.kind.options, *shelf.kind.code_figures)}
        options = [each for each in problem.book.parts[part] if each in coded and each != f"{part}.blocks_per_rail"]
        fixed = job.binding.fixed | {f"{part}.model": [shelf.index(row)]}
        values = [np.asarray(fixed.get(each, range(len(problem.domains[each]))), np.intp) for each in options]
        grid = Evaluation(problem, {each: (axis, values[axis]) for axis, each in enumerate(options)})
        made = np.ones(grid.shape, bool)
        for check in problem.constraints:
            if check.role == "exists" and problem.book.scope(check.names) <= set(options):
                narrower = made & grid.allowed(check)
                # A quarantined row may still be the part to replace.
                made = narrower if narrower.any() or f"{part}.model" not in job.binding.fixed else made
        found = np.nonzero(made)
        return cls(job, row, {each: values[axis][found[axis]] for axis, each in enumerate(options)}, ordered)

    @property
    def part(self) -> str:
        return part_name(self.row.manifest.kind.name)

    @property
    def shelf(self) -> Shelf:
        return self.job.binding.shelves[self.part]

    @property
    def options(self) -> list[str]:
        """Their names as they stand in a code."""
        return [name for each in self.places if (name := each.partition(".")[2]) != "model"]

    def __len__(self) -> int:
        return len(self.places[f"{self.part}.model"])

    def __getitem__(self, name: str) -> NDArray[Any]:
        """For each variant: a name of the rules, which has a dot, or a column. NaN or '' where it is unknown."""
        value = self._evaluation[name] if "." in name else self.shelf.column(name)[self.shelf.index(self.row)]
        return self.each(value.yes if isinstance(value, Truth) else value)

    def each(self, value: Any) -> NDArray[Any]:
        """A value for each variant, also where it is the same for all."""
        return np.full(len(self), value)

    def only(self, which: NDArray[Any] | Sequence[int]) -> "Variants":
        """Some of them."""
        return replace(self, places={option: each[which] for option, each in self.places.items()})

    def settled(self) -> dict[str, str]:
        """The options that have one value in all of them."""
        places = {name: self.places[f"{self.part}.{name}"] for name in self.options}
        return {name: str(self[f"{self.part}.{name}"][0]) for name, each in places.items() if (each == each[0]).all()}

    @cached_property
    def _evaluation(self) -> Evaluation:
        return Evaluation(self.job.problem, {option: (0, each) for option, each in self.places.items()})
