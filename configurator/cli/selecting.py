"""`solve` and `check`."""

import configurator
from configurator.cli.shared import Arguments, Commands, add_command, add_requirement, add_time_limit, emit, sources


def register(commands: Commands) -> None:
    parser = add_command(commands, "solve", _solve, "the cheapest valid configurations, one for each model")
    add_requirement(parser)
    add_time_limit(parser)
    parser.add_argument("--top", type=int, default=5, metavar="N", help="how many; default: %(default)s")
    parser.add_argument("--details", action="store_true", help="show every check and figure")

    parser = add_command(commands, "check", _check, "every check for these parts, or for the file's own")
    add_requirement(parser)
    parser.add_argument("codes", nargs="*", metavar="CODE", help="an order code or a model name")


def _solve(arguments: Arguments) -> int:
    from configurator.report.terminal import render_result

    result = configurator.solve(arguments.file, arguments.top, time_limit=arguments.time_limit, **sources(arguments))
    emit(arguments, result, lambda: render_result(result, arguments.units, arguments.details))
    return 0 if result.configurations else 1


def _check(arguments: Arguments) -> int:
    from configurator.report.terminal import render_result

    result = configurator.check(arguments.file, *arguments.codes, **sources(arguments))
    emit(arguments, result, lambda: render_result(result, arguments.units))
    return 0 if result.status == "pass" else 1
