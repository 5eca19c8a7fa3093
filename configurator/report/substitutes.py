"""Substitutes in a terminal."""

from collections.abc import Sequence

from configurator.explain.substitutes.records import Difference, Substitute, Substitutes
from configurator.report.layout import blocks, bullets, table, wrapped
from configurator.report.terminal import key_options, money
from configurator.units import UnitSystem, show

_FIRST = 3  # of the parts that do not bolt on
_VERDICTS = {"fail": "DIFFERS", "unknown": "UNKNOWN", "pass": "ok"}


def render_substitutes(result: Substitutes, units: UnitSystem, details: bool = False) -> str:
    """Every part that bolts on, and the nearest others with what stands in their way; with `details`, everything."""
    original, most = result.original, None if details else _FIRST
    return blocks(
        f"{original.order_code} ({original.maker}): {_headline(result)}",
        bullets("Notes on the original", original.notes if details or original.standing == "quarantined" else ()),
        _section("Bolt on, with equal or better ratings", result.bolt_on, None, units, details),
        _section("Near fits, with no lower rating", result.near_fits, most, units, details),
        _section("Lower-rated", result.lower_rated, most, units, details),
        bullets(
            "Bolt on, but miss the requirement",
            [f"{model}: {', '.join(rules)}" for model, rules in result.rejected.items()],
        ),
        bullets("Before you order", result.confirm),
        bullets("Assumptions", result.assumptions),
    )


def _headline(result: Substitutes) -> str:
    if result.status == "timeout":
        return "time ran out; there may be more substitutes. Raise --time-limit."
    if count := len(result.bolt_on):
        return "1 part bolts on" if count == 1 else f"{count} parts bolt on"
    fits = "nothing that bolts on meets the requirement" if result.rejected else "nothing bolts on"
    return f"{fits}, but some parts come near" if result.status == "near" else f"{fits}, and nothing comes near"


def _section(title: str, found: Sequence[Substitute], most: int | None, units: UnitSystem, details: bool) -> str:
    if not found:
        return ""
    shown = found[:most]
    count = f" ({len(shown)} of {len(found)}; all with --details)" if len(shown) < len(found) else ""
    return blocks(f"{title}{count}\n{'=' * len(title)}", *(_entry(each, units, details) for each in shown))


def _entry(found: Substitute, units: UnitSystem, details: bool) -> str:
    part, configuration = found.part, found.configuration
    lines = [f"{part.order_code}  ({', '.join(filter(None, [part.maker, key_options(part)]))})"]
    notes = list(part.notes)
    if configuration:
        cost = "Cost index (estimated)" if configuration.cost.estimated else "Cost"
        codes = " and ".join(f"{each.quantity} x {each.order_code}" for each in configuration.parts)
        lines.append(wrapped(f"{cost}: {money(configuration.cost)} for {codes}", "  ", "    "))
        lines += [f"  Tightest rule: {configuration.tightest}"] if configuration.tightest else []
        remarks = [each for each in configuration.checks if each.status != "pass"]
        notes += [f"{each.status.capitalize()}: {each.title} ({each.rule})." for each in remarks]
    differing = sorted(found.differences, key=lambda each: list(_VERDICTS).index(each.status))
    if not details and any(each.status != "pass" for each in differing):
        differing = [each for each in differing if each.status != "pass" or each.group != "rating"]
    rows = [_line(each, units) for each in differing]
    figures = table(["", "Figure", ">Original", ">Substitute"], rows) if rows else "No figure differs."
    lines += [f"  {line}" for line in figures.splitlines()]
    return "\n".join([*lines, *(wrapped(note, "  - ", "    ") for note in notes)])


def _line(difference: Difference, units: UnitSystem) -> list[str]:
    figures = [
        "unknown" if each is None else each if isinstance(each, str) else show(each, difference.unit, units)
        for each in (difference.original, difference.substitute)
    ]
    is_lower = difference.group == "rating" and difference.status == "fail"
    return ["LOWER" if is_lower else _VERDICTS[difference.status], difference.title, *figures]
