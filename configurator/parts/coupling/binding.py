"""A shelf of couplings, and the shafts that they may join, as the data of rules/drive/coupling.yaml."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from configurator.catalog.shelf import Shelf
from configurator.messages import say
from configurator.parts.accessories import add_accessory, pin_models, pin_section, rows_of, screw_count
from configurator.parts.binding import Binding
from configurator.parts.coupling.bores import BORE_FIELDS, fit, refuse_other_bores
from configurator.parts.coupling.columns import CATALOG
from configurator.parts.coupling.section import COUPLING
from configurator.parts.coupling.standards import service_factor
from configurator.parts.motor.choices import choices_of
from configurator.parts.support_unit.binding import usual_seats
from configurator.parts.support_unit.columns import CATALOG as SUPPORT_UNITS


def bind(binding: Binding) -> None:
    """Set the names of rules/drive/coupling.yaml, after those of the screw and its support units."""
    shelf, data, section = binding.sources.catalog.shelf(CATALOG.name), binding.data, COUPLING.of(binding.requirement)
    add_accessory(binding, "coupling", shelf, screw_count(binding))
    pin_section(binding, "coupling", "maker", "series", "type")
    if section.model:
        pin_models(
            binding, "coupling", [row for name in section.model for row in rows_of(shelf, name, "coupling.model")]
        )
    if "screw.usual_seat" in binding.book.data:
        data["screw.usual_seat"] = usual_seats(
            binding.sources.catalog.shelf(SUPPORT_UNITS.name), binding.shelves["screw"]
        )
        if not section.seat_diameter:
            binding.assume(say("coupling.seat_diameter: that of the shaft end for the usual support unit."))
    if data.get("screw.nut_turns"):
        data["screw.usual_seat"] = np.nan
    reading = binding.readings.get(CATALOG.name)
    coded = [reading.fields[name] for name in BORE_FIELDS if name in reading.fields] if reading else []
    if reading:
        refuse_other_bores(reading)
    data["motor.shaft_diameter"] = np.array([each.figure("shaft_diameter") for each in choices_of(binding)]).round(3)
    seats = [*(data.get(name) for name in ("supports.seat_diameter", "screw.usual_seat")), section.seat_diameter]
    data["coupling.seat_bore"] = seats_ = _bores([*seats, coded])
    data["coupling.shaft_bore"] = shafts = _bores([data["motor.shaft_diameter"], coded])
    for option, bores in (("seat", seats_), ("shaft", shafts)):
        binding.domains[f"coupling.{option}"] = np.array([f"{each:g}" for each in bores])
    torque, inertia, mass, is_known = _fitted_tables(shelf, tuple(seats_.tolist()), tuple(shafts.tolist()))
    has_bores = ~np.isnan(is_known) | ~data["coupling.is_supplied"]
    if coded:
        pairs = np.minimum.outer(seats_, shafts), np.maximum.outer(seats_, shafts)
        has_bores &= np.all([each == bore for each, bore in zip(pairs, coded, strict=False)], axis=0)[..., None]
    data |= {"coupling.has_bores": has_bores, "coupling.allowed_torque": torque, "coupling.clamp_known": is_known == 1}
    data |= {"coupling.fitted_inertia": inertia, "coupling.fitted_mass": mass}
    factor = max(service_factor(each, bool(binding.machine.shock)) for each in ("servo", "stepper"))
    data["coupling.service_factor"] = factor
    binding.assume(say("The coupling's service factor is {factor:g}, from other makers' guides.", factor=factor))


def unused(binding: Binding) -> Iterator[str]:
    """A seat that the support units overrule."""
    if COUPLING.of(binding.requirement).seat_diameter and "supports" in binding.book.parts:
        yield say("coupling.seat_diameter counts only for a screw that gets no support units from the catalog.")


def _bores(tables: Iterable[object]) -> NDArray[np.float64]:
    """The diameters that occur, and 0."""
    figures = np.concatenate([[0.0], *(np.ravel(np.asarray(each, float)) for each in tables)])
    return np.unique(figures[~np.isnan(figures)].round(6))


@lru_cache(maxsize=8)
def _fitted_tables(shelf: Shelf, seats: tuple[float, ...], shafts: tuple[float, ...]) -> list[NDArray[np.float64]]:
    """The figures of `_fitted`, each by seat, shaft and row."""
    table = np.array([[_fitted(shelf, seat, shaft) for shaft in shafts] for seat in seats])
    return list(np.moveaxis(table, 2, 0).copy())


def _fitted(shelf: Shelf, seat: float, shaft: float) -> NDArray[np.float64]:
    """For each row and for "none": its torque, inertia and mass with these bores, and whether the clamps are known."""

    def build() -> NDArray[np.float64]:
        table = np.full((4, len(shelf.rows) + 1), np.nan)
        for at, row in enumerate(shelf.rows):
            if found := fit(shelf, row, seat, shaft):
                table[:, at] = found.torque, found.inertia, found.mass, found.clamp_known
        return table

    return shelf.kept(("fitted", *sorted((seat, shaft))), build)
