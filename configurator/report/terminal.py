"""Results as an engineer reads them in a terminal. The answer comes first: codes, cost, and what needs attention."""

from collections.abc import Callable, Iterable, Sequence

from configurator.messages import listed, say, sentences, term
from configurator.parts.display import Topic
from configurator.products.registry import displays
from configurator.report import phrases
from configurator.report.answers import bill_of_materials, differing, ranked_table
from configurator.report.language import BY_URGENCY, fix_in_full, words
from configurator.report.layout import blocks, bullets, heading, labelled, stacked, styled, table, told, whole, wrapped
from configurator.report.phrases import TONES, counted, margin, money, quantity, remark, right
from configurator.result import Configuration, Conflict, Part, Result, WhyNot, lacks_prices_only
from configurator.units import UnitSystem

_REMARKS = {
    "fail": say("Fails"),
    "unknown": say("Unknown, as the catalog lacks a figure"),
    "warning": say("Warning"),
    "waived": say("Waived"),
}


def render_result(result: Result, units: UnitSystem, details: bool = False) -> str:
    """With `details`, and always for `check`, it has every check and value of each configuration."""
    configurations = result.configurations
    values = [each.name for each in result.objectives if each.name != "cost"]
    why_not = _why_not(result.why_not, units) if result.why_not else ""
    if result.status in ("pass", "fail"):
        body = [_in_full(each, units, result.attention) for each in configurations]
    elif not configurations:
        body = [render_conflict(result.conflict) if result.conflict else "", _attention(result.attention), why_not]
    elif len(result.objectives) > 1:
        body = [
            ranked_table(configurations, units, values),
            wrapped(say("After #1, only the parts that differ from it are listed.")) if _is_cut(result) else "",
            _attention([*result.attention, *_gathered(configurations, lambda each: each.attention)]),
            "" if details else wrapped(say("Warnings and notes are shown with --details, or by `check`.")),
        ]
    else:
        best = configurations[0]
        body = [bill_of_materials(best, units, values), _attention([*result.attention, *_concerns(best, units)])]
        body += [why_not, _others(configurations, units, values), _worth_a_look(result)]
        body += [] if details else _remarks(configurations, units)
    if details and result.status not in ("pass", "fail"):
        body += [stacked(heading(f"#{at}"), _in_full(each, units)) for at, each in enumerate(configurations, 1)]
    tone = TONES["fail"] if result.status in ("fail", "infeasible") else "bold"
    title = labelled(result.name or words(result.product or ""), _headline(result))
    routine = [each for each in result.assumptions if each not in result.attention]
    return blocks(heading(styled(title, tone)), *body, phrases.assumptions(routine, details))


def _is_cut(result: Result) -> bool:
    return len(result.configurations) > 1 and len(result.configurations[0].parts) > 1


def _headline(result: Result) -> str:
    goals = [
        say("highest {figure}", figure=name) if each.sense == "max" else say("lowest {figure}", figure=name)
        for each in result.objectives
        for name in [say("cost") if each.name == "cost" else each.name]
    ]
    unknown = sum(check.status == "unknown" for each in result.configurations for check in each.checks)
    match result.status:
        case "timeout" if result.configurations:
            return say("time ran out; these are valid, but there may be better ones. Raise --time-limit.")
        case "timeout":
            return say("time ran out; nothing was found so far. Raise --time-limit.")
        case "optimal" if len(goals) > 1:
            return say("every best compromise between {goals}", goals=listed(goals, "and"))
        case "optimal" if goals:
            return say("valid configurations by {goal}", goal=goals[0])
        case "optimal":
            return say("cheapest valid configurations, proven optimal")
        case "pass" if unknown:
            return say("PASS as far as is known; {count} of the checks could not be made", count=unknown)
        case "infeasible" if result.conflict and lacks_prices_only(result.conflict):
            return say("no valid part has a price")
        case "infeasible":
            return say("nothing is valid")
    return say("PASS") if result.status == "pass" else say("FAIL")


def _attention(items: Iterable[str]) -> str:
    return bullets(styled(say("Needs attention"), "bold yellow"), items)


def _concerns(configuration: Configuration, units: UnitSystem) -> list[str]:
    """The checks that did not pass, the gravest first, and what was guessed."""
    checks = [check for status in _REMARKS for check in configuration.checks if check.status == status]
    return [*(labelled(_REMARKS[each.status], remark(each, units)) for each in checks), *configuration.attention]


def _notes(configuration: Configuration) -> list[str]:
    """Where there are several parts, each note names its own: by kind, or by model if the kind has several lines."""
    kinds = [part.kind for part in configuration.parts]
    notes = (
        labelled(whole(part.model) if kinds.count(part.kind) > 1 else words(part.kind), note) if kinds[1:] else note
        for part in configuration.parts
        for note in part.notes
        if note not in configuration.attention
    )
    return list(dict.fromkeys(notes))


def _others(configurations: Sequence[Configuration], units: UnitSystem, values: Sequence[str]) -> str:
    if len(configurations) < 2:
        return ""
    return stacked(heading(say("Next best, by what differs from #1")), ranked_table(configurations, units, values, 2))


def _worth_a_look(result: Result) -> str:
    lines = []
    for each in result.worth_a_look:
        parts = differing(each.configuration, result.configurations[0])
        codes = listed(" ".join(filter(None, map(told, part[1:]))) for part in parts)
        cost = money(each.configuration.cost)
        line = say("{codes}, at {cost} (+{extra:,}).", codes=codes, cost=cost, extra=each.extra_cost)
        lines.append(sentences([line, each.message]))
    return bullets(say("Worth a look, against #1"), lines)


def _why_not(why: WhyNot, units: UnitSystem) -> str:
    if not (found := why.configuration):
        return wrapped(why.message)
    codes = listed((whole(part.order_code) for part in found.parts), "and")
    failures = [remark(each, units) for each in found.checks if each.status == "fail"]
    if why.valid:
        return stacked(wrapped(why.message), wrapped(say("As {codes}", codes=codes), "  ", "  "))
    return stacked(wrapped(why.message), bullets(say("At best, as {codes}", codes=codes), failures))


def render_conflict(conflict: Conflict) -> str:
    """The clash, and the ways out."""
    facts = [(say("Rules"), conflict.rules), (say("Your fields"), conflict.fields)]
    lines = [wrapped(labelled(label, listed(items)), "  ", "    ") for label, items in facts if items]
    return blocks(
        stacked(wrapped(conflict.message), *lines),
        bullets(say("Any one of these would work"), map(fix_in_full, conflict.fixes)),
        bullets(say("Advice"), map(term, conflict.advice)),
    )


def _gathered(configurations: Sequence[Configuration], texts: Callable[[Configuration], Iterable[str]]) -> list[str]:
    """Each text once, with the numbers of the configurations that it is about."""
    where: dict[str, list[str]] = {}
    for number, configuration in enumerate(configurations, 1):
        for text in dict.fromkeys(texts(configuration)):
            where.setdefault(text, []).append(f"#{number}")
    return [text if len(at) == len(configurations) else labelled(listed(at), text) for text, at in where.items()]


def _remarks(configurations: Sequence[Configuration], units: UnitSystem) -> list[str]:
    best = configurations[0]
    names = (name for topic in Topic for display in displays() for name in display.key_values.get(topic, ()))
    key_names = [name for name in names if name in best.values and best.values[name].value != 0]
    said = _concerns(best, units)

    def own(each: Configuration) -> list[str]:
        return [] if each is best else [text for text in _concerns(each, units) if text not in said]

    return [
        bullets(say("Needs attention in the others, besides"), _gathered(configurations, own)),
        bullets(say("Notes"), _gathered(configurations, _notes)),
        _figures(best, key_names, say("Figures of #1 (all with --details)"), units),
    ]


def _figures(configuration: Configuration, names: Iterable[str], title: str, units: UnitSystem) -> str:
    view = configuration._workings.view
    titles = {name: term(each.title) for name, each in view.binding.book.quantities.items()} if view else {}
    values = {name: configuration.values[name] for name in names}
    rows = [
        (name, quantity(each.value, each.unit, units), "" if titles.get(name, name) == name else titles[name])
        for name, each in values.items()
    ]
    return stacked(heading(title), table([say("Figure"), right(say("Value")), say("Meaning")], rows)) if rows else ""


def _in_full(configuration: Configuration, units: UnitSystem, attention: Sequence[str] = ()) -> str:
    checks = sorted(
        configuration.checks, key=lambda each: (BY_URGENCY.index(each.status), each.margin is None, each.margin)
    )
    rows = [
        (
            phrases.status(each),
            words(each.rule.removeprefix("pin.").partition(".")[0]) if "." in each.rule else "",
            term(each.title),
            *("" if number is None else quantity(number, each.unit, units) for number in (each.value, each.limit)),
            margin(each),
            each.rule,
        )
        for each in checks
    ]
    header = [say("Status"), say("Part"), say("Check"), *map(right, [say("Value"), say("Limit"), say("Margin")])]
    advice = [labelled(each.rule, term(each.advice)) for each in checks if each.advice and each.status == "waived"]
    return blocks(
        bill_of_materials(configuration, units),
        _attention([*attention, *_concerns(configuration, units)]),
        table([*header, say("Rule")], rows, optional=[6]),
        bullets(say("Options"), (_with_options(part, units) for part in configuration.parts if part.options)),
        bullets(say("Advice"), advice),
        bullets(say("Notes"), _notes(configuration)),
        _figures(configuration, configuration.values, say("Figures"), units),
    )


def _with_options(part: Part, units: UnitSystem) -> str:
    options = (f"{told(words(name))} {told(phrases.option(name, each, units))}" for name, each in part.options.items())
    return labelled(counted(part), listed(options))
