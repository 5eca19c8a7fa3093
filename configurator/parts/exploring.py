"""What a kind adds to the search for fixes, better answers and substitutes."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from configurator.catalog.codes import Reading
from configurator.errors import InputError, shown
from configurator.messages import say
from configurator.parts.binding import Binding
from configurator.result import Configuration


@dataclass(frozen=True, eq=False)
class Remedy:
    """A change to the design. It is tried where a conflict rests on a field that it sets, given or not."""

    title: str
    settings: tuple[Mapping[str, object], ...]  # fields with their values; the mildest setting that works is offered
    size: float  # it ranks as a change of a number by this factor does
    was_guessed: bool = False  # it replaces a default of ours


@dataclass(frozen=True, kw_only=True)
class Levers:
    """The keys of a section, at any depth, that a fix may change. A key that starts with `max_` needs no mention."""

    lower: tuple[str, ...] = ()  # numbers that are easier to meet when lower
    higher: tuple[str, ...] = ()
    either_way: tuple[str, ...] = ()
    of_the_job: tuple[str, ...] = ()  # those of these that say what the axis must do; the others are its design
    remedies: Callable[[Binding], Iterable[Remedy]] = lambda binding: ()
    no_cure_for: tuple[str, ...] = ()  # rules, by the start of their ids, that its numbers and remedies barely touch
    switches: tuple[str, ...] = ()  # neither numbers nor pins, but as easy to give up
    counts: tuple[str, ...] = ()  # whole numbers, which a sweep does not divide
    only_if_asked: tuple[str, ...] = ()  # options of which some values are offered only where a pin names them


@dataclass(frozen=True, kw_only=True)
class Hints:
    """What "worth a look" goes by. A figure counts in any product whose rules have it."""

    life: str | None = None  # the rules' name for its life with the preload counted, in h or km
    torque: str | None = None  # for the peak torque that it must give
    # Fields, each with a value, that might make the first answer far cheaper. Each is tried by solving.
    savings: Callable[[Binding, Configuration], Mapping[str, object]] = lambda binding, first: {}


def refuse_half_a_part(reading: Reading) -> None:
    """A shaft or a rail has no ratings, and fits only its own maker's nuts or blocks."""
    message = say(
        "{code} is a shaft or rail alone, which is replaced together with its nut or block; "
        "give the code of that, or of the set",
        code=shown(reading.code),
    )
    raise InputError(message, field="code")
