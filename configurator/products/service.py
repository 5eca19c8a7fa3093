"""The data that every product shares: the cycle, the life asked for, and the defaults of the makers' tables."""

from configurator.errors import InputError
from configurator.mechanics.life import RELIABILITY_FACTORS
from configurator.products.binding import Binding
from configurator.reading.money import same_currency
from configurator.requirement.fields import Money

# Up to each speed in m/min, the top of the range in PMI's tables (ball screw table 6.1, linear guideway section 4.5).
_LOAD_FACTORS = ((15, 1.2), (60, 1.5), (120, 2.0), (float("inf"), 3.0))


def bind_service(binding: Binding) -> None:
    """Set the names of rules/parts/cycle.yaml, except static_safety, friction and drag."""
    requirement, cycle, data = binding.requirement, binding.cycle, binding.data
    data |= {f"cycle.{name}": cycle.column(name) for name in ("direction", "distance", "acceleration")}
    if cycle.timed:
        data |= {f"cycle.{name}": cycle.column(name) for name in ("time", "speed")}
        data |= {"cycle.top_speed": cycle.top_speed, "cycle.mean_speed": cycle.mean_speed}
    data |= {"cycle.length": cycle.length, "cycle.longest_move": cycle.longest_move, "cycle.mass": cycle.mass}
    data |= {
        "cycle.axial_force": cycle.applied[:, 0],
        "cycle.force_y": cycle.force[:, 1],
        "cycle.force_z": cycle.force[:, 2],
    }
    data |= {f"gravity.{axis}": float(each) for axis, each in zip("xyz", cycle.gravity, strict=True)}
    factor = next(factor for speed, factor in _LOAD_FACTORS if cycle.top_speed * 0.06 <= speed * (1 + 1e-9))
    binding.default("load_factor", factor, "from PMI's table for this speed")
    _bind_life(binding)
    prices = binding.sources.prices
    data["price.factor"] = prices.factor
    for warning in prices.warnings:
        binding.assume(f"Price book: {warning}")
    if prices.estimated:
        binding.assume("Costs are an estimated index, not prices: 100 is a rolled C7 16 x 5 screw, 600 mm long.")
        if requirement.max_lead_time is not None:
            raise InputError("only a price book knows lead times; give one, or remove this", field="max_lead_time")
    if requirement.budget:
        if requirement.budget.currency and prices.estimated:
            raise InputError("is money, but costs are an index; give a price book, or a bare number", field="budget")
        data["required.budget"] = in_currency(binding, requirement.budget, "budget")
        if requirement.quantity > 1:
            binding.assume("The budget is for one axis.")


def in_currency(binding: Binding, money: Money, field: str) -> float:
    """An amount, if it is in the price book's currency."""
    currency = binding.sources.prices.currency
    if money.currency and currency and not same_currency(money.currency, currency):
        raise InputError(f"is in {money.currency}, but the price book is in {currency}; convert it", field=field)
    return float(money.amount)


def _bind_life(binding: Binding) -> None:
    requirement, cycle = binding.requirement, binding.cycle
    asked = requirement.reliability or 90
    reliability = min(each for each in RELIABILITY_FACTORS if each >= asked)
    if requirement.reliability is None:
        binding.assume("reliability: 90 %, the basis of the makers' ratings.")
    elif reliability != asked:
        binding.assume(f"reliability: {reliability} %, the next step for which a life factor is published.")
    binding.data["life.reliability_factor"] = RELIABILITY_FACTORS[reliability]
    if requirement.temperature is None:
        binding.assume("temperature: below 80 °C, where the ratings hold in full.")
    if requirement.life is None:
        binding.assume("No life is asked for, so life does not limit the choice.")
        return
    if requirement.life.unit == "h" and not cycle.timed:
        raise InputError("a life in h needs a speed; add motion, or give the life in km or cycles", field="life")
    km_in = {"km": 1.0, "cycles": cycle.length / 1e6, "h": cycle.mean_speed * 3600 / 1e6}
    binding.data["required.life_km"] = km = requirement.life.amount * km_in[requirement.life.unit]
    hours = requirement.life.amount if requirement.life.unit == "h" else km / km_in["h"]
    binding.data["required.life"] = hours if cycle.timed else None
