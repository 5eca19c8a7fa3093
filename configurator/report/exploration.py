"""Options and sweeps in a terminal, and configurations as CSV."""

import csv
import io
import re

from configurator.report.layout import blocks, bullets, table, wrapped
from configurator.report.terminal import key_options, money, render_conflict
from configurator.result import Options, OptionValue, Result, Sweep

_SHOWN = 15  # values of one option


def render_options(result: Options, details: bool = False) -> str:
    """Each option's valid values with what they add to the cost, then the others by the rule that excludes them."""
    if result.status == "timeout":
        return "Time ran out; raise --time-limit."
    basis = "cost index (estimated)" if result.estimated else f"cost in {result.currency or 'the book'}"
    parts = [render_conflict(result.conflict) if result.conflict else ""]
    parts.append(f"Each option's possible values, with what they add to its lowest {basis}. * is your choice.")
    for field, values in result.options.items():
        valid = sorted((each for each in values if each.valid), key=lambda each: each.cost or 0)
        lines = [f"{field}" + (f"  (from {valid[0].cost:,})" if valid else "")]
        lines.append(
            wrapped(_some([f"{_label(each)} +{each.extra_cost:,}" for each in valid], details) or "none", "  ", "  ")
        )
        for rule in dict.fromkeys(each.excluded_by for each in values if not each.valid):
            labels = [_label(each) for each in values if not each.valid and each.excluded_by == rule]
            lines.append(wrapped(_some(labels, details, _SHOWN // 2), f"  not, by {rule}: ", "    "))
        parts.append("\n".join(lines))
    return blocks(*parts, bullets("Assumptions", result.assumptions))


def _label(value: OptionValue) -> str:
    return f"*{value.value}" if value.chosen else value.value


def _some(items: list[str], every: bool, most: int = _SHOWN) -> str:
    more = f" and {len(items) - most} more (--details)" if len(items) > most and not every else ""
    return ", ".join(items[:most] if more else items) + more


def render_sweep(sweep: Sweep) -> str:
    """One line for each stretch with the same answer."""
    rows = []
    for each in sweep.ranges:
        found, span = each.configuration, [f"{each.start:g}", f"{each.end:g}"]
        if found is None:
            rows.append(
                [*span, {"infeasible": "nothing is valid"}.get(each.status, each.message or each.status), "", ""]
            )
        for at, part in enumerate(found.parts if found else ()):
            rows.append(
                [
                    *(["", ""] if at else span),
                    part.order_code,
                    key_options(part),
                    "" if at or not found else money(found.cost),
                ]
            )
    estimated = any(each.configuration and each.configuration.cost.estimated for each in sweep.ranges)
    header = [">From", ">To", "Cheapest, at the start", "Options", ">Cost index (est.)" if estimated else ">Cost"]
    title = f"{sweep.field} in {sweep.unit}" if sweep.unit else sweep.field
    return blocks(title, table(header, rows), bullets("Assumptions", sweep.assumptions))


def configurations_csv(result: Result) -> str:
    """One row for each configuration, with its figures in the units of the JSON result."""
    first = [each.name for each in result.objectives if each.name != "cost"]
    units = {name: value.unit for each in result.configurations for name, value in each.values.items()}
    names = list(dict.fromkeys([*first, *units]))
    stream = io.StringIO()
    writer = csv.writer(stream, lineterminator="\n")
    figures = [f"{name} ({units[name]})" if units.get(name) else name for name in names]
    writer.writerow(["makers", "models", "order_codes", "cost", "currency", "estimated", "warnings", *figures])
    for each in result.configurations:
        texts = [" | ".join(getattr(part, key) for part in each.parts) for key in ("maker", "model", "order_code")]
        warnings = " ".join(check.rule for check in each.checks if check.status == "warning")
        values = [each.values[name].value if name in each.values else None for name in names]
        # A leading apostrophe keeps a spreadsheet from running a user's text as a formula.
        texts = [re.sub(r"^(?=[=+\-@\t\r])", "'", text) for text in texts]
        writer.writerow(
            [*texts, each.cost.total, each.cost.currency, str(each.cost.estimated).lower(), warnings, *values]
        )
    return stream.getvalue().rstrip("\n")
