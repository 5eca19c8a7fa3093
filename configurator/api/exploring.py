"""What else is possible: trade-offs, open options, and sweeps."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from configurator.api.inputs import (
    TIME_LIMIT,
    CatalogLike,
    Paths,
    PricesLike,
    deadline_after,
    opened,
    opened_as_written,
    sources_of,
)
from configurator.api.solving import STAGES_BY_COST_ONLY, result_of
from configurator.errors import InputError
from configurator.explain.choices import option_values
from configurator.explain.conflict import explain_conflict
from configurator.explain.goals import between_names, goal_of, objective
from configurator.explain.sweeping import sweep_field
from configurator.messages import say
from configurator.products.contest import contested, to_explore
from configurator.products.job import prepare
from configurator.products.loading import RequirementLike
from configurator.result import Options, Result, Sweep
from configurator.solver.deadline import OutOfTimeError
from configurator.solver.feasibility.advice import advised
from configurator.solver.ranking.objectives import pareto_front


def tradeoffs(
    requirement: RequirementLike,
    between: str | Sequence[str] = ("cost", "life"),
    prices: PricesLike = None,
    *,
    catalog: CatalogLike = None,
    rules: Paths = None,
    time_limit: float | None = TIME_LIMIT,
) -> Result:
    """The exact Pareto front over two or three figures, as `configurations`, from the best in the first figure."""
    names, sources = between_names(between), sources_of(prices, catalog, rules)
    with opened_as_written(requirement) as (asked, written):
        job = prepare(asked, sources)
        deadline = deadline_after(time_limit)
        job = to_explore(job, deadline)
        objectives = [objective(job, name, "between") for name in names]
        if len({each.name for each in objectives}) < len(objectives):
            raise InputError(say("names the same figure twice; give different ones"), field="between")
        goals = [goal_of(each) for each in objectives]
        front = contested(
            job, lambda each: pareto_front(each.tables.up_to(deadline=deadline), goals, deadline), deadline
        )
        return result_of(front, objectives, written, deadline)


def options(
    requirement: RequirementLike,
    prices: PricesLike = None,
    *,
    catalog: CatalogLike = None,
    rules: Paths = None,
    time_limit: float | None = TIME_LIMIT,
) -> Options:
    """For each option: the values that can still be valid, with their lowest cost, and what excludes the rest."""
    sources = sources_of(prices, catalog, rules)
    with opened_as_written(requirement) as (asked, written):
        job = prepare(asked, sources)
        deadline = deadline_after(time_limit)
        job = to_explore(job, deadline)
        result = Options(status="timeout", currency=sources.prices.currency, estimated=sources.prices.estimated)
        with suppress(OutOfTimeError):
            job = job.having(advised(replace(job.problem, memo={}), deadline))
            result.options = option_values(job, deadline)
        result.assumptions = [*job.assumptions(), *([STAGES_BY_COST_ONLY] if job.requirement.allow_stage else [])]
        if not result.options:
            return result
        rules_named = {value.excluded_by for values in result.options.values() for value in values}
        result.rules = {name: check.title for name, check in job.problem.book.checks.items() if name in rules_named}
        result.advice = [check.id for check in job.problem.advice if check.id in rules_named]
        models = result.options.get(next(iter(job.problem.book.parts.values()))[0], [])
        is_pinned = any(value.chosen for value in models)
        if any(value.valid and (value.chosen or not is_pinned) for value in models):
            result.status = "optimal"
        else:
            result.status, result.conflict = "infeasible", explain_conflict(job, written, deadline)
        return result


def sweep(
    requirement: RequirementLike,
    over: str,
    prices: PricesLike = None,
    *,
    catalog: CatalogLike = None,
    rules: Paths = None,
    time_limit: float | None = TIME_LIMIT,
) -> Sweep:
    """Where the cheapest answer changes as one field varies: `over` is like `motion.speed=10..60 m/min`."""
    sources = sources_of(prices, catalog, rules)
    with opened(requirement) as asked:
        return sweep_field(asked, sources, over, deadline_after(time_limit))
