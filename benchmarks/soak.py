"""Every search against exhaustive enumeration on small catalogs, and the ranking's order codes through `check`.

python -m benchmarks.soak [--count 100000] [--start 0] [--seconds 600] [--workers 2]

A case is a real product over a few catalog rows, or a made-up problem of three to five parts. In every other case the
solver's blocks are made tiny, so that these few rows take the paths of a large catalog.
"""

import argparse
import gc
import random
import sys
import time
import traceback
from collections import Counter
from contextlib import ExitStack
from functools import lru_cache
from multiprocessing import Pool
from unittest.mock import patch

import configurator
from benchmarks.coupled import FIGURES, coupled_problem
from benchmarks.enumeration import differences
from benchmarks.requirements import brief, varied
from tests.support import SmallCatalog, job_for, mid_sized, tricky

SHARES = {"ball_screw": 26, "linear_guide": 20, "stage": 12, "axis": 14, "complete axis": 3, "made up": 25}
_FIGURES = {
    "ball_screw": ["screw.life", "screw.lead_error", "screw.axial_stiffness", "screw.mass", "motor.peak_torque"],
    "linear_guide": ["guide.life", "guide.parallelism", "guide.stiffness", "guide.height", "guide.mass"],
    "stage": ["stage.life", "stage.accuracy", "stage.mass", "motor.peak_torque"],
    "axis": ["axis.life", "screw.axial_stiffness", "axis.height", "axis.mass", "motor.peak_torque"],
    "complete axis": ["axis.life", "drive.stiffness", "axis.mass", "motor.peak_torque"],
}
_ROWS = {
    "ball_screw": {"ball_screw": 16},
    "linear_guide": {"linear_guide": 5},
    "stage": {"stage": 6},
    "axis": {"ball_screw": 6, "linear_guide": 4},
    "complete axis": {"ball_screw": 4, "linear_guide": 2, "motor": 4, "support_unit": 40, "coupling": 8},
}
_SMALL_BLOCKS = {
    "combining.joining": {"_PAIRS": 400, "_DIVE": 30, "_CELLS": 4000, "_SPARE_ROWS": 5},
    "tables.grid": {"_START": 0},
    "tables.elimination": {"_CACHED": 100},
    "ranking.ceilings": {"_MANY": 3, "_SAMPLE": 2},
}
_RUN = 200  # seeds in a row share their catalogs


@lru_cache(maxsize=len(SHARES))
def _catalog(name: str, number: int) -> SmallCatalog:
    return SmallCatalog(random.Random(number), _ROWS[name], mid_sized)


def _real(name: str, seed: int, rng: random.Random) -> tuple[list[str], int]:
    product, catalog = name.split()[-1], _catalog(name, seed // _RUN)
    is_brief = product in ("linear_guide", "stage") and rng.random() < 0.3
    requirement = tricky(product, rng, brief if is_brief else varied)
    if product == "stage":  # fewer accessories keep enumeration quick
        requirement["stage"] = {"sensor": ["0", "2"], "finish": "blackened", "special": "none"}
    if name != product:
        requirement = {key: each for key, each in requirement.items() if key not in ("motor", "budget")}
        requirement |= {"complete": True, "screw": requirement["screw"] | {"wiper": "standard", "cooling": "none"}}
    job = job_for(requirement, catalog)
    found, answers = differences(job.problem, _FIGURES[name], rng.choice([1, 2, 3]), rng)
    for answer in job.configurations(answers):
        codes = [f"{part.maker} {part.order_code}" for part in answer.parts if part.source]
        if configurator.check(requirement, *codes, catalog=catalog).status != "pass":
            found.append(f"check of {codes}")
    return found, len(answers)


def faults(seed: int) -> tuple[int, str, list[str], int]:
    """The case's seed and name, what differs, and how many answers went through `check`."""
    rng = random.Random(seed)
    [name] = rng.choices(list(SHARES), list(SHARES.values()))
    with ExitStack() as patches:
        for module, sizes in _SMALL_BLOCKS.items() if seed % 2 else ():
            patches.enter_context(patch.multiple(f"configurator.solver.{module}", **sizes))
        try:
            if name != "made up":
                return seed, name, *_real(name, seed, rng)
            problem = coupled_problem(rng, rng.choice([3, 3, 4, 5]))
            return seed, name, differences(problem, FIGURES, rng.choice([1, 3, 10]), rng)[0], 0
        except Exception:  # a fault like any other, after which the run goes on
            return seed, name, [traceback.format_exc(limit=-1)], 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--count", type=int, default=100_000)
    parser.add_argument("--start", type=int, default=0, help="the first seed")
    parser.add_argument("--seconds", type=float, default=float("inf"), help="stop after this long")
    parser.add_argument("--workers", type=int, default=2)
    arguments = parser.parse_args()
    done, failed, checked, end = Counter(), 0, 0, time.monotonic() + arguments.seconds
    _catalog("stage", 0)
    gc.freeze()
    with Pool(arguments.workers) as pool:
        seeds = range(arguments.start, arguments.start + arguments.count)
        for seed, name, found, answers in pool.imap(faults, seeds, _RUN):
            done[name] += 1
            checked, failed = checked + answers, failed + bool(found)
            if found:
                print(f"seed {seed}, {name}: {', '.join(found)}", flush=True)
            if not done.total() % 5000:
                print(f"{done.total():,} cases so far", flush=True)
            if time.monotonic() > end:
                break
    names = ", ".join(f"{count:,} {name}" for name, count in done.most_common())
    print(f"{done.total():,} cases ({names}); {checked:,} answers through check; {failed} cases differ.")
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
