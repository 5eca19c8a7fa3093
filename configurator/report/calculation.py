"""Each check of a configuration, worked out step by step."""

import ast
import re
from collections.abc import Iterable

import numpy as np

from configurator.report.markup import Content, Markup, between, joined, tag
from configurator.report.notation import SIGNS, definition, symbol, title_of, written
from configurator.report.wording import Wording
from configurator.report.working import Place, Worker, Working, names_in
from configurator.result import CheckResult
from configurator.rulebook.formula import dotted_name

_MARKS = {"pass": "✓", "fail": "✗", "warning": "!", "waived": "–", "unknown": "?"}


def badge(status: str, say: Wording) -> Markup:
    """A status as a sign and a word, which need no colour."""
    return tag(f"span.status.{status}", f"{_MARKS[status]}\u00a0{say(status)}")


def margin_text(margin: float | None) -> str:
    """A margin, rounded down so that it never promises more than there is.

    >>> margin_text(0.1299), margin_text(-0.0001), margin_text(25.0)
    ('+12 %', '−0.1 %', '> +999 %')
    """
    if margin is None:
        return ""
    if margin >= 10:
        return "> +999 %"
    steps = 10 if abs(margin) < 0.1 else 1
    return f"{np.floor(margin * 100 * steps + 1e-7) / steps:+g} %".replace("-", "−")


class Calculation:
    """Writes each quantity's working once, under the first check that needs it."""

    def __init__(self, worker: Worker, say: Wording) -> None:
        self.worker, self.book, self.say = worker, worker.book, say
        self.sections: dict[str, str] = {}  # where each quantity is worked out
        self.series: dict[str, None] = {}  # the names shown that vary by phase or block
        self._defined: set[str] = set()

    def check(self, result: CheckResult, number: str) -> Markup:
        """A check: what goes in, each step, and the comparison with its limit."""
        check, say = self.book.checks[result.rule], self.say
        if sides := check.require.sides:
            workings = [self.worker.work(sides[0]), self.worker.work(sides[2])]
        else:
            workings = [self.worker.work(check.require)]
        inputs, rows = Markup(), []
        if check.role != "exists":
            inputs, rows = self._rows([name for each in workings for name in names_in(each.formula)], number)
            rows.append(self._verdict(result, workings, SIGNS[sides[1]] if sides else ""))
        if result.advice and result.status != "unknown":
            rows.append(_row(say("Advice"), say(result.advice)))
        heading = tag("h3", f"{number} {say(result.title)} ", tag("code", result.rule), badge(result.status, say))
        return tag("section.check", heading, inputs, tag("table.steps", rows))

    def figures(self, names: Iterable[str], number: str) -> Markup:
        """The working of those quantities that no check has shown."""
        # The load cases give every block's mean load, so those of the corners would only repeat it.
        left = [name for name in names if name not in self.sections and not re.match(r"guide\.block_\d\.", name)]
        inputs, rows = self._rows(left, number)
        heading = tag("h3", f"{number} {self.say('Further figures')}")
        return tag("section.check.long", heading, inputs, tag("table.steps", rows)) if rows else Markup()

    def _rows(self, names: list[str], number: str) -> tuple[Markup, list[Markup]]:
        inputs: dict[str, None] = {}
        steps: list[Markup] = []

        def visit(name: str) -> None:
            if isinstance(self.worker[name], np.ndarray):
                self.series[name] = None
            if name not in self.book.quantities or self.sections.get(name, number) != number:
                inputs[name] = None
            elif name not in self.sections:
                self.sections[name] = number
                working = self.worker.work(self.book.quantities[name].formula)
                if dotted_name(working.formula) not in self.book.data:
                    for each in names_in(working.formula):
                        visit(each)
                steps.append(self._step(name, working))

        for name in names:
            visit(name)
        return tag("div.inputs", map(self._input, inputs)) if inputs else Markup(), steps

    def _input(self, name: str) -> Markup:
        say, value = self.say, self.worker[name]
        title = say(title_of(name, self.book)) + (f" → {self.sections[name]}" if name in self.sections else "")
        figure = self._value(value, self.book.unit(name))
        return tag(
            "div",
            tag("span", symbol(name), " " if isinstance(value, np.ndarray) else " = ", figure),
            tag("small", title),
        )

    def _value(self, value: object, unit: str) -> Content:
        if isinstance(value, np.ndarray):
            return tag("small", f"{unit}, " if unit else "", self.say("see the load cases"))
        if isinstance(value, tuple):
            return between(", ", (self._value(each, unit) for each in value))
        if isinstance(value, bool):
            return self.say("yes" if value else "no")
        return self.say.both(value, unit) if value is None or isinstance(value, int | float) else str(value)

    def _step(self, name: str, working: Working) -> Markup:
        quantity, say = self.book.quantities[name], self.say
        label, source = say(title_of(name, self.book)), quantity.source
        if (taken := dotted_name(working.formula)) in self.book.data:
            line = joined(symbol(name), " = ", tag("b", self._value(self.worker[name], quantity.unit)))
            is_given = taken.startswith("required.")
            return _row([label, tag("small", say("As given" if is_given else title_of(taken, self.book)))], line)
        line = joined(symbol(name), " = ", self._chain(working, quantity.unit))
        return _row([label, tag("small", say(source))], [line, self._definitions(working)])

    def _chain(self, working: Working, unit: str) -> Markup:
        """Formula = numbers = result, without a link that says nothing new."""
        links = []
        if not isinstance(working.formula, ast.Constant):
            links.append(tag("span.formula", written(working.formula, self.say)))
        if (
            not isinstance(working.numbers, ast.Constant)
            and not dotted_name(working.numbers)
            and names_in(working.formula)
        ):
            links.append(tag("span.numbers", written(working.numbers, self.say)))
        links.append(tag("b.result", self._value(working.value, unit)))
        places = dict.fromkeys(self._place(*each) for each in working.places if not self._is_covered(each, working))
        where = [" ", tag("small.whole", "(", between("; ", places), ")")] if any(places) else None
        return tag("span.chain", links[0], ([" ", tag("span.link", "= ", each)] for each in links[1:]), where)

    def _is_covered(self, item: tuple[ast.expr, Place], working: Working) -> bool:
        """Whether a series is the same everywhere, or a phase and block shown with it name its place already."""
        series, place = item
        values = self.worker.value(series)
        return bool((values == values.flat[0]).all()) or any(len(other) > len(place) for _, other in working.places)

    def _place(self, series: ast.expr, place: Place) -> str:
        words = ("phase", "block") if self.worker.is_by_phase(series) else ("block",)
        sizes = np.shape(self.worker.value(series))
        named = zip(words, place, sizes, strict=False)
        return ", ".join(self.say(f"{word} {at + 1}") for word, at, size in named if size > 1)

    def _definitions(self, working: Working) -> Content:
        calls = (dotted_name(each.func) for each in ast.walk(working.formula) if isinstance(each, ast.Call))
        new = [name for name in dict.fromkeys(calls) if name in self.book.functions and name not in self._defined]
        self._defined.update(new)
        return [tag("small.definition", definition(self.book.functions[name], self.say)) for name in new]

    def _verdict(self, result: CheckResult, workings: list[Working], sign: str) -> Markup:
        say, check = self.say, self.book.checks[result.rule]
        label = [say("Required"), tag("small", say(check.source))]
        if not sign:
            return _row(label, written(workings[0].formula, say), "verdict")
        value, limit = (self._chain(each, result.unit) for each in workings)
        margin = [tag("span.margin", say("Margin"), " ", tag("b", margin_text(result.margin)))]
        line = [value, tag("span.sign", f" {sign} "), limit, " ", margin if result.margin is not None else None]
        return _row(label, [line, map(self._definitions, workings)], "verdict")


def _row(label: Content, content: Content, kind: str = "step") -> Markup:
    return tag(f"tr.{kind}", tag("th", label), tag("td", content))
