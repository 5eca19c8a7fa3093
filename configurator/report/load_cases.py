"""The cycle phase by phase, with every series that the calculation uses."""

from typing import Any

import numpy as np

from configurator.products.cycle import Cycle
from configurator.report.calculation import Calculation
from configurator.report.markup import Content, Markup, joined, table, tag
from configurator.report.notation import symbol, title_of
from configurator.report.plots import block_plot, motion_plot, phase_plot
from configurator.report.working import parsed

_MOTION = ("cycle.distance", "cycle.time", "cycle.speed", "cycle.acceleration")
_PLOTTED = {"screw.load": ("Load profile", "Thrust"), "motor.torque": ("Torque profile", "Motor torque")}
_COLUMNS = 8


def load_cases(calculation: Calculation, cycle: Cycle) -> Markup:
    """Plots and tables. The tables keep the formulas' units, since the formulas take their numbers from them."""
    worker, say = calculation.worker, calculation.say
    names = [name for name in dict.fromkeys([*_MOTION, *calculation.series]) if worker[name] is not None]
    names = [name for name in names if name != "guide.distance"]  # the same as cycle.distance
    by_phase = [name for name in names if worker.is_by_phase(parsed(name))]
    single = {name: worker[name].reshape(-1) for name in by_phase if worker[name][0].size == 1}
    grids = {name: worker[name] for name in by_phase if name not in single}
    by_block = {name: worker[name] for name in names if name not in by_phase}
    phases = [f"{at}\u00a0\u00a0{say(phase.name)}" for at, phase in enumerate(cycle.phases, 1)]

    tables: list[Content] = [_columns(calculation, say("Phase"), phases, single)]
    for name, grid in grids.items():
        caption = tag("h4", say(title_of(name, worker.book)), " ", symbol(name), f" ({worker.book.unit(name)})")
        if not grid.any():
            continue
        header = [say("Phase"), *(say(f"Block {at + 1}") for at in range(grid.shape[1]))]
        rows = np.broadcast_to(grid, (len(phases), grid.shape[1]))
        lines = [[phase, *(say.number(each, "") for each in row)] for phase, row in zip(phases, rows, strict=True)]
        tables.append(tag("div.together", caption, table(header, lines, range(1, len(header)))))
    if zero := [name for name, grid in grids.items() if not grid.any()]:
        tables.append(tag("p", say("Zero throughout:"), [[" ", symbol(name)] for name in zero]))
    if by_block:
        blocks = [str(at + 1) for at in range(max(map(len, by_block.values())))]
        tables.append(_columns(calculation, say("Block"), blocks, by_block))
    return joined(tag("div.plots", _plots(calculation, cycle)), tables)


def _plots(calculation: Calculation, cycle: Cycle) -> Content:
    worker, say = calculation.worker, calculation.say
    if cycle.timed:
        yield motion_plot(cycle, say)
    for name, (title, quantity) in _PLOTTED.items():
        if name in calculation.series:
            yield phase_plot(title, quantity, worker.book.unit(name), worker[name], cycle, say)
    if "guide.load" in calculation.series:
        loads = worker["guide.load"].reshape(len(worker["guide.load"]), -1)
        yield phase_plot("Load on the worst block of each phase", "Equivalent load", "N", loads.max(1), cycle, say)
        yield block_plot(loads.max(0), np.ravel(worker["guide.block_mean_load"]), say)


def _columns(calculation: Calculation, corner: str, labels: list[str], series: dict[str, Any]) -> Content:
    say, book, names = calculation.say, calculation.book, list(series)
    width = -(-len(names) // -(-len(names) // _COLUMNS))
    for start in range(0, len(names), width):
        shown = names[start : start + width]
        header = [[tag("small", say(title_of(name, book))), symbol(name), f" {book.unit(name)}"] for name in shown]
        columns = [[say.number(each, "") for each in np.broadcast_to(series[name], len(labels))] for name in shown]
        rows = zip(labels, *columns, strict=True)
        yield tag("div.together.series", table([corner, *header], rows, range(1, len(shown) + 1)))
