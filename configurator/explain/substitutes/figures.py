"""The figures that parts are compared by, where a catalog does not print them in comparable form."""

import re
from collections.abc import Callable
from typing import Any

import numpy as np

from configurator.explain.substitutes.variants import Variants
from configurator.mechanics import rail
from configurator.products.guide_data import rail_bolt

Figure = Callable[[Variants], Any]

COMMON_DISTANCE = 100  # km
ONE_FLAT = "flange with one flat"


def yes_no(condition: Any) -> Any:
    return np.where(condition, "yes", "no")


def either(*figures: Any) -> Any:
    """The first figure that is known."""
    found = figures[-1]
    for each in reversed(figures[:-1]):
        found = np.where(np.isnan(each), found, each)
    return found


def _has(parts: Variants, column: str) -> bool:
    """Whether any row of the series has a figure. If so, an empty cell is unknown; if not, there is no such feature."""
    row, rows = parts.row, parts.shelf.rows
    return parts.shelf.kept(
        ("series has", row.manifest, row.series, column),
        lambda: any(
            column in each.values for each in rows if (each.manifest, each.series) == (row.manifest, row.series)
        ),
    )


def feature(column: str) -> Figure:
    """The size of a feature that a series may lack altogether; then it is zero."""
    return lambda parts: parts[column] if _has(parts, column) else 0.0


def across_flats(parts: Variants) -> Any:
    """A flange without two flats is as wide as its diameter."""
    return parts["flange_width" if _has(parts, "flange_width") else "flange_diameter"]


def nut_form(parts: Variants) -> Any:
    has_one_flat = _has(parts, "flange_flat") and not _has(parts, "flange_width")
    return ONE_FLAT if has_one_flat else parts.row.get("shape", "")


def to_flat(parts: Variants) -> Any:
    """From the axis to the nearest edge of the flange."""
    return parts["flange_flat"] if nut_form(parts) == ONE_FLAT else across_flats(parts) / 2


def thread(column: str) -> Figure:
    """A thread in one spelling: M24x1.0P is M24x1."""
    return lambda parts: re.sub(r"(\.0+)?P?$", "", re.sub(r"\s", "", parts.row.get(column, "")).upper()).replace(
        "X", "x"
    )


def ordered(name: str) -> Figure:
    """A number in the original's code."""
    return lambda parts: parts.ordered.get(name, np.nan)


def mark(name: str) -> Figure:
    """A mark in the original's code, or None."""
    return lambda parts: parts.ordered.get(name)


def shaft_length(parts: Variants) -> Any:
    """A stock screw's own length, or else the length ordered, as far as the shaft is made."""
    return either(parts["length"], np.fmin(ordered("length")(parts), parts["max_length"]))


def thread_length(parts: Variants) -> Any:
    return either(parts["thread_length"], ordered("thread_length")(parts))


def most_preload(parts: Variants) -> Any:
    """Percent of the dynamic rating: that of the class, or the most that can be ordered."""
    return 100 * either(parts["screw.preload_share"], parts["screw.preload_cap"])


def class_preload(parts: Variants) -> Any:
    """Percent of the dynamic rating, where the code names a class with preload."""
    return np.where(parts["screw.is_preloaded"], 100 * parts["screw.preload_share"], np.nan)


def guide_form(parts: Variants) -> Any:
    return np.where(np.isnan(parts["max_stroke"]), "block", "stroke slide")


def at_common_distance(parts: Variants) -> Any:
    """C · (rating distance / 100 km)^(1 / e), with the part's own life exponent e."""
    return parts["dynamic_rating"] * (parts["rating_distance"] / COMMON_DISTANCE) ** (1 / parts["guide.life_exponent"])


def rail_bolts(parts: Variants) -> Any:
    types, at = np.unique(parts["guide.rail_type"], return_inverse=True)
    return np.array([rail_bolt(parts.row, each) or "" for each in types.tolist()])[at]


def end_distance(name: str) -> Figure:
    """The end distance ordered, or the nearest that the rail can have."""

    def figure(parts: Variants) -> Any:
        least = either(parts["min_end_distance"], parts["rail_counterbore"] / 2)
        return np.fmin(np.fmax(ordered(name)(parts), least), parts["max_end_distance"])

    return figure


def is_jointed(parts: Variants) -> Any:
    length, longest = ordered("length")(parts), parts["max_rail_length"]
    return np.where(np.isnan(length + longest), "", yes_no(length > longest))


def is_on_pitch(parts: Variants) -> Any:
    length, first_hole, last_hole = (ordered(name)(parts) for name in ("length", "first_hole", "last_hole"))
    off = rail.off_pitch(length, first_hole, last_hole, parts["rail_pitch"])
    return np.where(np.isnan(off), "", yes_no(off == 0))


def guide_play(parts: Variants) -> Any:
    return np.where(parts["guide.preload_share"] > 0, 0.0, parts["guide.max_clearance"])


def is_lubricated(parts: Variants) -> Any:
    return yes_no((parts["guide.lubricator"] != "none") | (parts["guide.oil_pads"] > 0))


def is_special(parts: Variants) -> Any:
    return yes_no("block_mark" in parts.ordered or "rail_mark" in parts.ordered)


def drawing(parts: Variants) -> str:
    """Stages share their hole patterns, which no table gives, only if they share a drawing."""
    return f"{parts.row.maker} {parts.row.series}{parts.row.get('size', parts.row.model)} {parts.row.get('block', '')}"
