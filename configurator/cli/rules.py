"""`rules`."""

from configurator.cli.shared import Arguments, Commands, add_command, emit
from configurator.report.layout import blocks, table, wrapped


def register(commands: Commands) -> None:
    parser = add_command(commands, "rules", _rules, "the names that a house rule can use")
    parser.add_argument(
        "product", nargs="?", default="ball_screw", help="ball_screw (default), linear_guide, stage or axis"
    )
    parser.add_argument("--rules", action="append", metavar="FILE", help="read house rules too; may be repeated")


def _rules(arguments: Arguments) -> int:
    from configurator.api.rules import rule_names
    from configurator.rulebook.functions import BUILT_IN

    names = rule_names(arguments.product, catalog=arguments.catalog, rules=arguments.rules)
    lines = [[each.name, each.unit, _words(each.words) or each.meaning] for each in names]
    footer = f"A formula's numbers are in these units. Functions: {', '.join(sorted([*BUILT_IN, 'first', 'given']))}."
    data = [each.model_dump() for each in names]
    emit(arguments, data, lambda: blocks(table(["name", "unit", "meaning or values"], lines), wrapped(footer)))
    return 0


def _words(words: list[str], most: int = 12) -> str:
    return ", ".join(map(repr, words[:most])) + (", ..." if len(words) > most else "")
