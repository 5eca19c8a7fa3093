"""The catalog's motors beside the user's own, as the data of rules/drive/motor.yaml."""

import numpy as np
from numpy.typing import NDArray

from configurator.catalog.kind import UNSTATED
from configurator.catalog.shelf import STANDARD
from configurator.messages import say
from configurator.parts.accessories import add_accessory, pin_models, pin_words, rows_of, screw_count
from configurator.parts.binding import Binding
from configurator.parts.motor.choices import Choice
from configurator.parts.motor.columns import CATALOG
from configurator.parts.motor.curves import HIGHEST_STEPPER_VOLTAGE
from configurator.parts.motor.frames import is_frame
from configurator.parts.motor.section import as_tuple

_MAINS_SLACK = 0.16  # a 200 V drive runs on 230 V, and a 380 V one on 400


def add_catalog(binding: Binding, choices: list[Choice]) -> None:
    """The catalog's columns and prices. They go in first, as a motor's own figures replace some of them."""
    shelf = binding.sources.catalog.shelf(CATALOG.name)
    add_accessory(binding, "motor", shelf, screw_count(binding), [each.name for each in choices if each.is_own])


def bind_catalog(binding: Binding, choices: list[Choice], figures: dict[str, NDArray[np.float64]]) -> None:
    """Add the brake as an option, and the pins. `figures` are those without a brake."""
    shelf, data, wish = binding.shelves["motor"], binding.data, choices[-1].entry
    is_own = np.array([each.is_own for each in choices])
    binding.domains["motor.brake"] = np.array(CATALOG.options["brake"])
    is_listed = np.array([each.row is not None for each in choices])
    for name, key in (("rotor_inertia", "inertia"), ("mass", "mass"), ("length", "length")):
        data[f"motor.{name}"] = np.array([figures[name], [each.figure(f"{key}_with_brake") for each in choices]])
    data["motor.has_brake"] = np.array([data["motor.has_brake"] & is_own, is_listed])
    data["motor.offer"][0, ~is_listed] = STANDARD
    data["motor.is_own"], data["motor.has_prices"] = is_own, data["motor.has_prices"] or bool(is_own.any())
    data.setdefault("motor.unit_price", np.zeros(len(choices)))
    data["motor.wants_brake"], data["motor.brake_is_open"] = (
        wish.brake,
        wish.brake or "brake" not in wish.model_fields_set,
    )
    data["motor.wants_servo"] = bool(binding.machine.advice.get("preloaded")) and not (
        wish.type or wish.model or wish.frame
    )
    data["motor.suits_supply"] = np.array(list(map(_suits_supply, choices)))
    pin_words(binding, "motor.maker", as_tuple(wish.maker))
    pin_words(binding, "motor.type", wish.type)
    if wish.frame:
        frames = {each for each in data["motor.frame"].tolist() if each != UNSTATED}
        data["pin.motor.frame"] = (
            *sorted(one for one in frames if any(is_frame(one, each) for each in wish.frame)),
            UNSTATED,
        )
    if wish.model:
        rows = [row for name in as_tuple(wish.model) for row in rows_of(shelf, name, "motor.model")]
        pin_models(binding, "motor", rows, *(each.name for each in choices if each.is_own))
    if (reading := binding.readings.get(CATALOG.name)) and "brake" in reading.fields:
        binding.fixed["motor.brake"] = [CATALOG.options["brake"].index(reading.fields["brake"])]
    if is_own.any() and not any(each.entry.price for each in choices):
        binding.assume(say("Your own motor costs nothing here, so it is taken wherever it will do."))


def _suits_supply(choice: Choice) -> bool:
    """A stepper also runs from the mains, through a power unit."""
    if not (supply := choice.entry.supply_voltage):
        return True
    if choice.type == "stepper":
        return supply > HIGHEST_STEPPER_VOLTAGE or not supply > choice.figure("max_voltage")
    return not abs(supply / choice.figure("voltage") - 1) > _MAINS_SLACK
