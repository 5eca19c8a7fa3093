"""Open options of given parts, filled without the solver: for the fewest failures, the advice, then the cost."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from configurator.rulebook.book import Check
from configurator.rulebook.evaluation import Assignment, Evaluation, Indices, Problem
from configurator.solver.feasibility.advice import advised
from configurator.solver.feasibility.conflicts import is_feasible
from configurator.solver.ranking.shortlist import Shortlist
from configurator.solver.tables.blocks import check_tables
from configurator.solver.tables.space import Space
from configurator.solver.tables.tabulation import own_checks, tabulate

Columns = dict[str, Indices]
_MOST_TRIED = 50_000


def fill(problem: Problem, candidates: Mapping[str, Sequence[int]]) -> Assignment:
    """The best assignment in which the options named in `candidates` take one of those values."""
    checks = [*(each for each in problem.constraints if each.role != "offer"), *problem.advice]
    own = [own_checks(problem, checks, options) for options in problem.parts]
    shared = [check for check in checks if not any(check in each for each in own)]
    told = problem.book.scope(name for check in shared for name in check.names)
    parts, scores = zip(
        *(
            _best_of_each(problem, options, candidates, each, told)
            for options, each in zip(problem.parts, own, strict=True)
        ),
        strict=True,
    )
    sizes = [each.shape[1] for each in scores]
    if len(sizes) > 2 and math.prod(sizes) > _MOST_TRIED:
        return _searched(problem, candidates)
    best: tuple[list[float], Assignment] | None = None
    for start in range(0, math.prod(sizes), problem.block_size):
        places = np.unravel_index(np.arange(start, min(start + problem.block_size, math.prod(sizes))), sizes)
        columns = {option: each[at] for part, at in zip(parts, places, strict=True) for option, each in part.items()}
        total = sum((each[:, at] for each, at in zip(scores, places, strict=True)), _scores(problem, columns, shared))
        at = np.lexsort(total[::-1])[0]
        if best is None or total[:, at].tolist() < best[0]:
            best = total[:, at].tolist(), {option: int(each[at]) for option, each in columns.items()}
    assert best is not None
    return best[1]


def _searched(problem: Problem, candidates: Mapping[str, Sequence[int]]) -> Assignment:
    """Where too much is open to try it all: keep as many checks as can be met together, the given parts' first."""
    book, problem = problem.book, replace(problem, within=candidates, kept={})
    free = {option for options in problem.parts if options[-1] not in candidates for option in options}
    roles = ("exists", "pin", "design", "offer")
    checks = [each for each in problem.constraints if each.role != "offer" or book.scopes[each.id] & free]
    checks.sort(key=lambda each: (roles.index(each.role), bool(book.scopes[each.id] & free)))

    def extended(kept: frozenset[str], more: list[str]) -> frozenset[str]:
        if is_feasible(replace(problem, only=kept.union(more))):
            return kept.union(more)
        half = len(more) // 2
        return extended(extended(kept, more[:half]), more[half:]) if half else kept

    advice = {each.id for each in problem.advice}
    met = replace(problem, only=extended(frozenset(), [each.id for each in checks]) | advice)
    return Shortlist(tabulate(advised(met)), 1, math.inf).best()[0]


def _best_of_each(
    problem: Problem,
    options: tuple[str, ...],
    candidates: Mapping[str, Sequence[int]],
    checks: list[Check],
    told: frozenset[str],
) -> tuple[Columns, Any]:
    """A part's best combination for each value of the options that the other parts can tell apart, with its scores."""
    columns = _combinations(problem, options, candidates)
    book, count = problem.book, len(columns[options[-1]])
    terms = [name for name, term in book.cost.items() if set() < book.scope(term.price.names) <= set(options)]
    blocks = (
        {option: each[start : start + problem.block_size] for option, each in columns.items()}
        for start in range(0, count, problem.block_size)
    )
    scores = np.hstack([_scores(problem, block, checks, terms) for block in blocks])
    order = np.lexsort(scores[::-1])
    keys = np.array([np.zeros(count, np.intp), *(each for option, each in columns.items() if option in told)])
    kept = np.sort(order[np.unique(keys[:, order], axis=1, return_index=True)[1]])
    return {option: each[kept] for option, each in columns.items()}, scores[:, kept]


def _scores(problem: Problem, columns: Columns, checks: Sequence[Check], terms: Sequence[str] = ()) -> Any:
    """A line for the failures, one for each advice with the steps by which it must give way, and one for the cents."""
    points = Evaluation(problem, {option: (0, each) for option, each in columns.items()})
    lines = {check.id: at for at, check in enumerate(problem.advice, 1)}
    scores = np.zeros((len(lines) + 2, *points.shape))
    for check in checks:
        if check.id not in lines:
            scores[0] += ~points.allowed(check)
        else:
            scores[lines[check.id]] = points.breach(check)
    scores[-1] = sum(np.fmax(points.cents(term), 0) for term in terms)
    return scores


def _combinations(problem: Problem, options: tuple[str, ...], candidates: Mapping[str, Sequence[int]]) -> Columns:
    """One part's combinations in tie-break order: those that exist, and where possible are pinned and on offer."""
    values = [np.asarray(candidates.get(option, range(len(problem.domains[option]))), np.intp) for option in options]
    own = own_checks(problem, problem.constraints, options)
    checks = [each for role in ("exists", "pin", "offer") for each in own if each.role == role]
    kept = np.ones([len(each) for each in values], bool)
    grid = Space(options, tuple(values), ())
    for allowed in check_tables(problem, grid, checks):
        if (narrower := kept & allowed).any():
            kept = narrower
    model, *others = np.nonzero(np.moveaxis(kept, -1, 0))
    return {option: values[axis][at] for axis, (option, at) in enumerate(zip(options, [*others, model], strict=True))}
