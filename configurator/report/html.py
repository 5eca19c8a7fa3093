"""The calculation report: one self-contained HTML file, laid out for A4."""

import hashlib
from collections.abc import Iterator, Sequence
from datetime import date
from importlib import metadata
from itertools import islice
from pathlib import Path

from configurator.api.checking import check
from configurator.api.drawing import drawing_of_answer
from configurator.api.inputs import CatalogLike, Paths, PricesLike
from configurator.api.solving import solve
from configurator.catalog.rows import Row
from configurator.errors import InputError
from configurator.messages import say, sentences
from configurator.parts.view import View
from configurator.pricing.book import PriceBook
from configurator.pricing.prices import Prices
from configurator.products.loading import RequirementLike, as_written, load_requirement
from configurator.products.requirement import Requirement
from configurator.products.rulebooks import rulebook
from configurator.report import summary
from configurator.report.calculation import Calculation
from configurator.report.drawings import dimensions_and_drawings
from configurator.report.language import STATUSES, words
from configurator.report.load_cases import load_cases
from configurator.report.markup import Content, Markup, bullets, subheading, table, tag
from configurator.report.outline import Outline
from configurator.report.plots import envelope_plots, limit_plots
from configurator.report.wording import Wording
from configurator.report.working import Worker
from configurator.resources import DISTRIBUTION, VERSION
from configurator.result import Configuration, Result, lacks_prices_only
from configurator.units import UnitSystem

Section = tuple[str, Content]

_HEAD = """<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">"""
_CHECKED = ("pass", "fail")
_ALTERNATIVES = 10
_LOAD_CASES = 5  # the sections up to this one are always the same
_FIRST_INPUTS, _FIRST_CHECKS = 13, 4  # what the first page has room for
_RUNNING_TITLE = 70  # letters


def render_report(
    requirement: RequirementLike,
    codes: Sequence[str] = (),
    *,
    prices: PricesLike = None,
    catalog: CatalogLike = None,
    rules: Paths = None,
    units: UnitSystem = "metric",
    language: str = "en",
) -> str:
    """The report on these order codes; without any, on the cheapest configuration, or on why there is none."""
    Wording(units, language)  # refuses bad arguments before the work is done
    if codes := [codes] if isinstance(codes, str) else codes:
        result = check(requirement, *codes, prices=prices, catalog=catalog, rules=rules)
    else:
        result = solve(requirement, 1, prices, catalog=catalog, rules=rules)
    return report_of(requirement, result, units=units, language=language)


def report_of(
    requirement: RequirementLike,
    result: Result,
    *,
    chosen: Configuration | None = None,
    units: UnitSystem = "metric",
    language: str = "en",
) -> str:
    """The report on a result: on `chosen`, or else on all configurations of a check and on the first of any other."""
    tell, asked = Wording(units, language), load_requirement(requirement)[0]
    is_check = result.status in _CHECKED
    worked = [chosen] if chosen else result.configurations if is_check else result.configurations[:1]
    number = _document_number(asked, result, worked)
    reports = [_configuration_report(asked, result, each, number, tell) for each in worked]
    title = " · ".join(filter(None, [asked.name, tell(say("Calculation report"))]))
    styles = Path(__file__).with_name("report.css").read_text(encoding="utf-8") + _running_heads(title, number)
    head = tag("head", Markup(_HEAD), tag("title", title), tag("style", Markup(styles)))
    body = tag("body", tag("main", reports or _no_answer(asked, result, number, tell)))
    return f"<!DOCTYPE html>\n{tag('html', head, body, lang=language)}\n"


def _document_number(asked: Requirement, result: Result, worked: list[Configuration]) -> str:
    """The same for the same requirement, answers and versions, in any language and on any day."""
    answers = [
        ([part.order_code for part in each.parts], each.cost.total, _versions(each, Wording())) for each in worked
    ]
    digits = _digest([as_written(asked), result.status, answers, VERSION]).upper()
    return f"{digits[:4]}-{digits[4:8]}-{digits[8:]}"


def _running_heads(title: str, number: str) -> str:
    """Every letter is escaped, since the title is the user's."""
    short = title if len(title) <= _RUNNING_TITLE else title[: _RUNNING_TITLE - 1] + "…"
    letters = "".join(f"\\{ord(each):06x}" for each in short)
    return f'@page {{ @top-left {{ content: "{letters}"; }} @top-right {{ content: "{number}"; }} }}\n'


def _view(configuration: Configuration) -> View:
    view: View | None = configuration._workings.view
    if view is None:
        raise InputError(say("a copy of a result has no workings; pass the result itself, or use render_report"))
    return view


def _configuration_report(
    asked: Requirement, result: Result, configuration: Configuration, number: str, tell: Wording
) -> Markup:
    view = _view(configuration)
    worker, drawing = Worker(view), drawing_of_answer(configuration)
    outline = Outline(worker, configuration, _LOAD_CASES + 1)
    calculation = Calculation(worker, outline, tell, str(_LOAD_CASES))
    how = [
        say("Formulas take their numbers in the metric units shown, rounded; results come from the exact figures."),
        say("Terms that are zero are left out."),
        say("A margin is capacity over demand, less one. Gravity, g, is 9.80665 m/s²."),
    ]
    chapters: list[Section] = []
    for chapter in outline.chapters:  # before the load cases, which list the series that these use
        curves = [*limit_plots(worker, chapter.checks, tell), *envelope_plots(worker, view, chapter.checks, tell)]
        opening = None if chapters else tag("p.fine", tell(sentences(how)))
        content = [opening, tag("div.plots", curves) if curves else None, calculation.chapter(chapter)]
        chapters.append((say("Calculation: {subject}", subject=chapter.title), content))
    axes = say(
        "x runs along the travel and z away from the mounting face. "
        "A repeated move is listed and drawn once, with the time and travel of all its repeats."
    )
    # A result's assumptions cover all its configurations, and of a stage that beat a whole axis, the axis too.
    is_apart = result.status in _CHECKED or view.binding.requirement.product != asked.product
    assumptions = list(view.binding.assumptions) if is_apart else result.assumptions[len(result.attention) :]
    sections: list[Section] = [
        (say("Summary"), _first_page(asked, result, configuration, outline, drawing.faults, tell)),
        (say("Checks at a glance"), summary.outcomes(configuration, worker.book, outline, tell)),
        (say("Warnings, waivers and data standing"), summary.remarks(configuration, tell)),
        _inputs(asked, assumptions, tell),
        (say("Load cases"), [tag("p.fine", tell(axes)), load_cases(calculation, view)]),
        *chapters,
    ]
    others = [each for each in result.configurations if each is not configuration][:_ALTERNATIVES]
    if others and result.status not in _CHECKED:
        sections.append((say("Other valid configurations"), summary.alternatives(others, tell)))
    sections.append((say("Versions"), _versions(configuration, tell)))
    sections.append((say("Dimensions and drawings"), dimensions_and_drawings(configuration, drawing, number, tell)))
    return _article(asked, number, _verdict(result, configuration, view, tell), sections, tell)


def _first_page(
    asked: Requirement,
    result: Result,
    configuration: Configuration,
    outline: Outline,
    faults: Sequence[str],
    tell: Wording,
) -> Markup:
    """What was asked, what to order, how near it comes to its limits, and who answers for it."""
    attention = bullets(map(tell, [*result.attention, *configuration.attention, *faults]))
    rests = say(
        "This rests on the assumptions in section 4, and on catalog figures that a model transcribed. "
        "Confirm them with the maker, and read the notes in section 3, before ordering."
    )
    return tag(
        "div.first-page",
        subheading(tell(say("Requirement")), level=2),
        summary.inputs(asked, tell, _FIRST_INPUTS),
        subheading(tell(say("Bill of materials")), level=2),
        summary.bill_of_materials(configuration, tell),
        subheading(tell(say("Checks with a remark or the least margin")), level=2),
        summary.outcomes(configuration, _view(configuration).binding.book, outline, tell, _FIRST_CHECKS),
        [subheading(tell(say("Needs attention")), level=2), attention] if attention else None,
        tag("div.together", tag("p.fine", tell(rests)), _signatures(tell)),
    )


def _no_answer(asked: Requirement, result: Result, number: str, tell: Wording) -> Markup:
    sections = [_inputs(asked, result.assumptions, tell), (say("Versions"), _versions(None, tell))]
    banner = _banner("unknown", tell(say("Time ran out before anything was found")), "")
    if result.conflict:
        verdict = say("No valid part has a price") if lacks_prices_only(result.conflict) else say("Nothing is valid")
        banner = _banner("fail", tell(verdict), "")
        conflict = summary.conflict_and_fixes(result.conflict, rulebook(asked.product), tell)
        sections.insert(0, (say("Conflict"), conflict))
    return _article(asked, number, banner, sections, tell)


def _inputs(asked: Requirement, assumptions: Sequence[str], tell: Wording) -> Section:
    assumed = [subheading(tell(say("Assumptions"))), bullets(map(tell, assumptions))] if assumptions else None
    return say("Inputs and assumptions"), [summary.inputs(asked, tell), assumed]


def _article(asked: Requirement, number: str, verdict: Markup, sections: list[Section], tell: Wording) -> Markup:
    product = tell(words(asked.product))
    issue = tag("span", tell(say("Document {number}", number=number)), " · ", date.today().isoformat())
    kind = tag("p.kind", tag("span", tell(say("Calculation report")), " · ", product), issue)
    body = [
        tag("section", tag("h2", f"{at} {tell(title)}"), each, tabindex=0)
        for at, (title, each) in enumerate(sections, 1)
    ]
    return tag("article", tag("header", kind, tag("h1", asked.name or product.capitalize())), verdict, body)


def _verdict(result: Result, configuration: Configuration, view: View, tell: Wording) -> Markup:
    statuses = [each.status for each in configuration.checks]
    problem = view.evaluation.problem
    applied = [each for each in problem.constraints if each.role != "offer"]
    if "fail" in statuses:
        status, headline = "fail", say("Fails the requirement")
    elif not view.evaluation.allowed_by(applied)[view.at]:
        status, headline = "fail", say("Not shown to meet the requirement")
    elif set(statuses) - {"pass"}:
        status, headline = "warning", say("Meets the requirement, with the remarks in section 3")
    else:
        status, headline = "pass", say("Meets the requirement")
    tally = [f"{tell(STATUSES[each])}: {statuses.count(each)}" for each in dict.fromkeys(["pass", *sorted(statuses)])]
    if result.status == "timeout":
        tally.append(tell(say("Time ran out, so there may be a better configuration.")))
    elif result.status == "optimal" and not result.objectives and configuration is result.configurations[0]:
        tally.append(tell(say("The cheapest valid configuration.")))
    return _banner(status, tell(headline), " · ".join(tally))


def _banner(status: str, headline: str, detail: str) -> Markup:
    return tag(f"div.banner.{status}", tag("b", headline), tag("span", detail))


def _versions(configuration: Configuration | None, tell: Wording) -> Markup:
    rows: list[list[Content]] = [[tell(say("Program")), f"{DISTRIBUTION} {VERSION}"]]
    rows.append([tell(say("Solver")), f"OR-Tools CP-SAT {metadata.version('ortools')}"])
    if configuration:
        view = _view(configuration)
        book, sources = view.binding.book, view.binding.sources
        formulas = [(name, each.formula.text) for name, each in book.quantities.items()]
        checks = [
            (name, each.require.text, each.when and each.when.text, each.severity) for name, each in book.checks.items()
        ]
        house = [f" + {Path(each).name}" for each in sources.rules]
        rows.append([tell(say("Rules")), [_fingerprint([formulas, checks]), house]])
        for row in _catalog_rows(configuration, view):
            rows.append(
                [tell(say("Catalog row")), [_fingerprint(sorted(row.values.items())), f" {row.maker} {row.model}"]]
            )
        prices = sources.prices
        rows.append(
            [tell(say("Prices")), tell(say("Cost index (estimated)")) if prices.estimated else _price_book(prices)]
        )
    return tag("table.versions", (tag("tr", tag("th", name), tag("td", text)) for name, text in rows))


def _catalog_rows(configuration: Configuration, view: View) -> Iterator[Row]:
    """The row behind each line that has one. A shelf of the binding may hold the user's own part."""
    bound, catalog = {each.kind.name: each for each in view.binding.shelves.values()}, view.binding.sources.catalog
    for kind, maker, model in dict.fromkeys((each.kind, each.maker, each.model) for each in configuration.parts):
        if kind in bound or kind in catalog.kind_names:
            shelf = bound[kind] if kind in bound else catalog.shelf(kind)
            yield from islice((row for row in shelf.rows if (row.maker, row.model) == (maker, model)), 1)


def _price_book(prices: Prices) -> str:
    """Its name alone: the report goes to customers, who are not to learn the seller's folders."""
    return Path(prices.file).name if isinstance(prices, PriceBook) else ""


def _fingerprint(content: object) -> Markup:
    return tag("code", _digest(content))


def _digest(content: object) -> str:
    return hashlib.sha256(repr(content).encode()).hexdigest()[:12]


def _signatures(tell: Wording) -> Markup:
    rows = [[tell(role), " ", " ", " "] for role in (say("Prepared by"), say("Checked by"), say("Approved by"))]
    return tag("div.signatures", table(["", tell(say("Name")), tell(say("Date")), tell(say("Signature"))], rows))
