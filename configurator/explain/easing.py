"""Changed copies of an infeasible job: whether they work, how small a change will do, and what the answer costs."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from configurator.errors import InputError
from configurator.explain.levers import Lever
from configurator.products.contest import Contest, cheapest
from configurator.products.job import Job, prepare
from configurator.products.loading import changed
from configurator.rulebook.book import TOTAL_COST, Check
from configurator.rulebook.evaluation import Evaluation, Problem
from configurator.solver.deadline import OutOfTimeError
from configurator.solver.feasibility.advice import best_advised
from configurator.solver.feasibility.nearby import Nearby
from configurator.solver.feasibility.witnesses import Witnesses, cheapest_of, witnesses
from configurator.solver.tables.tabulation import Tables

Changes = Mapping[str, object]
_AIMED = 3  # tries, after which a search goes on by ever longer strides


class Trials:
    """`rules` are the conflict. Each set of changes is bound, tabulated and solved once at most."""

    def __init__(self, job: Job, rules: Sequence[str], deadline: float) -> None:
        self.job, self.deadline = job, deadline
        self.clash = [job.problem.book.checks[rule] for rule in rules]
        names = {name for check in self.clash for name in check.names}
        self._varied, self._is_too_dear = job.problem.book.scope(names - {TOTAL_COST}), TOTAL_COST in names
        self._nearby = Nearby(rules, deadline)
        self._jobs: dict[str, Job | None] = {_key({}): job}
        self._tables: dict[tuple[str, bool], Tables | None] = {}
        self._found: dict[tuple[str, bool], Witnesses | None] = {}
        self._answers: dict[str, Contest | None] = {}

    def prepared(self, changes: Changes) -> Job | None:
        """None if the changes contradict the rest of the requirement, as a speed too low for its cycle time does."""
        if (key := _key(changes)) not in self._jobs:
            try:
                self._jobs[key] = prepare(changed(self.job.requirement, changes), self.job.binding.sources)
            except InputError:
                self._jobs[key] = None
        return self._jobs[key]

    def works(self, changes: Changes, clash_only: bool = False) -> bool:
        """Whether anything is valid after these changes, or meets the rules that clashed."""
        return self._witnesses(changes, clash_only) is not None

    def solved(self, changes: Changes) -> Contest | None:
        """The first answer after these changes, as `solve` gives it."""
        if (key := _key(changes)) not in self._answers:
            self._answers[key] = self._solve(changes)
        return self._answers[key]

    def least(self, lever: Lever, far: int, others: Changes) -> int | None:
        """The first step up to `far` that works beside the other changes."""

        def changes(step: int) -> Changes:
            return {**others, lever.path: lever.at(step)} if step else others

        far = self.well_formed(changes, far)
        if not far or not self._bears_on_clash(others, changes(far)):
            return None
        step = self._first_step(lever, changes, far, False)
        if step is None and lever.two_way:
            # A large change may break another rule, as a much shorter span does, where a small one ends the clash.
            step = self._first_step(lever, changes, far, True)
            return step if step and self.works(changes(step)) else None
        return step

    def well_formed(self, changes: Callable[[int], Changes], far: int) -> int:
        """The last step up to `far` that the rest of the requirement allows."""
        if far < 1 or self.prepared(changes(far)):
            return max(far, 0)
        low = 0
        while far - low > 1:
            middle = (low + far) // 2
            low, far = (middle, far) if self.prepared(changes(middle)) else (low, middle)
        return low

    def _bears_on_clash(self, others: Changes, changes: Changes) -> bool:
        before, job = self.job.problem, self.prepared(changes)
        if others or job is None or not self._nearby.is_alike(before, job.problem):
            return True
        return bool(self._nearby.affected(before, job.problem, self.clash))

    def _first_step(self, lever: Lever, changes: Callable[[int], Changes], far: int, clash_only: bool) -> int | None:
        """The configurations that work at a far step tell how near one will do. A search then tries the step before."""

        def found_at(step: int) -> Witnesses | None:
            return self._witnesses(changes(step), clash_only)

        def problem_at(step: int) -> Problem | None:
            if (job := self.prepared(changes(step))) is None:
                return None
            return replace(job.problem, only=self._nearby.clash) if clash_only else job.problem

        if (rows := found_at(far)) is None:
            return None
        low, high, tries = 0, far, 0
        while high - low > 1:
            if rows is not None:
                high = _first_step_of(rows, self._nearby, lever, problem_at, low, high)
            if high - low > 1:
                step, tries = (
                    max(high - (1 if tries < _AIMED else 3 ** (tries - _AIMED + 1)), (low + high) // 2),
                    tries + 1,
                )
                low, high = (step, high) if (rows := found_at(step)) is None else (low, step)
        return high

    def _witnesses(self, changes: Changes, clash_only: bool) -> Witnesses | None:
        if (key := (_key(changes), clash_only)) not in self._found:
            tables = self._tabulated(changes, clash_only)
            if tables and self._is_too_dear:  # the cheapest comes closest
                answer = cheapest_of(tables, self.deadline)
                self._found[key] = Witnesses.of(answer) if answer else None
            else:
                self._found[key] = witnesses(tables, self.deadline, self._varied) if tables else None
        return self._found[key]

    def _tabulated(self, changes: Changes, clash_only: bool = False) -> Tables | None:
        if (key := (_key(changes), clash_only)) not in self._tables:
            job = self.prepared(changes)
            self._tables[key] = self._nearby.tables(job.problem, clash_only=clash_only) if job else None
        return self._tables[key]

    def _solve(self, changes: Changes) -> Contest | None:
        job, tables, rows = self.prepared(changes), self._tabulated(changes), self._witnesses(changes, False)
        if job is None or tables is None or rows is None:
            return None
        if job.requirement.allow_stage:
            if not (contest := cheapest(job, 1, self.deadline)).proven:
                raise OutOfTimeError
            return contest
        tables = best_advised(tables, rows, self.deadline)
        answer, job = cheapest_of(tables, self.deadline), job.having(tables.problem)
        return Contest(job, [(job, answer)], proven=True) if answer else None


def _first_step_of(
    rows: Witnesses, nearby: Nearby, lever: Lever, problem_at: Callable[[int], Problem | None], low: int, high: int
) -> int:
    """About the first step at which one of these configurations is valid, as they all are at `high` and none at `low`.

    Most margins follow a power of the lever, so a straight line between their logarithms finds it at once. For a limit
    that stands alone on one side of a check, that is the best figure of the other side.
    """
    start, end = problem_at(low), problem_at(high)
    if start is None or end is None or not nearby.is_alike(start, end):
        return high
    below, above = rows.under(start), rows.under(end)
    checks = [each for each in nearby.affected(start, end, end.constraints) if not below.allowed(each).all()]
    for tries in range(high - low):
        share = float(np.max([_crossing(each, below, above) for each in checks] or [np.array([0.5])], axis=0).min())
        step = lever.between(low, high, share) if tries < _AIMED else (low + high + 1) // 2
        if step >= high or (problem := problem_at(step)) is None or not nearby.is_alike(problem, end):
            break
        if (here := rows.under(problem)).allowed_by(checks).any():
            high, above = step, here
        else:
            low, below = step, here
    return high


def _crossing(check: Check, below: Evaluation, above: Evaluation) -> np.ndarray:
    """For each configuration, at what share of the way from `below` to `above` it comes to meet a check."""
    share: np.ndarray | float = 0.5
    if sides := check.require.sides:
        figures = [[grid.evaluate(side) for side in sides[::2]] for grid in (below, above)]
        if all(each is not None for pair in figures for each in pair):
            with np.errstate(all="ignore"):
                first, last = (np.log(np.divide(*pair)) for pair in figures)
                share = np.nan_to_num(first / (first - last), nan=0.5).clip(0, 1)
    share = np.where(above.allowed(check), share, math.inf)
    return np.broadcast_to(np.where(below.allowed(check), 0, share), below.shape)


def _key(changes: Changes) -> str:
    return repr(sorted(changes.items()))
