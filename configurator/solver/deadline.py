"""Running out of time."""

import time

from configurator.rulebook.evaluation import Assignment


class OutOfTimeError(Exception):
    """The deadline passed. `best` is the best answer of the interrupted search, not proven and not re-checked."""

    def __init__(self, best: Assignment | None = None) -> None:
        self.best = best


def seconds_left(deadline: float) -> float:
    """The time until a deadline on the monotonic clock, if there is any."""
    if (seconds := deadline - time.monotonic()) <= 0:
        raise OutOfTimeError
    return seconds
