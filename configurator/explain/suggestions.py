"""Answers that cost little more than the cheapest and are much better, and a change that makes it far cheaper."""

import math
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import cache
from typing import Literal

from configurator.messages import say, sentences
from configurator.parts.view import View
from configurator.products.contest import ranked
from configurator.products.job import Job, prepare
from configurator.products.loading import changed
from configurator.products.registry import KINDS
from configurator.result import Configuration, Suggestion
from configurator.rulebook.book import TOTAL_COST
from configurator.rulebook.evaluation import Assignment, Evaluation, Problem
from configurator.solver.feasibility.advice import with_all_advice
from configurator.solver.ranking.cheapest import rank_within
from configurator.solver.tables.tabulation import with_checks
from configurator.units import figure

Gain = Literal["torque", "life", "warnings"]

_DEARER = 1.3  # times the cost of the first answer, at most
_LARGE_TORQUE = 10  # N·m; above it the drive outweighs the rest in cost, so less torque is worth ever more
_FAR_CHEAPER = Decimal("0.6")
_AMPLE = 5  # times the life that is needed; beyond it, more life is no gain


def worth_a_look(job: Job, answer: Assignment, first: Configuration, deadline: float) -> list[Suggestion]:
    """The cheapest with half the peak torque, the cheapest with twice the life, and the cheapest without a warning."""
    view = job.views([answer])[0]
    if not first.cost.total or not (aims := dict(_aims(job.problem, view, first))):
        return []
    priced = {part.kind for part in first.parts if part.unit_price}
    if any(kind.hints.torque and kind.name in priced for kind in job.lineup.extras):  # torque is paid for already
        aims.pop("torque", None)
    applied = {each.id for each in job.problem.constraints}
    extras = {kind.name for kind in job.lineup.extras}
    drive = sum(float(part.unit_price or 0) * part.quantity for part in first.parts if part.kind in extras)
    drive /= job.requirement.quantity  # what may cost more is measured by the main parts alone
    scales = {gain: math.sqrt(max(_torque(view) / _LARGE_TORQUE, 1)) if gain == "torque" else 1 for gain in aims}
    near = cache(lambda scale: job.tables.up_to(math.floor(100 * (main * _DEARER * scale + drive)), deadline))
    main, added = view[TOTAL_COST] - drive, {}
    found: list[Assignment] = []
    for gain, problem in aims.items():
        added[gain] = [each for each in problem.constraints if each.id not in applied]
        ranking = rank_within(with_checks(near(scales[gain]), problem, added[gain]), 1, deadline)
        found += [each for each in ranking.answers if ranking.proven and each not in found]
    if not found:
        return []
    met = {gain: Evaluation.of(problem, found).allowed_by(added[gain]) for gain, problem in aims.items()}
    suggestions = []
    for other, configuration in zip(job.views(found), job.configurations(found), strict=True):
        gains = [gain for gain in aims if met[gain][other.at]]
        message = sentences(_described(gain, view, other) for gain in gains)
        extra = (configuration.cost.total or 0) - first.cost.total
        suggestions.append(Suggestion(gains=gains, message=message, extra_cost=extra, configuration=configuration))
    return sorted(suggestions, key=lambda each: each.extra_cost)


def savings(job: Job, first: Configuration, deadline: float) -> list[str]:
    """Each change that a kind has in mind and that makes the first answer far cheaper."""
    if not first.cost.total:
        return []
    said: list[str] = []
    for kind in job.lineup.kinds:
        own = sum((part.unit_price or 0) * part.quantity for part in first.parts if part.kind == kind.name)
        is_large = own > (1 - _FAR_CHEAPER) * first.cost.total
        for path, value in kind.hints.savings(job.binding, first).items() if is_large else ():
            eased = prepare(changed(job.requirement, {path: value}), job.binding.sources)
            most = math.floor(100 * _FAR_CHEAPER * first.cost.total / job.requirement.quantity)
            for other in _first_up_to(eased, job, most, deadline):
                if other.cost.total and (share := other.cost.total / first.cost.total) < _FAR_CHEAPER:
                    code = next(part.order_code for part in other.parts if part.kind == kind.name)
                    said.append(
                        say(
                            "With {field}: {value}, {code} would do, at {share:.0f} % of the cost.",
                            field=path,
                            value=value,
                            code=code,
                            share=100 * share,
                        )
                    )
    return said


def _aims(problem: Problem, view: View, first: Configuration) -> Iterator[tuple[Gain, Problem]]:
    if torque := _torque(view):
        yield "torque", replace(problem, data={**problem.data, "aim.torque": torque / 2})
    needed = _number(view, "required.life_km") or _number(view, "usual.travel")
    needed = needed or (_number(view, "usual.life") or 0) * _km_an_hour(view)
    if (life := _life(view)) < _AMPLE * needed:
        hours = 2 * life / _km_an_hour(view) if _km_an_hour(view) else None
        yield "life", replace(problem, data={**problem.data, "aim.travel": 2 * life, "aim.hours": hours})
    warned = {each.rule for each in first.checks if each.status == "warning"}
    if warned and not warned & problem.kept.keys():
        warnings = {each.id for each in problem.book.checks.values() if each.severity == "warning"}
        yield "warnings", replace(problem, enforced=problem.enforced | warnings - problem.waived)


def _first_up_to(eased: Job, before: Job, cents: float, deadline: float) -> list[Configuration]:
    """The first answer to an eased job. None is sought above a cost, unless advice had to give way before."""
    if any(easing > 1 for easing in before.problem.kept.values()):
        return ranked(eased, 1, deadline).configurations()
    eased = eased.having(with_all_advice(eased.problem))
    return eased.configurations(rank_within(eased.tables.up_to(cents, deadline), 1, deadline).answers)


def _number(view: View, name: str) -> float | None:
    book = view.binding.book
    return view.number(name) if name in book.quantities or name in book.data else None


def _km_an_hour(view: View) -> float:
    return (view.number("cycle.mean_speed") or 0) * 3600 / 1e6


def _life(view: View) -> float:
    """Of the part that lasts least, with its preload, in km."""
    names, unit = filter(None, (kind.hints.life for kind in KINDS)), view.binding.book.unit
    lives = ((_number(view, name) or 0) * (_km_an_hour(view) if unit(name) == "h" else 1) for name in names)
    return min(filter(None, lives), default=math.inf)


def _torque(view: View) -> float:
    """The highest that any part must give, or 0."""
    return max((_number(view, kind.hints.torque) or 0 for kind in KINDS if kind.hints.torque), default=0)


def _described(gain: Gain, first: View, other: View) -> str:
    if gain == "torque":
        return say("It needs {share:.0f} % of the peak torque.", share=100 * _torque(other) / _torque(first))
    if gain == "life":
        return say("It lasts {times} times as long.", times=figure(round(_life(other) / _life(first), 1)))
    return say("It has no warning.")
