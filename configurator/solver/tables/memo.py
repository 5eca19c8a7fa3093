"""Tables shared between problems: what the makers build, and what one explanation needs several times."""

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, TypeVar

import numpy as np

from configurator.rulebook.book import Check
from configurator.rulebook.evaluation import Problem
from configurator.solver.tables.blocks import check_tables
from configurator.solver.tables.space import Space

Result = TypeVar("Result")

_COMPARED = 20_000  # elements; a larger table is the catalog's own, and is known by its identity
_KEPT_BYTES = 60_000_000


class Mark:
    """Equal for equal data. It holds its datum, or that one's identity could be reused."""

    __slots__ = ("_datum", "_key")

    def __init__(self, datum: Any) -> None:
        self._datum = datum
        self._key: Hashable = id(datum) if isinstance(datum, np.ndarray) else repr(datum)
        if isinstance(datum, np.ndarray) and datum.size < (100 if datum.dtype.kind == "U" else _COMPARED):
            self._key = datum.shape, datum.tobytes()

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Mark) and self._key == other._key


def marks(problem: Problem, checks: Iterable[Check]) -> Hashable:
    """Equal for two problems in which these checks judge each configuration alike."""
    checks = list(checks)
    names = dict.fromkeys(name for each in checks for name in problem.book.data_under(each.names))
    rules = tuple([(each, problem.is_asked(each), problem.kept.get(each.id, 1.0)) for each in checks])
    return rules, tuple([Mark(problem.data.get(name, problem.domains.get(name))) for name in names])


@dataclass(frozen=True)
class _Range:
    key: Hashable
    work: list[Any] = field(compare=False)  # emptied on use, so that the cache holds no problem


def made(problem: Problem, options: tuple[str, ...], checks: Sequence[Check]) -> Space:
    """A part under checks that rest on the catalog alone. The last few are kept for the next requirement."""
    sizes = tuple(len(problem.domains[each]) for each in options)
    return _made(_Range((options, sizes, marks(problem, checks)), [problem, options, checks]))


@lru_cache(maxsize=32)
def _made(asked: _Range) -> Space:
    problem, options, checks = asked.work
    asked.work.clear()
    space = Space.whole(problem, options)
    return space.restricted(check_tables(problem, space, checks))


def restricted_once(problem: Problem, space: Space, checks: Sequence[Check], deadline: float = math.inf) -> Space:
    """A space from `made` under more checks."""
    tables = remembered(problem, space, checks, deadline)
    return once(problem, (space, *map(id, tables)), lambda: (space.restricted(tables), tables))[0]


def once(problem: Problem, key: Hashable, build: Callable[[], Result]) -> Result:
    """Built once for all problems with this one's memo."""
    if problem.memo is None:
        return build()
    if key not in problem.memo:
        problem.memo[key] = build()
    found: Result = problem.memo[key]
    return found


def remembered(problem: Problem, space: Space, checks: Sequence[Check], deadline: float = math.inf) -> list[Any]:
    """Each check over a space from `made`. With a memo, it is evaluated again only if its data has changed."""
    if (memo := problem.memo) is None:
        return check_tables(problem, space, checks, deadline)
    if memo.get("bytes", 0) > _KEPT_BYTES:
        memo.clear()
    # Such problems differ in their pins and their advice alone.
    pins = {name: each for name, each in problem.data.items() if name.startswith("pin.") and each is not None}
    keys = [
        (space, each, problem.kept.get(each.id, 1.0), *map(pins.get, problem.book.data_under(each.names)))
        for each in checks
    ]
    new = {key: each for key, each in zip(keys, checks, strict=True) if key not in memo}
    for key, table in zip(new, check_tables(problem, space, list(new.values()), deadline), strict=True):
        memo[key], memo["bytes"] = table, memo.get("bytes", 0) + table.nbytes
    return [memo[key] for key in keys]
