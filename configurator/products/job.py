"""A requirement bound to a catalog, prices and rules: ready to solve, and able to describe its answers."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property, partial

from configurator.catalog.codes import Reading, rows_named
from configurator.errors import InputError, nearest, shown
from configurator.messages import listed, say, sentences, term
from configurator.parts.binding import Binding, Sources
from configurator.parts.service import bind_service, unpriced_budget, unused_shock
from configurator.parts.view import View, finite
from configurator.products.outcomes import check_results, tightest
from configurator.products.product import Lineup
from configurator.products.registry import is_costed, lineup_of, product_named
from configurator.products.rulebooks import rulebook_of
from configurator.products.words import words_of
from configurator.requirement.paths import given_fields, value_at
from configurator.requirement.schema import CommonRequirement
from configurator.result import Configuration, Cost, Part, Value
from configurator.rulebook.book import Rulebook
from configurator.rulebook.evaluation import Assignment, Evaluation, Problem
from configurator.rulebook.house import refuse_stray_words
from configurator.solver.ranking.ceilings import Ceilings


@dataclass(frozen=True)
class Job:
    lineup: Lineup
    binding: Binding
    problem: Problem

    @property
    def requirement(self) -> CommonRequirement:
        return self.binding.requirement

    @cached_property
    def tables(self) -> Ceilings:
        """What each part allows by itself, worked out once."""
        return Ceilings(self.problem)

    def having(self, problem: Problem) -> "Job":
        """The same job under other constraints."""
        return replace(self, problem=problem)

    def views(self, answers: Sequence[Assignment]) -> list[View]:
        """Answers, evaluated afresh and without the solver's tables."""
        evaluation = Evaluation.of(self.problem, answers)
        return [View(self.binding, evaluation, at, answer) for at, answer in enumerate(answers)]

    def configurations(
        self, answers: Sequence[Assignment], *, recheck: bool = True, figures: Sequence[str] = ()
    ) -> list[Configuration]:
        """Answers as the user sees them, with the reported values and these `figures`.

        With `recheck`, an answer that breaks a rule stops the program.
        """
        step = self.problem.block_size
        blocks = (self.views(answers[start : start + step]) for start in range(0, len(answers), step))
        return [each for views in blocks for each in self._described(views, recheck, figures)]

    def _described(self, views: list[View], recheck: bool, figures: Sequence[str]) -> list[Configuration]:
        evaluation, book = views[0].evaluation, self.problem.book
        if recheck and not evaluation.allowed_by(self.problem.constraints).all():
            raise RuntimeError("the solver's answer fails the exact re-check; please report this requirement")
        reported = [name for name, each in book.quantities.items() if each.report and evaluation[name] is not None]
        columns = [(name, evaluation.listed(name), book.unit(name)) for name in (*reported, *figures)]
        prices = self.binding.sources.prices
        found = []
        for view, checks in zip(views, check_results(evaluation), strict=True):
            parts: list[Part] = []
            attention: list[str] = []
            for kind in self.lineup.kinds:
                own, said = kind.described(view), kind.attention(view)
                for part in own[:1]:
                    part.notes[:0] = said
                parts += own
                attention += said
            parts[0].notes += product_named(self.lineup.product).remarks(view)
            missing = [
                each
                for kind in self.lineup.kinds
                for each in kind.not_included(view)
                if not any(each in other.takes_over for other in self.lineup.extras if other is not kind)
            ]
            unpriced = any(part.unit_price is None for part in filter(is_costed, parts))
            total = sum((part.unit_price * part.quantity for part in parts if part.unit_price), Decimal("0.00"))
            configuration = Configuration(
                cost=Cost(total=None if unpriced else total, currency=prices.currency, estimated=prices.estimated),
                parts=parts,
                values={name: Value(value=finite(column[view.at]), unit=unit) for name, column, unit in columns},
                checks=checks,
                tightest=tightest(self.problem, checks),
                not_included=missing,
                attention=attention,
            )
            configuration._workings.view = view
            found.append(configuration)
        evaluation.forget()
        return found

    def attention(self) -> list[str]:
        """What to read before the answers: the advice that was given up, and input that has no effect."""
        given_up = [check for check in self.problem.advice if self.problem.kept.get(check.id, 1) > 1]
        return [
            *(
                sentences(
                    [
                        say(
                            "No valid configuration keeps to this advice: {title} ({rule}).",
                            title=term(each.title),
                            rule=each.id,
                        ),
                        term(each.advice),
                    ]
                )
                for each in given_up
            ),
            *self.binding.cautions,
        ]

    def assumptions(self, configurations: Sequence[Configuration] = ()) -> list[str]:
        """Every default taken, and what to keep in mind when comparing these configurations."""
        cautions: list[str] = []
        for kind in self.lineup.kinds:
            if len({part.maker for each in configurations for part in each.parts if part.kind == kind.name}) > 1:
                cautions += kind.between_makers
        return [*self.attention(), *self.binding.assumptions, *cautions]


def prepare(requirement: CommonRequirement, sources: Sources, readings: Mapping[str, Reading] | None = None) -> Job:
    """Bind a requirement. `readings` are the order codes to check, by kind."""
    product, lineup = (
        product_named(requirement.product),
        lineup_of(requirement, [*(readings or ()), *_named_kinds(requirement, sources)]),
    )
    book = rulebook_of(lineup, sources.rules)
    binding = Binding(requirement, sources, book, readings or {})
    bind_service(binding)
    product.bind(binding)
    for kind in lineup.kinds:
        kind.bind(binding)
    binding.complete()
    for unused in (unused_shock, unpriced_budget, *(kind.unused for kind in lineup.kinds), product.unused):
        for text in unused(binding):
            binding.caution(text)
    if sources.rules:
        refuse_stray_words(book, partial(words_of, binding))
        if book.left_out:
            binding.assume(say("House rules for other products are left out: {rules}.", rules=listed(book.left_out)))
    waived, enforced = (_rule_ids(book, key, value_at(requirement, key) or ()) for key in ("waive", "enforce"))
    problem = Problem(book, binding.domains, binding.data, frozenset(given_fields(requirement)), waived, enforced)
    return Job(lineup, binding, problem)


def _named_kinds(requirement: CommonRequirement, sources: Sources) -> Iterator[str]:
    """The accessories of which the requirement names a catalog model."""
    for kind in product_named(requirement.product).kinds:
        for section in kind.section.every(requirement) if kind.section and kind.is_accessory else ():
            names = value_at(section, "model") or ()
            if any(
                rows_named(sources.catalog.shelf(kind.name), each)
                for each in ([names] if isinstance(names, str) else names)
            ):
                yield kind.name


def _rule_ids(book: Rulebook, key: str, names: Sequence[str]) -> frozenset[str]:
    known = {name.casefold(): name for name, check in book.checks.items() if check.role == "design"}
    for name in names:
        if name.casefold() not in known:
            advice = nearest(name, known.values())
            raise InputError(
                say("{rule} is not a rule of this product; {advice}", rule=shown(name), advice=advice), field=key
            )
    return frozenset(known[name.casefold()] for name in names)
