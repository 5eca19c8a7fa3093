"""Screw solves a second over HTTP, and the server's memory meanwhile.

    python -m benchmarks.http_load [--seconds 60] [--clients 4] [--workers N]

Each client sends its next request as soon as it has the last reply. No two requirements are alike, and some have no
answer. The clients share the machine with the server. Memory is the resident size of all the server's processes, read
from /proc (Linux). The exit status is 1 if any request fails.
"""

import argparse
import random
import statistics
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import httpx

from benchmarks.requirements import varied
from benchmarks.server import Server, running_server

SAMPLES = 6


def client(server: Server, seed: int, until: float) -> list[tuple[str, float]]:
    """The outcome and the seconds of each request."""
    rng, outcomes = random.Random(seed), []
    while (start := time.monotonic()) < until:
        try:
            reply = server.client.post("/v1/solve", json={"requirement": varied("ball_screw", rng)})
            outcome = reply.json()["status"] if reply.is_success else f"HTTP {reply.status_code}"
        except httpx.HTTPError as error:
            outcome = type(error).__name__
        outcomes.append((outcome, time.monotonic() - start))
    return outcomes


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--clients", type=int, default=4)
    parser.add_argument("--workers", type=int)
    arguments = parser.parse_args()
    flags = ("--workers", arguments.workers) if arguments.workers else ()
    with running_server(*flags) as server, ThreadPoolExecutor(arguments.clients) as threads:
        start, memory = time.monotonic(), [server.megabytes()]
        running = [threads.submit(client, server, seed, start + arguments.seconds) for seed in range(arguments.clients)]
        for _ in range(SAMPLES):
            time.sleep(arguments.seconds / SAMPLES)
            memory.append(server.megabytes())
        outcomes = [each for future in running for each in future.result()]
        seconds, workers = time.monotonic() - start, len(server.workers())
    counts = Counter(outcome for outcome, _ in outcomes)
    solved = counts["optimal"] + counts["infeasible"]
    centiles = statistics.quantiles([1000 * each for _, each in outcomes], n=100, method="inclusive")
    print(f"{solved / seconds:.1f} solves a second for {seconds:.0f} s; {workers} workers, {arguments.clients} clients")
    print("replies:", ", ".join(f"{count} {outcome}" for outcome, count in counts.most_common()))
    print(f"latency: median {centiles[49]:.0f} ms, 95 % {centiles[94]:.0f} ms, 99 % {centiles[98]:.0f} ms")
    print(f"memory, every {arguments.seconds / SAMPLES:g} s:", ", ".join(f"{each:.0f}" for each in memory), "MB")
    return 0 if solved == len(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
