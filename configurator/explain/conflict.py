"""Why nothing is valid, in the user's own terms."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from configurator.explain.fixes import Fixer
from configurator.messages import listed, say
from configurator.products.job import Job
from configurator.result import Conflict
from configurator.rulebook.book import TOTAL_COST, Check
from configurator.rulebook.evaluation import Assignment, Problem
from configurator.solver.deadline import OutOfTimeError
from configurator.solver.feasibility.conflicts import is_feasible, minimal_conflict
from configurator.solver.ranking.cheapest import first_answer


def titles(checks: Sequence[Check]) -> str:
    """The checks in an engineer's words."""
    first, *others = [check.title for check in checks] or [""]
    return say("{first}; {second}", first=first, second=titles(checks[1:])) if others else first


def explain_conflict(job: Job, written: object, deadline: float, fixes: bool = True) -> Conflict:
    """The rules that clash in an infeasible job, the fields that they rest on, and the smallest ways out."""
    job = job.having(problem := replace(job.problem, memo=None))
    conflict = Conflict(
        rules=[], fields=[], message=say("Nothing is valid, and time ran out before the cause was found.")
    )
    with suppress(OutOfTimeError):
        priced = [check.id for check in problem.constraints if check.id.endswith(".priced")]
        budgets = [check.id for check in problem.constraints if TOTAL_COST in check.names]

        def without(*rules: str) -> Problem:
            return replace(problem, only=frozenset(check.id for check in problem.constraints if check.id not in rules))

        # A part without a price is free to the solver, so a budget is judged among the priced ones only.
        if job.binding.sources.prices.estimated or (budgets and is_feasible(without(*budgets), deadline)):
            checks = minimal_conflict(problem, deadline, given=priced)
        elif answer := first_answer(without(*priced, *budgets), deadline):
            return _unpriced(job, answer, priced)
        else:
            checks = minimal_conflict(without(*priced, *budgets), deadline)
        traced = [field for check in checks for field in check.asked_by]
        traced += [field for check in checks for field in problem.book.fields(check)]
        traced += ["enforce"] if any(check.id in problem.enforced for check in checks) else []
        together = say("No part meets these together: {rules}.", rules=titles(checks))
        conflict = Conflict(
            rules=[check.id for check in checks],
            fields=[field for field in dict.fromkeys(traced) if field in problem.given],
            message=together if len(checks) > 1 else say("No part meets this: {rule}.", rule=titles(checks)),
            advice=[check.advice for check in checks if check.advice],
        )
    if fixes and conflict.fields:
        fixer = Fixer(job, written, conflict.rules, deadline)
        try:
            fixer.search(conflict.fields)
        except OutOfTimeError:
            conflict.advice.append(say("Time ran out in the search for changes that work; there may be more."))
        conflict.fixes = fixer.fixes
    return conflict


def _unpriced(job: Job, answer: Assignment, rules: list[str]) -> Conflict:
    view = job.views([answer])[0]
    failing = [rule for rule in rules if not view.evaluation.allowed(job.problem.book.checks[rule]).all()]
    models = listed((view[rule.replace(".priced", ".model")] for rule in failing), "and")
    message = say("Valid parts exist, but the price book prices none of them. {models} would do.", models=models)
    return Conflict(rules=failing, fields=[], message=message)
