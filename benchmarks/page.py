"""The time from an edit in the page's form to its results on the screen, in headless Chromium.

python -m benchmarks.page [--edits N]
"""

import argparse
import math
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, Page, expect, sync_playwright

from benchmarks.server import running_server

# Each example, the stroke in mm from which its edits count up, and the target in ms at the 95th percentile.
# The last has no answer: its result is the conflict, which the fixes follow.
CASES = {
    "transfer-axis": (600, 300),
    "guide-table": (1000, 300),
    "inspection-stage": (150, 300),
    "router-axis": (500, 600),
    "complete-lift": (800, 600),
    "too-long-too-fast": (2800, 300),
}
WARM_UP = 4

# Timed in the page: from the input event, through the pause, the request and the drawing, to just after the next paint.
_EDIT = """async (stroke) => {
  const start = performance.now();
  const painted = (isDone) => new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      if (!isDone()) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    }).observe(document.getElementById("status"), { childList: true });
  });
  const field = document.getElementById("field-stroke");
  field.value = stroke;
  field.dispatchEvent(new Event("input"));
  const results = await painted(() => document.body.dataset.phase !== "busy");
  if (document.body.dataset.phase !== "ready") throw new Error("an edit ended in an error, not in results");
  return document.querySelector(".conflict") ? [results, await painted(() => true)] : [results];
}"""


def find_chromium() -> str | None:
    return next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


@contextmanager
def running_chromium() -> Iterator[Browser]:
    """The Chromium on PATH, headless."""
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=find_chromium()) as browser:
        yield browser


def edit_times(page: Page, example: str, stroke: int, edits: int) -> list[list[float]]:
    """Sorted times in ms to the results and, after a conflict, to its fixes. Every edit is a new stroke."""
    page.select_option("#example", example)
    expect(page.locator("body")).to_have_attribute("data-phase", "ready", timeout=60_000)
    answers = [page.evaluate(_EDIT, str(stroke + 3 * step)) for step in range(WARM_UP + edits)]
    return [sorted(times) for times in zip(*answers[WARM_UP:], strict=True)]


def percentile(times: list[float], share: float) -> float:
    return times[math.ceil(share * len(times)) - 1]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--edits", type=int, default=40, choices=range(1, 51), metavar="N", help="for each example")
    edits = parser.parse_args().edits
    if not find_chromium():
        parser.error("there is no chromium on PATH")
    missed = []
    with running_server() as server, running_chromium() as browser:
        page = browser.new_page(viewport={"width": 1440, "height": 900})
        page.goto(server.url)
        print(f"{'example':<20}{'median':>10}{'p95':>10}{'worst':>10}   ms from an edit to its results")
        for example, (stroke, target) in CASES.items():
            measured = edit_times(page, example, stroke, edits)
            for name, times in zip((example, "  then its fixes"), measured, strict=False):
                print(f"{name:<20}" + "".join(f"{percentile(times, share):>10.0f}" for share in (0.5, 0.95, 1)))
            missed += [example] if percentile(measured[0], 0.95) > target else []
    print(f"Over their targets: {', '.join(missed) or 'none'}.")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
