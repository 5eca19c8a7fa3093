"""Each check evaluated over the few options that it depends on, part by part."""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from configurator.rulebook.book import TOTAL_COST, Check
from configurator.rulebook.evaluation import Evaluation, Indices, Problem
from configurator.solver.tables.blocks import check_tables, over_blocks
from configurator.solver.tables.memo import made, once, restricted_once
from configurator.solver.tables.space import Space


@dataclass(frozen=True)
class Tables:
    """A problem after pruning. `coupling` holds the checks that span parts; they have no table."""

    problem: Problem
    spaces: tuple[Space, ...]
    coupling: tuple[Check, ...]
    budget: float  # cents

    @property
    def empty(self) -> bool:
        return any(space.empty for space in self.spaces)

    @cached_property
    def coupled(self) -> frozenset[str]:
        """The options that the checks between parts depend on."""
        return self.problem.book.scope(name for check in self.coupling for name in check.names)


def tabulate(problem: Problem, deadline: float = math.inf, *, costs: bool = True) -> Tables:
    """Apply every constraint that lies within a part.

    Without `costs`, and without a budget that needs them, every configuration is free.
    """
    budget, checks = take_budget(problem)
    return _costed(problem, local_spaces(problem, deadline), _spanning(problem, checks), budget, costs)


def outlined(problem: Problem, deadline: float = math.inf) -> tuple[Tables, list[Check]]:
    """Tables under the checks that are quick over the whole catalog, and the other checks that lie within a part."""
    (budget, checks), left = take_budget(problem), list[Check]()

    def spaces() -> Iterator[Space]:
        for options in problem.parts:
            space, wide = _outline(problem, options, own_checks(problem, checks, options), deadline)
            left.extend(wide)
            yield space

    return _costed(problem, spaces(), _spanning(problem, checks), budget, True), left


def _costed(problem: Problem, spaces: Iterable[Space], ties: tuple[Check, ...], budget: float, costs: bool) -> Tables:
    found = []
    for space in spaces:
        if space.empty:
            return Tables(problem, (space,), ties, budget)
        found.append(
            with_costs(problem, priced(problem, space) if budget < np.inf else space, costs or budget < np.inf)
        )
    return Tables(problem, tuple(found), ties, budget)


def with_checks(tables: Tables, problem: Problem, checks: Sequence[Check], deadline: float = math.inf) -> Tables:
    """The tables of a problem that differs from theirs by these further checks alone."""
    spaces = tuple(
        _restricted(problem, each, own_checks(problem, checks, each.options), deadline) for each in tables.spaces
    )
    return Tables(problem, spaces, (*tables.coupling, *_spanning(problem, checks)), tables.budget)


def local_spaces(problem: Problem, deadline: float = math.inf, but: Collection[str] = ()) -> Iterator[Space]:
    """Each part under its own checks alone, except the part that has the options in `but`."""
    _, checks = take_budget(problem)
    for options in problem.parts:
        if options[-1] not in but:
            build = _narrowing if problem.memo is None or problem.within else _remembering
            yield build(problem, options, own_checks(problem, checks, options), deadline)


def own_checks(problem: Problem, checks: Sequence[Check], options: tuple[str, ...]) -> list[Check]:
    """Those that lie within the part that has these options. One that rests on no option counts for the first."""
    scopes, own, is_first = problem.book.scopes, set(options), options == problem.parts[0]
    return [check for check in checks if scopes[check.id] <= own and (is_first or scopes[check.id])]


def _spanning(problem: Problem, checks: Sequence[Check]) -> tuple[Check, ...]:
    parts = [set(options) for options in problem.parts]
    return tuple(check for check in checks if not any(problem.book.scopes[check.id] <= part for part in parts))


def with_costs(problem: Problem, space: Space, needed: bool = True) -> Space:
    """A part with the tables of its cost terms."""
    if space.empty:
        return space
    # With a memo, a later search will want the costs of the same space, and can then take over its candidates.
    return once(problem, ("costs", space), lambda: _with_costs(problem, space, needed or problem.memo is not None))


def _with_costs(problem: Problem, space: Space, needed: bool) -> Space:
    # A part without a price (the user's own) ranks as free. A rule of its own keeps unpriced models out.
    terms = [np.fmax(term, 0.0) for term in (_cost_terms(problem, space) if needed else ()) if np.any(term)]
    return replace(space, costs=tuple(space.shaped(term) for term in terms or [np.float64(0)]))


def priced(problem: Problem, space: Space) -> Space:
    """A part as far as its cost is known, which is all that can keep to a budget."""
    return space if space.empty else space.restricted([~np.isnan(term) for term in _cost_terms(problem, space)])


def _cost_terms(problem: Problem, space: Space) -> list[Any]:
    book, grid = problem.book, Evaluation(problem, space.placed)
    scopes = {term: book.scope(cost.price.names + cost.count.names) for term, cost in book.cost.items()}
    return [grid.cents(term) for term, scope in scopes.items() if scope and scope <= set(space.options)]


def take_budget(problem: Problem) -> tuple[float, list[Check]]:
    """A fixed limit on the total cost becomes a bound on the objective; its table would span every option."""
    budget, others = np.inf, []
    for check in problem.constraints:
        value, sign, limit = check.require.sides or (None, "", None)
        if value and limit and (value.text, sign) == (TOTAL_COST, "<=") and not check.when:  # noqa: SIM102
            if not problem.book.scope(limit.names):
                amount = Evaluation.of(problem, []).evaluate(limit, check.origin, f"checks.{check.id}")
                budget = min(budget, np.inf if amount is None else np.floor(amount * 100 + 1e-6))
                continue
        others.append(check)
    return budget, others


def _narrowing(problem: Problem, options: tuple[str, ...], checks: list[Check], deadline: float) -> Space:
    """Each stage of checks is evaluated over only what the stages before it leave."""
    space, wide = _outline(problem, options, checks, deadline)
    return _restricted(problem, space, wide, deadline)


def _outline(
    problem: Problem, options: tuple[str, ...], checks: list[Check], deadline: float
) -> tuple[Space, list[Check]]:
    book = problem.book
    if problem.within:
        given = (np.array(problem.within.get(each, range(len(problem.domains[each]))), np.intp) for each in options)
        space = Space.full(options, tuple(given))
    else:
        space = made(problem, options, standing := [each for each in checks if _is_standing(problem, each)])
        checks = [each for each in checks if each not in standing]
    values, masks = list(space.values), []
    # Checks on a single option go first: they are cheap, and shrink every table after them.
    for axis in [*range(len(options) - 1), -1]:
        open_options = {option for option, each in zip(options, values, strict=True) if len(each) > 1} - {options[axis]}
        ready = [check for check in checks if book.scopes[check.id].isdisjoint(open_options)]
        ready = [check for check in ready if axis == -1 or options[axis] in book.scopes[check.id]]
        if ready and all(map(len, values)):
            checks = [check for check in checks if check not in ready]
            allowed = _allowed_values(problem, options, values, axis, ready, deadline)
            values[axis] = values[axis][allowed]
            masks.append(allowed.reshape([len(allowed) if each == options[axis] else 1 for each in options]))
    return space.restricted(masks), checks


def _remembering(problem: Problem, options: tuple[str, ...], checks: list[Check], deadline: float) -> Space:
    """From tables over all that the makers build, which problems with the same memo share."""
    space, others = built(problem, options, checks)
    return space if space.empty else restricted_once(problem, space, others, deadline)


def built(problem: Problem, options: tuple[str, ...], checks: Sequence[Check]) -> tuple[Space, list[Check]]:
    """A part as far as the catalog says that it exists, and those of its checks that are still to apply."""
    standing = [each for each in checks if each.role == "exists" and _is_standing(problem, each)]
    return made(problem, options, standing), [each for each in checks if each not in standing]


def _is_standing(problem: Problem, check: Check) -> bool:
    return check.role in ("exists", "offer") and not problem.book.fields(check)


def _restricted(problem: Problem, space: Space, checks: list[Check], deadline: float = math.inf) -> Space:
    if space.empty or not checks:
        return space
    return space.restricted(check_tables(problem, space, checks, deadline))


def _allowed_values(
    problem: Problem, options: tuple[str, ...], values: list[Indices], axis: int, checks: list[Check], deadline: float
) -> Any:
    held = {option: each[:1] for option, each in zip(options, values, strict=True) if option != options[axis]}
    line = Space((*held, options[axis]), (*held.values(), values[axis]), ())
    [allowed] = over_blocks(
        problem, line, (each.names for each in checks), lambda grid: [grid.allowed_by(checks)], deadline
    )
    return allowed.ravel()
