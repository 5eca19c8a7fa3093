"""For every value of an option that leads to no valid configuration: the check that rules it out."""

import math
from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.rulebook.book import TOTAL_COST, Check
from configurator.rulebook.evaluation import Evaluation, Indices, Problem
from configurator.rulebook.truth import everywhere
from configurator.solver.combining.candidates import Candidates
from configurator.solver.combining.ranges import possibly_allowed, ranges_over
from configurator.solver.options.costs import by_value
from configurator.solver.tables.blocks import over_blocks
from configurator.solver.tables.memo import remembered
from configurator.solver.tables.space import Space
from configurator.solver.tables.tabulation import built, local_spaces, own_checks, with_costs

_TRIES = 6


class Obstacles:
    """The check that rules a value out.

    Checks are applied one after another: what the makers build, the user's pins, the design rules, what is on
    offer, and last the advice. A value's obstacle is the check that removes its last configuration.
    """

    def __init__(self, problem: Problem, deadline: float = math.inf) -> None:
        self.problem, self.deadline = problem, deadline
        roles = ("exists", "pin", "design", "offer")
        self.checks = sorted(
            problem.constraints,
            key=lambda each: (each.id in problem.kept, roles.index(each.role), problem.is_asked(each)),
        )
        self._parts: dict[tuple[str, ...], tuple[Space, list[tuple[str, Any]]]] = {}

    def of(self, names: Sequence[str], without: Collection[str] = ()) -> dict[str, dict[Any, Check | None]]:
        """For each value that the makers build: its obstacle, or None if it lies only in how parts combine."""
        found: dict[str, dict[Any, Check | None]] = {}
        for options in self.problem.parts:
            if own := [name for name in names if self.problem.book.scope_of(name) <= set(options)]:
                space, factors = self._parts.get(options) or self._parts.setdefault(options, self._factors(options))
                if space.empty:
                    found |= {name: {} for name in own}
                    continue
                kept = [table for name, table in factors if name not in without]
                for name, reached in by_value(self.problem, space, own, kept, np.minimum, np.maximum).items():
                    checks = {
                        value: self.checks[int(at)] if at < len(self.checks) else None for value, at in reached.items()
                    }
                    found[name] = {value: each for value, each in checks.items() if not each or each.role != "exists"}
        return found

    def _factors(self, options: tuple[str, ...]) -> tuple[Space, list[tuple[str, Any]]]:
        """For each check, a table of its place in the order where it fails, and of a later place where it does not."""
        problem, book = self.problem, self.problem.book
        checks = [each for each in self.checks if TOTAL_COST not in each.names]
        space, own = built(problem, options, own_checks(problem, checks, options))
        if space.empty:
            return space, []
        shared = [
            each for each in checks if book.scopes[each.id] - set(options) and book.scopes[each.id] & set(options)
        ]
        tables = remembered(problem, space, own, self.deadline)
        if shared:
            others = [each for each in local_spaces(problem, self.deadline, but=options) if not each.empty]
            tables += over_blocks(
                problem,
                space,
                (each.names for each in shared),
                lambda grid: [possibly_allowed(grid, each) for each in shared],
                self.deadline,
                ranges_over(problem, others),
            )
        places = {check.id: at for at, check in enumerate(self.checks)}
        place = np.min_scalar_type(len(self.checks)).type
        passed = place(len(self.checks))
        factors: list[tuple[str, NDArray[Any]]] = [("", space.shaped(passed))]
        factors += [("", np.where(each, passed, place(0))) for each in (*space.support, *space.tables)]
        for check, allowed in zip((*own, *shared), tables, strict=True):
            if not everywhere(allowed):
                factors.append((check.id, space.shaped(np.where(allowed, passed, place(places[check.id])))))
        return space, factors


def joint_obstacles(problem: Problem, name: str, values: Sequence[Any]) -> dict[Any, Check | None]:
    """For values that their own part allows: the first check that the cheapest whole configuration with each breaks.

    The cheapest accessory seldom suits, so with accessories more is tried, and the trial that gets furthest counts.
    """
    book, spaces = problem.book, list(local_spaces(problem))
    scope = book.scope_of(name)
    tries = _TRIES if any(space.options[-1] not in book.models for space in spaces) else 1
    trials: dict[str, Any] = {}
    for space in spaces:
        if space.empty or not (part := Candidates(problem, with_costs(problem, space), scope)):
            return dict.fromkeys(values, _commonest_obstacle(problem, space))
        if scope <= set(space.options):
            own = np.broadcast_to(part.value(name, np.arange(len(part))), len(part))
            chosen = np.array([_spread(np.flatnonzero(own == value), tries) for value in values])[:, :, None]
            home = set(space.options)
        else:
            chosen = _spread(np.arange(len(part)), tries)
        trials |= {option: column[chosen] for option, column in part.columns.items()}
    shape = (len(values), tries, tries)
    trials = {option: np.broadcast_to(each, shape).ravel() for option, each in trials.items()}
    checks = [each for each in Obstacles(problem).checks if book.scopes[each.id] & home]
    reached = []
    for start in range(0, math.prod(shape), problem.block_size):
        points = Evaluation(
            problem, {key: (0, each[start : start + problem.block_size]) for key, each in trials.items()}
        )
        broken = np.array([~points.allowed_by([check]) for check in checks])
        reached.append(np.where(broken.any(axis=0), broken.argmax(axis=0), -1))
    furthest = np.concatenate(reached).reshape(len(values), -1).max(axis=1)
    return {value: checks[at] if at >= 0 else None for value, at in zip(values, furthest, strict=True)}


def _spread(places: Indices, count: int) -> Indices:
    """So many of them, from the first on."""
    return places[np.arange(count) * len(places) // count] if len(places) else np.zeros(count, np.intp)


def _commonest_obstacle(problem: Problem, space: Space) -> Check | None:
    """Of a part of which nothing is left."""
    last = Obstacles(problem).of(space.options[-1:])[space.options[-1]].values()
    counts = Counter(each.id for each in last if each)
    return problem.book.checks[counts.most_common(1)[0][0]] if counts else None
