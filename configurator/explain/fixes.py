"""The smallest changes that make a requirement solvable, the design's before the job's. Each is verified by solving."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import combinations, islice

from configurator.explain.choices import written_value
from configurator.explain.easing import Changes, Trials
from configurator.explain.levers import Alters, Lever, field_of, guessed_levers, levers
from configurator.messages import say
from configurator.parts.exploring import Remedy
from configurator.products.job import Job
from configurator.products.loading import as_written
from configurator.result import Fix
from configurator.solver.feasibility.conflicts import minimal_conflict

Handle = Lever | Remedy | str  # the last is a field that can be given up
# Not numbers and not pins, but as easy to give up.
_SWITCHES = ("enforce", "single_maker", "makers", "application", "environment")
_OF_THE_JOB = ("enforce", "application", "environment")
_FACTS = ("temperature",)  # leaving one out would not make it go away
_ORDER: tuple[Alters, ...] = ("default", "design", "job")
# Beside the factors by which numbers change: another value for a pinned option, and a field that is left out.
_OTHER_CHOICE, _LEFT_OUT = 1.25, 2.0
_FAR, _FARTHEST = 10, 1000
_FIRSTS_TRIED, _PAIRS_TRIED = 2, 20


@dataclass(frozen=True)
class _Move:
    """One handle, set."""

    changes: Changes
    text: str
    alters: Alters
    size: float


class Fixer:
    """`written` is the requirement as the user wrote it, so that a fix keeps their units. `rules` are the conflict."""

    def __init__(self, job: Job, written: object, rules: Sequence[str], deadline: float) -> None:
        self.written, self.trials = written, Trials(job, rules, deadline)
        book, kinds = job.problem.book, job.lineup.kinds
        switches = [f"{kind.part}.{key}" for kind in kinds for key in kind.levers.switches]
        self.removable = [
            each for each in dict.fromkeys([*book.pins, *_SWITCHES, *switches]) if each in job.problem.given
        ]
        self.levers = [*guessed_levers(job.binding), *levers(as_written(job.requirement), written, job.binding)]
        self.remedies = [each for kind in kinds for each in kind.levers.remedies(job.binding)]
        self.asked = [field for check in self.trials.clash for field in check.asked_by]
        self.traced = [field for check in self.trials.clash for field in book.fields(check)]
        self._idle = tuple(
            f"{kind.part}."
            for kind in kinds
            if rules and all(each.startswith(kind.levers.no_cure_for) for each in rules)
        )
        self._found: list[tuple[int, float, Fix]] = []

    @property
    def fixes(self) -> list[Fix]:
        """Those found so far, the least first."""
        return [fix for *_, fix in sorted(self._found, key=lambda each: each[:2])]

    def search(self, fields: Sequence[str]) -> None:
        """Each modest change that works by itself. Failing that: two modest ones, a large one, or several."""
        suspects = self._handles([*fields, *self.traced])
        # The limits that clash go first, in case time runs out.
        suspects.sort(key=lambda each: not (isinstance(each, Lever) and each.field in self.asked))
        for handle in suspects:
            is_done = isinstance(handle, str) and any(fix.field == handle for fix in self.fixes)
            self._add([None if is_done else self._smallest(handle, {})])
        if not self._found:
            self._add(self._in_turn(suspects))
        numbers = [each for each in suspects if isinstance(each, Lever)]
        work, limits = ([each for each in numbers if each.is_work == wanted] for wanted in (True, False))
        for reach, wanted in ((_FAR, limits), (_FARTHEST, limits), (_FAR, work)):
            for lever in () if self._found else wanted:
                self._add([self._eased(lever, {}, reach) if reach > lever.reach else None])
        if not self._found:  # no figure will do for a limit that the catalog cannot establish
            for field in dict.fromkeys(self.asked):
                if field in fields and field not in (*self.removable, *_FACTS):
                    self._add([_Move({field: None}, _set(field, None), "job", _LEFT_OUT)])
        if not self._found:
            self._add(self._together(suspects))
        for lever in () if self._found else work:
            self._add([self._eased(lever, {}, _FARTHEST)])

    def _handles(self, fields: Sequence[str]) -> list[Handle]:
        """The ways to change these fields: the kinds' remedies, the levers, and giving them up."""
        apt = {field for field in fields if not field.startswith(self._idle)}
        return [
            *(each for each in self.remedies if not apt.isdisjoint(map(field_of, each.settings[0]))),
            *(each for each in self.levers if any(f"{each.field}.".startswith(f"{field}.") for field in apt)),
            *(each for each in self.removable if each in fields),
        ]

    def _add(self, attempt: Sequence[_Move | None]) -> None:
        """Keep these moves as one fix, if solving bears them out."""
        moves = [each for each in attempt if each]
        changes = _merged(moves)
        if moves and (contest := self.trials.solved(changes)):
            (field, value), *also = changes.items()
            alters = max((each.alters for each in moves), key=_ORDER.index)
            text = _joined([each.text for each in moves])
            cost = contest.configurations()[0].cost
            fix = Fix(field=field, value=value, text=text, also=dict(also), cost=cost, alters=alters)
            fix.attention = contest.attention()
            self._found.append((_ORDER.index(alters), max(each.size for each in moves), fix))

    def _smallest(self, handle: Handle, others: Changes, reach: float | None = None) -> _Move | None:
        """The handle at the least that works beside the other changes."""
        if isinstance(handle, Lever):
            return self._eased(handle, others, reach or handle.reach)
        if isinstance(handle, str):
            return self._other_choice(handle, others)
        works = (each for each in handle.settings if self.trials.works({**others, **each}))
        return next((_remedied(handle, each) for each in works), None)

    def _eased(self, lever: Lever, others: Changes, reach: float) -> _Move | None:
        step = self.trials.least(lever, lever.within(reach), others)
        return _pulled(lever, step) if step else None

    def _other_choice(self, field: str, others: Changes) -> _Move | None:
        """The value that the cheapest answer takes once the field is given up."""
        if (contest := self.trials.solved({**others, field: None})) is None:
            return None
        job, answer = contest.answers[0]
        if name := job.problem.book.pins.get(field):
            value = written_value(job.views([answer])[0][name], job.problem.book.unit(name))
            if value and self.trials.solved({**others, field: value}):
                return _Move({field: value}, _set(field, value), "design", _OTHER_CHOICE)
        return _given_up(field)

    def _in_turn(self, suspects: list[Handle]) -> list[_Move]:
        """Where a second conflict stands behind the first: a modest change for each."""
        moves = ((each, self._furthest(each, modest=True)) for each in sorted(suspects, key=self._rank))
        enders = ((each, move) for each, move in moves if move and self.trials.works(move.changes, clash_only=True))
        for handle, first in islice(enders, _FIRSTS_TRIED):
            if (job := self.trials.prepared(first.changes)) is None or self.trials.works(first.changes):
                continue
            rules = [each.id for each in minimal_conflict(job.problem, self.trials.deadline)]
            behind = Fixer(job, self.written, rules, self.trials.deadline)
            for other in sorted(behind._handles(behind.traced), key=behind._rank):
                if (second := behind._smallest(other, {})) and first.changes.keys().isdisjoint(second.changes):
                    return [self._smallest(handle, second.changes) or first, second]
        return []

    def _rank(self, handle: Handle) -> tuple[int, float]:
        """The design before the job, and in each the limits that clash first."""
        if isinstance(handle, Lever):
            return _ORDER.index(handle.alters), handle.field not in self.asked
        return _ORDER.index("design"), _OTHER_CHOICE if isinstance(handle, str) else handle.size

    def _furthest(self, handle: Handle, modest: bool = False) -> _Move | None:
        """The largest change worth making that still gives a well-formed requirement."""
        if isinstance(handle, str):
            return _given_up(handle)
        if isinstance(handle, Remedy):
            return _remedied(handle, handle.settings[0])
        reach = handle.reach if modest else _widest(handle)
        far = self.trials.well_formed(lambda step: {handle.path: handle.at(step)}, handle.within(reach))
        return _pulled(handle, far) if far else None

    def _together(self, suspects: list[Handle]) -> list[_Move]:
        """A pair of changes that works if one is found, and else a set from which none can be left out."""
        every = dict.fromkeys([*suspects, *self.removable, *self.levers])
        moves = {each: self._furthest(each) for each in every if not (isinstance(each, Lever) and each.two_way)}
        furthest = {each: move for each, move in moves.items() if move}
        handles = sorted(
            furthest, key=lambda each: (isinstance(each, Remedy), isinstance(each, Lever) and each.is_work)
        )
        chosen = {each: furthest[each] for each in self._fewest(handles, suspects, furthest)}
        # The job gives way first, and so least, while the other changes are still at their widest.
        for handle in sorted(chosen, key=lambda each: -_ORDER.index(furthest[each].alters)):
            others = _merged([move for each, move in chosen.items() if each != handle])
            reach = _widest(handle) if isinstance(handle, Lever) else None
            chosen[handle] = self._smallest(handle, others, reach) or chosen[handle]
        return list(chosen.values())

    def _fewest(self, handles: list[Handle], suspects: list[Handle], furthest: Mapping[Handle, _Move]) -> list[Handle]:
        def changes(some: Sequence[Handle]) -> Changes:
            return _merged([furthest[each] for each in some])

        kept: list[Handle] = []
        for handle in handles:  # two large changes can contradict each other
            if self.trials.prepared(changes([*kept, handle])):
                kept.append(handle)
                if len(kept) > 1 and self.trials.works(changes(kept)):
                    break
        else:
            return []
        for handle in reversed(kept[:-1]):
            if self.trials.works(changes(rest := [each for each in kept if each != handle])):
                kept = rest
        pairs = [pair for pair in combinations(handles, 2) if set(pair) & set(suspects) and set(pair) & set(kept)]
        tried = pairs[:_PAIRS_TRIED] if len(kept) > 2 else []
        return next((list(pair) for pair in tried if self.trials.works(changes(pair))), kept)


def _widest(lever: Lever) -> float:
    return _FAR if lever.is_work or lever.two_way else _FARTHEST


def _merged(moves: Sequence[_Move]) -> Changes:
    return {path: value for move in moves for path, value in move.changes.items()}


def _pulled(lever: Lever, step: int) -> _Move:
    return _Move({lever.path: lever.at(step)}, lever.worded(step), lever.alters, lever.factor(step))


def _remedied(remedy: Remedy, setting: Changes) -> _Move:
    changes = _joined([_set(path, value) for path, value in setting.items()])
    text = say("{remedy} ({changes})", remedy=remedy.title, changes=changes)
    return _Move(setting, text, "default" if remedy.was_guessed else "design", remedy.size)


def _given_up(field: str) -> _Move:
    alters: Alters = "job" if field.rpartition(".")[2] in _OF_THE_JOB else "design"
    return _Move({field: None}, _set(field, None), alters, _LEFT_OUT)


def _set(field: str, value: object) -> str:
    if value is None:
        return say("leave out {field}", field=field)
    return say("{field}: {choice}", field=field, choice="true" if value is True else value)


def _joined(texts: Sequence[str]) -> str:
    return reduce(lambda first, second: say("{first}, and {second}", first=first, second=second), texts)
