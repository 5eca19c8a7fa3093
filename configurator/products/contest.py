"""The cheapest answers to a job, with stages competing against a whole axis where the user allows it."""

from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, Literal

from configurator.products.job import Job
from configurator.products.stage_rival import stage_job
from configurator.result import Configuration
from configurator.rulebook.book import TOTAL_COST
from configurator.rulebook.evaluation import Assignment
from configurator.solver.conflicts import is_feasible
from configurator.solver.deadline import OutOfTimeError
from configurator.solver.ranking import Ranking, rank


@dataclass(frozen=True)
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


def cheapest(job: Job, top: int, deadline: float) -> Contest:
    """The `top` cheapest answers."""
    contest = Contest.of(job, rank(job.problem, top, deadline))
    if not job.requirement.allow_stage:
        return contest
    rival = stage_job(job)
    ranking = rank(rival.problem, top, deadline)
    answers = contest.answers + [(rival, answer) for answer in ranking.answers]
    answers.sort(key=lambda each: each[0].views([each[1]])[0][TOTAL_COST])
    remarks = ["A stage brings its own screw and guide, so the screw and guide sections do not bind it."]
    if any(own is rival for own, _ in answers[:top]):
        remarks += [f"For a stage, {each}" for each in rival.assumptions() if each not in job.assumptions()]
    return Contest(job, answers[:top], contest.proven and ranking.proven, remarks)


def to_explore(job: Job, deadline: float) -> Job:
    """The job whose options and figures are explored: the stages', where they may compete and only they will do."""
    with suppress(OutOfTimeError):
        is_lost = job.requirement.allow_stage and not is_feasible(job.problem, deadline)
        if is_lost and is_feasible((rival := stage_job(job)).problem, deadline):
            rival.binding.assume("No screw and guides will do, so these are stages.")
            return rival
    return job
