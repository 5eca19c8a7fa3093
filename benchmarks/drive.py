"""Complete axes: how many get every part, whether the parts fit, and the time and memory beside two plain methods.

python -m benchmarks.drive [--count 200] [--baseline 3] [--limit 60]
"""

import argparse
import random
import resource
import time
from collections import Counter

import numpy as np

import configurator
from benchmarks.neighbours import misfits
from benchmarks.plain import TableTooLargeError, nested_enumeration, table_model
from benchmarks.requirements import complete
from benchmarks.solve import TOP, show, spread, warm_up
from configurator.api.inputs import sources_of
from configurator.products.job import prepare
from configurator.solver.deadline import OutOfTimeError
from configurator.solver.feasibility.advice import advised
from configurator.solver.ranking.cheapest import rank

_KINDS = {"support_unit", "coupling", "motor"}


def survey(cases: list[dict]) -> list[dict]:
    """Print the outcomes and the times, and return the cases that get every part."""
    warm_up(configurator.solve, cases[0])
    outcomes, faults, times, whole = Counter(), Counter(), [], []
    for case in cases:
        start = time.perf_counter()
        found = configurator.solve(case, TOP, fixes=False).configurations
        spent = (time.perf_counter() - start) * 1000
        if not found:
            parts_alone = configurator.solve({**case, "complete": False}, 1, fixes=False).configurations
            outcomes["no answer" if parts_alone else "no screw and guides"] += 1
            continue
        times.append(spent)
        missing = _KINDS - {part.kind for part in found[0].parts}
        outcomes[f"without {', '.join(sorted(missing))}" if missing else "complete"] += 1
        whole += [] if missing else [case]
        faults.update(text for each in found if {part.kind for part in each.parts} >= _KINDS for text in misfits(each))
    print(f"Of {len(cases)} axes: {dict(outcomes)}. Misfits among their top {TOP}: {dict(faults) or 'none'}.")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(
        f"Top {TOP}, ms, median / 95th percentile: {spread(np.array(times))}. Peak memory: {peak:.0f} MB.", flush=True
    )
    return whole


def narrowed(case: dict) -> dict:
    """With the guide, the motor and the screw's size of its first answer named, so that its tables fit a model."""
    parts = {each.kind: each for each in configurator.solve(case, 1).configurations[0].parts}
    return case | {
        "screw": case["screw"] | {key: f"{parts['ball_screw'].options[key]} mm" for key in ("diameter", "lead")},
        "guide": case["guide"] | {"model": parts["linear_guide"].model},
        "motor": {"model": parts["motor"].model},
    }


def beside(case: dict, limit: float) -> list[str]:
    """The search alone on the same bound problem: our time, and each plain method's as a multiple of it."""
    problem = advised(prepare(configurator.Requirement(**case), sources_of(None, None, None)).problem)
    start = time.perf_counter()
    expected = rank(problem, TOP).answers
    ours = time.perf_counter() - start
    said = [f"{1000 * ours:.0f}"]
    for method in (nested_enumeration, table_model):
        start, outcome = time.perf_counter(), "{:.1f}"
        try:
            assert method(problem, TOP, time.monotonic() + limit) == expected, f"{method.__name__} differs: {case}"
        except OutOfTimeError:
            outcome = "out of time after {:.0f}"
        except TableTooLargeError:
            outcome = "table too large after {:.0f}"
        said.append(outcome.format((time.perf_counter() - start) / ours))
    return said


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--baseline", type=int, default=3, help="how many of them the plain methods get")
    parser.add_argument("--limit", type=float, default=60, help="seconds for a plain method")
    arguments = parser.parse_args()
    whole = survey([complete(random.Random(seed)) for seed in range(arguments.count)])
    rows = (
        [f"{number}, {name}", *beside(each, arguments.limit)]
        for number, case in enumerate(whole[: arguments.baseline], 1)
        for name, each in (("open", case), ("narrowed", narrowed(case)))
    )
    header = ["axis", ">this product, ms", ">nested enumeration", ">table model"]
    show("The plain methods as multiples of our time; equal answers are asserted where they finish", header, rows)


if __name__ == "__main__":
    main()
