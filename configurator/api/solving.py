"""The cheapest valid configurations."""

from configurator.api.inputs import (
    TIME_LIMIT,
    CatalogLike,
    Paths,
    PricesLike,
    checked_top,
    deadline_after,
    opened,
    sources_of,
)
from configurator.explain.conflict import explain_conflict
from configurator.products.job import prepare
from configurator.requirement.loading import RequirementLike
from configurator.result import Result
from configurator.solver.ranking import rank


def solve(
    requirement: RequirementLike,
    top: int = 5,
    prices: PricesLike = None,
    *,
    catalog: CatalogLike = None,
    rules: Paths = None,
    time_limit: float | None = TIME_LIMIT,
) -> Result:
    """The `top` cheapest valid configurations, one for each model; or, if there is none, the rules that clash.

    `prices` is a price book, `catalog` adds folders with the user's own makers, and `rules` adds house rules.
    """
    top, sources = checked_top(top), sources_of(prices, catalog, rules)
    with opened(requirement) as asked:
        job = prepare(asked, sources)
        deadline = deadline_after(time_limit)
        ranking = rank(job.problem, top, deadline)
        configurations = job.configurations(ranking.answers)
        return Result(
            status="timeout" if not ranking.proven else "optimal" if configurations else "infeasible",
            configurations=configurations,
            assumptions=job.assumptions(configurations),
            conflict=explain_conflict(job, deadline) if ranking.proven and not configurations else None,
            product=asked.product,
            name=asked.name,
        )
