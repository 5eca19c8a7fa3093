"""Varied, seeded requirements: from a desktop slide to a machine tool, with a random mix of limits."""

import math
import random
from collections.abc import Callable

PRODUCTS = ("ball_screw", "linear_guide", "stage", "axis")


def _between(rng: random.Random, low: float, high: float) -> float:
    """Evenly spread on a logarithmic scale, to three digits."""
    return float(f"{math.exp(rng.uniform(math.log(low), math.log(high))):.3g}")


def _some(rng: random.Random, chance: float, **candidates: object) -> dict:
    return {key: value for key, value in candidates.items() if rng.random() < chance}


def varied(product: str, rng: random.Random) -> dict:
    """A requirement that is well formed, and more often than not has an answer."""
    small = product == "stage"
    mass = _between(rng, 1, 60) if small else _between(rng, 3, 800)
    requirement = {
        "product": product,
        "stroke": f"{_between(rng, 50, 700) if small else _between(rng, 100, 1800)} mm",
        "orientation": rng.choice(["horizontal", "horizontal", "horizontal", "vertical", "wall"]),
        "loads": [
            {"mass": f"{mass} kg", "y": f"{rng.randint(0, 20)} mm", "z": f"{rng.randint(5, 30 if small else 150)} mm"}
        ],
        "motion": {"speed": f"{_between(rng, 3, 45)} m/min", "accel_time": f"{_between(rng, 0.08, 0.5)} s"},
        "life": f"{rng.choice([5000, 10000, 20000])} h",
    }
    if product == "stage":
        return requirement | _some(
            rng, 0.4, repeatability="0.005 mm", accuracy="0.04 mm", motor={"max_speed": "3000 rpm"}
        )
    if product != "linear_guide":
        requirement |= _some(rng, 0.4, accuracy=f"{_between(rng, 0.02, 0.4)} mm", backlash="0.02 mm")
        requirement |= _some(rng, 0.2, lost_motion=f"{_between(rng, 0.01, 0.2)} mm")
        torque = _between(rng, 1, 8) * math.sqrt(mass) / 4
        torques = {"rated_torque": f"{torque:.3g} N·m", "peak_torque": f"{3 * torque:.3g} N·m"}
        requirement["motor"] = {"max_speed": f"{rng.choice([2000, 3000, 5000])} rpm"} | (
            torques if rng.random() < 0.5 else {}
        )
        mounting = rng.choice(["fixed-supported", "fixed-fixed"])
        requirement["screw"] = _some(rng, 0.4, mounting=mounting, max_nut_diameter=f"{rng.randint(40, 110)} mm")
    if product != "ball_screw":
        spacings = {"block_spacing": f"{rng.randint(150, 500)} mm", "rail_spacing": f"{rng.randint(150, 500)} mm"}
        limits = _some(rng, 0.3, max_height=f"{rng.randint(24, 70)} mm", parallelism=f"{rng.randint(8, 40)} µm")
        requirement["guide"] = {"rails": 2, "blocks_per_rail": 2} | spacings | limits
    return requirement


def demanding(product: str, rng: random.Random) -> dict:
    """A varied requirement with more load, speed or travel in less room, which often has no answer."""
    requirement = varied(product, rng)
    holder, key = rng.choice(
        [(requirement["loads"][0], "mass"), (requirement["motion"], "speed"), (requirement, "stroke")]
    )
    number, unit = holder[key].split()
    holder[key] = f"{float(number) * (12 if key == 'mass' else 3):.3g} {unit}"
    if "guide" in requirement:
        requirement["guide"]["max_height"] = f"{rng.randint(12, 45)} mm"
    return requirement


def brief(product: str, rng: random.Random) -> dict:
    """A requirement as short as people write it: much is left to the defaults, and some give a duty table."""
    small = product == "stage"
    mass, speed = _between(rng, 1, 40) if small else _between(rng, 2, 1500), _between(rng, 2, 30 if small else 60)
    stroke = _between(rng, 50, 700) if small else _between(rng, 60, 2500)
    requirement = {
        "product": product,
        "stroke": f"{stroke} mm",
        "mass": f"{mass} kg",
        "motion": {"speed": f"{speed} m/min"},
    }
    if rng.random() < 0.3:
        working = {"force": f"{mass * rng.randint(2, 10):.3g} N", "speed": f"{speed / 10:.3g} m/min", "share": "70 %"}
        requirement["duty"] = [requirement.pop("motion") | {"share": "30 %"}, working]
    applications = ["machining_centre", "woodworking_machine", "laser_cutter", "packaging_machine", "xy_table"]
    requirement |= _some(rng, 0.4, life="20000 h") | _some(rng, 0.2, orientation="vertical")
    requirement |= _some(rng, 0.2, application=rng.choice(applications), environment=rng.choice(["dust", "chips"]))
    if product != "linear_guide":
        requirement |= _some(rng, 0.3, accuracy=f"{_between(rng, 0.03, 0.5)} mm", motor={"max_speed": "3000 rpm"})
    if product in ("linear_guide", "axis") and rng.random() < 0.7:
        requirement["guide"] = {key: f"{rng.randint(150, 500)} mm" for key in ("rail_spacing", "block_spacing")}
    return requirement


def complete(rng: random.Random, start: Callable[[str, random.Random], dict] = varied) -> dict:
    """An axis with its whole drive: any motor, or one of a type."""
    requirement = start("axis", rng) | {"complete": True}
    del requirement["motor"]
    return requirement | _some(rng, 0.3, motor={"type": "servo"})
