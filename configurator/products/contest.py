"""The cheapest answers to a job, with stages competing against a whole axis where the user allows it."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Literal

from configurator.messages import say, term
from configurator.products.job import Job
from configurator.products.rival import rival_job
from configurator.result import Configuration
from configurator.rulebook.book import TOTAL_COST
from configurator.rulebook.evaluation import Assignment
from configurator.solver.deadline import OutOfTimeError
from configurator.solver.feasibility.advice import with_all_advice, with_most_advice
from configurator.solver.feasibility.conflicts import is_feasible
from configurator.solver.feasibility.witnesses import has_answer
from configurator.solver.ranking.cheapest import Ranking, rank_within
from configurator.solver.ranking.distinct import one_for_each
from configurator.solver.ranking.objectives import Goal, rank_by
from configurator.solver.tables.tabulation import Tables


@dataclass(frozen=True, eq=False)
class Contest:
    """Answers in order, each with the job that it answers."""

    job: Job
    answers: list[tuple[Job, Assignment]]
    proven: bool
    remarks: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, job: Job, ranking: Ranking) -> "Contest":
        return cls(job, [(job, answer) for answer in ranking.answers], ranking.proven)

    @property
    def status(self) -> Literal["optimal", "infeasible", "timeout"]:
        return "timeout" if not self.proven else "optimal" if self.answers else "infeasible"

    def attention(self) -> list[str]:
        """What to read first, of the jobs that have an answer here."""
        jobs = {id(job): job for job, _ in self.answers}.values()
        return list(dict.fromkeys(text for job in (*jobs, self.job) for text in job.attention()))

    def choices(self) -> Any:
        """What was chosen, in a form that compares across requirements."""
        return [(job.requirement.product, answer) for job, answer in self.answers]

    def configurations(self, figures: tuple[str, ...] = ()) -> list[Configuration]:
        """The answers, re-checked and described."""
        jobs = {id(job): job for job, _ in self.answers}
        described = {
            key: iter(job.configurations([answer for own, answer in self.answers if own is job], figures=figures))
            for key, job in jobs.items()
        }
        return [next(described[id(job)]) for job, _ in self.answers]


def contested(job: Job, search: Callable[[Job], Ranking], deadline: float, *, by_cost: bool = False) -> Contest:
    """A search under as much advice as the job can keep. Nearly always that is all of it, so that is tried first."""
    whole = job.having(with_all_advice(job.problem))
    try:
        if (ranking := search(whole)).answers or not ranking.proven:
            return Contest.of(whole, ranking)
        # The figure to rank by may be known for none of those that keep the advice.
        if not by_cost and has_answer(whole.tables.up_to(deadline=deadline), deadline):
            return Contest.of(job, search(job))
        most = job.having(with_most_advice(job.problem, deadline))
        return Contest.of(most, search(most) if most.problem.kept else ranking)
    except OutOfTimeError:
        return Contest(job, [], proven=False)


def ranked(job: Job, top: int, deadline: float, goal: Goal | None = None, one_per: Sequence[str] = ()) -> Contest:
    """The `top` best answers by cost or by a goal: one for each model, or for each value of the names in `one_per`."""

    def best(tables: Tables, count: int) -> Ranking:
        return rank_by(tables, goal, count, deadline) if goal else rank_within(tables, count, deadline)

    def search(job: Job) -> Ranking:
        def order(answer: Assignment) -> Any:
            view = job.views([answer])[0]
            figure = (-view[goal.name] if goal.maximize else view[goal.name]) if goal else 0
            return figure, view[TOTAL_COST], [answer[option] for option in job.problem.book.tie_order]

        if one_per:
            return one_for_each(job.tables.up_to(deadline=deadline), one_per, top, partial(best, count=1), order)
        return best(job.tables.up_to(deadline=deadline) if goal else job.tables.holding(top, deadline), top)

    return contested(job, search, deadline, by_cost=goal is None)


def cheapest(job: Job, top: int, deadline: float, one_per: Sequence[str] = ()) -> Contest:
    """The `top` cheapest answers. Stages compete only if they keep the advice as well as the axis does."""
    contest = ranked(job, top, deadline, one_per=one_per)
    if not job.requirement.allow_stage:
        return contest
    stages = ranked(rival_job(job), 1 if one_per else top, deadline)
    sides = [each for each in (contest, stages) if each.answers]
    sides = [each for each in sides if all(easing == 1 for easing in each.job.problem.kept.values())] or sides
    answers = [answer for each in sides for answer in each.answers]
    answers.sort(key=lambda each: each[0].views([each[1]])[0][TOTAL_COST])
    remarks: list[str] = [
        say("A stage brings its own screw and guide, so the screw and guide sections do not bind it.")
    ]
    if any(own is stages.job for own, _ in answers[:top]):
        remarks += [
            say("For a stage, {assumption}", assumption=term(each))
            for each in stages.job.assumptions()
            if each not in job.assumptions()
        ]
    return Contest(contest.job if contest in sides else job, answers[:top], contest.proven and stages.proven, remarks)


def to_explore(job: Job, deadline: float) -> Job:
    """The job whose options and figures are explored: the stages', where they may compete and only they will do."""
    with suppress(OutOfTimeError):
        is_lost = job.requirement.allow_stage and not is_feasible(job.problem, deadline)
        if is_lost and is_feasible((rival := rival_job(job)).problem, deadline):
            rival.binding.assume(say("No screw and guides will do, so these are stages."))
            return rival
    return job
