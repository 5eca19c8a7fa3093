"""Why nothing is valid, in the user's own terms."""

from configurator.products.job import Job
from configurator.result import Conflict
from configurator.solver.conflicts import minimal_conflict
from configurator.solver.model import OutOfTimeError


def explain_conflict(job: Job, deadline: float) -> Conflict:
    """The rules that clash in an infeasible job, and the fields that they rest on."""
    problem = job.problem
    try:
        checks = minimal_conflict(problem, deadline)
    except OutOfTimeError:
        return Conflict(rules=[], fields=[], message="Nothing is valid, and time ran out before the cause was found.")
    traced = [
        *(f for check in checks for f in check.asked_by),
        *(f for check in checks for f in problem.book.fields(check)),
    ]
    titles = "; ".join(check.title for check in checks)
    return Conflict(
        rules=[check.id for check in checks],
        fields=[field for field in dict.fromkeys(traced) if field in problem.given],
        message=f"No part meets {'these together' if len(checks) > 1 else 'this'}: {titles}.",
    )
