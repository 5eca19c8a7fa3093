"""Speed and memory of solving and exploring, beside two other methods that must give the same costs.

python -m benchmarks.solve [--count 60] [--baseline 3] [--only interactive,scale,command,baselines]
"""

import argparse
import compileall
import gc
import random
import resource
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from functools import partial
from itertools import count, islice
from multiprocessing import get_context
from pathlib import Path

import numpy as np

import configurator
from benchmarks.baselines import enumeration, table_model
from benchmarks.requirements import PRODUCTS, complete, demanding, varied
from benchmarks.synthetic import LargerCatalog
from configurator import resources
from configurator.api.inputs import sources_of
from configurator.products.job import prepare
from configurator.report.layout import table
from configurator.solver.feasibility.advice import advised

TOP = 10
COMPLETE = "complete axis"


def requirements(product: str, number: int, *, solvable: bool = True) -> list[dict]:
    """The first varied requirements that have an answer, or that have none."""
    start = varied if solvable else demanding
    every = (
        complete(rng, start) if product == COMPLETE else start(product, rng) for rng in map(random.Random, count())
    )
    wanted = (each for each in every if bool(configurator.solve(each, 1, fixes=False).configurations) == solvable)
    return list(islice(wanted, number))


def warm_up(function: Callable[[dict], object], case: dict) -> None:
    """As a worker of the server does."""
    function(case)
    gc.collect()
    gc.freeze()


def timed(function: Callable[[dict], object], cases: list[dict]) -> np.ndarray:
    """Milliseconds for each case, after one call to warm up."""
    warm_up(function, cases[0])
    times = []
    for case in cases:
        start = time.perf_counter()
        function(case)
        times.append((time.perf_counter() - start) * 1000)
    return np.array(times)


def spread(times: np.ndarray) -> str:
    return f"{np.median(times):,.0f} / {np.percentile(times, 95):,.0f}"


def show(title: str, header: list[str], rows: Iterable[list[str]]) -> None:
    print(f"\n{title}\n{table(header, rows)}", flush=True)


def interactive(arguments: argparse.Namespace) -> None:
    rows = []
    for product in (*PRODUCTS, COMPLETE):
        cases = requirements(product, arguments.count)
        functions = (partial(configurator.solve, top=TOP), configurator.options, configurator.tradeoffs)
        times = [timed(function, cases) for function in functions]
        times.append(timed(configurator.solve, requirements(product, arguments.count // 2, solvable=False)))
        rows.append([product, *map(spread, times)])
    show(
        "Warm, ms: median / 95th percentile", ["product", ">top 10", ">options", ">front", ">conflict and fixes"], rows
    )


def _in_fresh_process(product: str, cases: list[dict], times: int) -> tuple[np.ndarray, float]:
    catalog = LargerCatalog(times) if times > 1 else None
    spent = timed(partial(configurator.solve, top=TOP, catalog=catalog), cases)
    return spent, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def scale(arguments: argparse.Namespace) -> None:
    rows = []
    for product in (*PRODUCTS, COMPLETE):
        cases, found = requirements(product, arguments.count), []
        for times in (1, 10):
            # A fork server starts small, so that the peak is the child's own.
            with get_context("forkserver").Pool(1) as pool:
                found.append(pool.apply(_in_fresh_process, (product, cases, times)))
        (real, memory), (larger, more) = found
        ratio = np.percentile(larger, 95) / np.percentile(real, 95)
        rows.append([product, spread(real), spread(larger), f"{ratio:.1f}", f"{memory:.0f}", f"{more:.0f}"])
    header = ["product", ">ms", ">ms, 10 x rows", ">ratio at 95 %", ">peak MB", ">MB, 10 x rows"]
    show("Top 10 with ten times the catalog", header, rows)


def command(arguments: argparse.Namespace) -> None:
    def seconds(words: list[str]) -> float:
        start = time.perf_counter()
        subprocess.run([sys.executable, *words], check=True, stdout=subprocess.DEVNULL)
        return time.perf_counter() - start

    compileall.compile_dir(Path(configurator.__file__).parent, quiet=1)  # as pip does on installing
    runs = {"importing CP-SAT": ["-c", "import ortools.sat.python.cp_model"]}
    for name in ("machining-table", "guide-table", "inspection-stage", "router-axis"):
        runs[f"solve {name}"] = ["-m", "configurator", "solve", f"{resources.EXAMPLES / name}.yaml", f"--top={TOP}"]
    # In turns, so that a slow spell of the machine hits all of them alike.
    medians = np.median([[seconds(words) for words in runs.values()] for _ in range(9)], axis=0)
    rows = [[name, f"{spent:.2f}", f"{spent / medians[0]:.1f}"] for name, spent in zip(runs, medians, strict=True)]
    show("The whole command, median of 9", ["", ">s", ">ratio"], rows)


def _costs(method: Callable | None, case: dict) -> list:
    """The top 10's costs, with everything that `solve` does around the search."""
    if method is None:
        return [each.cost.total for each in configurator.solve(case, TOP, worth_a_look=False).configurations]
    job = prepare(configurator.Requirement(**case), sources_of(None, None, None))
    return [each.cost.total for each in job.configurations(method(advised(job.problem), TOP))]


def baselines(arguments: argparse.Namespace) -> None:
    rows = []
    for product in PRODUCTS[:3]:  # for an axis, either method would need every screw against every guide
        cases, slow = requirements(product, arguments.count), []
        expected = [_costs(None, case) for case in cases]
        assert [_costs(enumeration, case) for case in cases] == expected, f"enumeration differs for {product}"
        ours, plain = (timed(partial(_costs, method), cases) for method in (None, enumeration))
        for case, costs in zip(cases[: arguments.baseline], expected, strict=False):
            start = time.perf_counter()
            assert _costs(table_model, case) == costs, f"the table model differs for {case}"
            slow.append((time.perf_counter() - start) * 1000)
        compared = [spread(np.array(slow)), f"{min(slow / ours[: len(slow)]):,.0f}"] if slow else ["", ""]
        rows.append([product, spread(ours), spread(plain), *compared])
    header = ["product", ">this product", ">NumPy enumeration", ">table model", ">least speed-up"]
    show("Top 10 by three methods, equal costs asserted, ms: median / 95th percentile", header, rows)


def main() -> None:
    parts = {each.__name__: each for each in (interactive, scale, command, baselines)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=60, help="requirements for each product")
    parser.add_argument("--baseline", type=int, default=3, help="of those, how many the slow table model gets")
    parser.add_argument("--only", default=",".join(parts))
    arguments = parser.parse_args()
    for name in arguments.only.split(","):
        parts[name](arguments)


if __name__ == "__main__":
    main()
