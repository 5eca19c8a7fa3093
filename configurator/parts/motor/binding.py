"""The motors to choose from as the data of rules/parts/motor.yaml."""

from collections.abc import Iterator

import numpy as np

from configurator.errors import InputError
from configurator.messages import listed, say
from configurator.parts.binding import Binding
from configurator.parts.motor.choices import Choice, choices_of, from_catalog
from configurator.parts.motor.curves import bind_curves
from configurator.parts.motor.listed import add_catalog, bind_catalog
from configurator.parts.motor.section import MOTORS, as_tuple
from configurator.parts.service import in_currency, unused_rest
from configurator.requirement.paths import value_at

RATED_SPEED, _TOP_SPEED = 3000.0, 5000.0  # rpm, of a small servo motor
RATED_TORQUE = "motor.rated_limit"  # another kind's table may imply it
_STEP_ANGLE = 1.8
# The rules' name for each of a motor's figures.
_FIGURES = {
    "speed_limit": "max_speed",
    "rated_limit": "rated_torque",
    "peak_limit": "peak_torque",
    "rotor_inertia": "inertia",
    "max_inertia_ratio": "max_inertia_ratio",
    "mass": "mass",
    "length": "length",
}
_DEFAULTS = {
    "efficiency": (0.9, say("motor.efficiency: 0.9 for screw and gearing together, as in PMI's examples.")),
    "coupling_inertia": (
        0.0,
        say("motor.coupling_inertia: none. Torques leave out the support bearings' friction too."),
    ),
}


def bind(binding: Binding) -> None:
    """Set the names of rules/parts/motor.yaml, and those of the catalog's motors if they take part."""
    choices, data = choices_of(binding), binding.data
    binding.domains["motor.model"] = np.array([each.name for each in choices])
    if from_catalog(binding):
        add_catalog(binding, choices)
    implied = np.array([binding.implied.get(RATED_TORQUE, {}).get(each.name) for each in choices], float)
    data["motor.usual_speed_limit"] = np.where(np.isnan(implied), _TOP_SPEED, RATED_SPEED)
    figures = {name: np.array([each.figure(key) for each in choices]) for name, key in _FIGURES.items()}
    figures["rated_limit"] = np.fmin(figures["rated_limit"], implied)
    figures["speed_limit"] = np.fmin(figures["speed_limit"], bind_curves(binding, choices))
    figures["speed_limit"] = np.fmin(figures["speed_limit"], _entries(choices, "max_speed"))
    ratios = _entries(choices, "max_inertia_ratio")
    figures["max_inertia_ratio"] = np.where(np.isnan(ratios), figures["max_inertia_ratio"], ratios)
    figures["max_inertia_ratio"][[not (each.row or each.is_own) for each in choices]] = np.nan
    data |= {f"motor.{name}": None if np.isnan(each).all() else each for name, each in figures.items()}
    _bind_natures(binding, choices)
    _bind_gearing(binding, choices)
    for key, (default, assumption) in _DEFAULTS.items():
        if np.isnan(given := _entries(choices, key)).any() and not (default == 0 and _has_drive_parts(binding)):
            binding.assume(assumption)
        data[f"motor.{key}"] = np.nan_to_num(given, nan=default)
    if not all(each.entry.inertia for each in choices if each.is_own):
        binding.assume(say("motor.inertia: none, so the torques leave out the motor's own rotor."))
    if any(each.is_own and each.entry.max_inertia_ratio and not each.entry.inertia for each in choices):
        raise InputError(say("needs the rotor's inertia; add motor.inertia"), field="motor.max_inertia_ratio")
    data["motor.has_brake"] = np.array([each.entry.brake for each in choices])
    _bind_own_prices(binding, choices)
    if from_catalog(binding):
        bind_catalog(binding, choices, figures)


def _entries(choices: list[Choice], key: str) -> np.ndarray:
    return np.array([value_at(each.entry, key) for each in choices], float)


def _has_drive_parts(binding: Binding) -> bool:
    return not {"supports", "coupling"}.isdisjoint(binding.book.parts)


def _bind_natures(binding: Binding, choices: list[Choice]) -> None:
    def is_rated(each: Choice) -> bool:
        """Whether it is judged by a rated and a peak torque."""
        by_curve = each.entry.torque_curve and not (each.entry.rated_torque or each.entry.peak_torque)
        return each.type != "stepper" and bool(each.row or (each.is_own and not by_curve))

    natures = {
        "is_rated": list(map(is_rated, choices)),
        "is_servo": [each.type == "servo" for each in choices],
        "is_stepper": [each.type == "stepper" for each in choices],
        "is_listed": [each.row is not None for each in choices],
        "has_peak": [each.figure("peak_torque") > 0 or bool(each.entry.torque_curve) for each in choices],
    }
    # What is the same for all spares the rules their other branch.
    binding.data |= {
        f"motor.{key}": each[0] if len(set(each)) == 1 else np.array(each) for key, each in natures.items()
    }
    angles = np.array([each.figure("step_angle") for each in choices])
    binding.data["motor.steps"] = 360 / np.nan_to_num(angles, nan=_STEP_ANGLE)
    if binding.requirement.resolution and any(each.is_own and each.type != "servo" for each in choices):
        binding.assume(say("The resolution is that of a stepper with 200 full steps a turn."))


def _bind_gearing(binding: Binding, choices: list[Choice]) -> None:
    if not all(each.entry.gear_ratio for each in choices):
        binding.assume(say("motor.gear_ratio: 1, a direct drive."))
    ratios = [as_tuple(each.entry.gear_ratio) or (1.0,) for each in choices]
    for ratio in (each for own in dict.fromkeys(ratios) for each in own):
        if pair := getattr(ratio, "pair", None):
            binding.assume(
                say("motor.gear_ratio: {pair} is taken as a reduction of {ratio:g}.", pair=pair, ratio=float(ratio))
            )
        elif ratio < 1:
            text = say(
                "motor.gear_ratio: {ratio:g} turns the screw faster than the motor; for a reduction write {other:.3g}.",
                ratio=float(ratio),
                other=1 / ratio,
            )
            binding.caution(text)
    count = max(map(len, ratios))
    table = np.array([[each[min(at, len(each) - 1)] for each in ratios] for at in range(count)], float)
    binding.data["motor.gear_ratio"] = table if "motor.gearing" in binding.book.options else table[0]
    if "motor.gearing" in binding.book.options:
        binding.domains["motor.gearing"] = np.array([str(at + 1) for at in range(count)])


def _bind_own_prices(binding: Binding, choices: list[Choice]) -> None:
    own = [each.entry.price for each in choices if each.is_own]
    if any(own) and binding.sources.prices.estimated:
        binding.caution(
            say("Motor prices are money, so they stay out of the index; at equal cost the cheaper motor wins.")
        )
    elif any(own) and not all(own):
        raise InputError(say("some motors have a price and some have none; price all of them, or none"), field="motor")
    elif any(own):
        prices = [each.entry.price if each.is_own else None for each in choices]
        binding.data["motor.unit_price"] = np.array(
            [in_currency(binding, each, "motor.price") if each else 0 for each in prices], float
        )


def unused(binding: Binding) -> Iterator[str]:
    """What is given for a motor and has no effect."""
    requirement = binding.requirement
    if requirement.product == "ball_screw":
        for key in ("mass", "length"):
            if any(value_at(each, key) for each in MOTORS.every(requirement)):
                yield say("motor.{key} has no effect on a screw alone.", key=key)
    yield from unused_rest(binding)
    if requirement.resolution and all(
        each.type == ("servo",) for each in MOTORS.every(requirement) or [MOTORS.section()]
    ):
        yield say("resolution has no effect on a servo motor, whose encoder sets it.")
    keys = ("type", "supply_voltage") if requirement.product == "stage" else ("type", "frame", "supply_voltage")
    for choice in (each for each in choices_of(binding) if each.is_own):
        each = choice.entry
        if not each.has_torque and choice.name not in binding.implied.get(RATED_TORQUE, {}):
            if named := each.name or (requirement.product == "stage" and value_at(requirement, "stage.motor")):
                yield say(
                    "Nothing is known of the torque of {name}, so it is not checked. Give its figures under motor.",
                    name=named,
                )
            if wishes := [f"motor.{key}" for key in keys if value_at(each, key)]:
                yield say("No motor is chosen by {fields} unless you add complete: true.", fields=listed(wishes, "and"))
