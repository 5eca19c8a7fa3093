"""The data that every product shares: the cycle, the life asked for, and the defaults of the makers' tables."""

from collections.abc import Iterator

import numpy as np

from configurator.errors import InputError
from configurator.mechanics.life import RELIABILITY_FACTORS
from configurator.messages import say, term
from configurator.parts.binding import Binding
from configurator.reading.money import same_currency
from configurator.requirement.fields import Money
from configurator.requirement.schema import ENVIRONMENTS

_USUAL_TRAVEL = 1000.0  # km
_USUAL_OVERTRAVEL = 10.0  # mm, and at most a tenth of the stroke


def bind_service(binding: Binding) -> None:
    """Set the names of rules/parts/cycle.yaml, except static_safety, load_factor, friction and drag."""
    requirement, cycle, data = binding.requirement, binding.cycle, binding.data
    data |= {f"cycle.{name}": cycle.column(name) for name in ("direction", "distance", "acceleration")}
    if cycle.timed:
        data |= {f"cycle.{name}": cycle.column(name) for name in ("time", "speed")}
        data |= {"cycle.top_speed": cycle.top_speed, "cycle.mean_speed": cycle.mean_speed}
    data |= {"cycle.length": cycle.length, "cycle.longest_move": cycle.longest_move, "cycle.mass": cycle.mass}
    data |= {
        "cycle.axial_force": cycle.applied[:, 0],
        "cycle.lasting_force": cycle.lasting_force,
        "cycle.force_y": cycle.force[:, 1],
        "cycle.force_z": cycle.force[:, 2],
    }
    data |= {f"gravity.{axis}": float(each) for axis, each in zip("xyz", cycle.gravity, strict=True)}
    data["environment.harshness"] = ENVIRONMENTS.index(binding.machine.environment or "clean")
    if not binding.machine.environment:
        binding.assume(say("environment: clean."))
    data["required.overtravel"] = requirement.overtravel or 0.0
    if requirement.overtravel is None:
        data["usual.overtravel"] = min(_USUAL_OVERTRAVEL, requirement.stroke / 10)
    _bind_life(binding)
    prices = binding.sources.prices
    data["price.factor"], data["price.is_book"] = prices.factor, not prices.estimated
    for warning in prices.warnings:
        binding.assume(say("Price book: {warning}", warning=warning))
    if prices.estimated:
        binding.assume(say("Costs are an estimated index, not prices: 100 is a rolled C7 16 x 5 screw, 600 mm long."))
        if requirement.max_lead_time is not None:
            raise InputError(say("only a price book knows lead times; give one, or remove this"), field="max_lead_time")
    if requirement.budget:
        if requirement.budget.currency and prices.estimated:
            raise InputError(
                say("is money, but costs are an index; give a price book, or a bare number"), field="budget"
            )
        data["required.budget"] = in_currency(binding, requirement.budget, "budget")
        if requirement.quantity > 1:
            binding.assume(say("The budget is for one axis."))


def bind_load_factor(binding: Binding, part: str, name: str, *rules: str) -> None:
    """Set these rules' load factor for each row of a part. A maker without a table gets the highest of the others'."""
    shelf, machine, factor = binding.shelves[part], binding.machine, binding.requirement.load_factor
    factors: float | np.ndarray = factor or 0.0
    if factor is None:
        manifests = binding.sources.catalog.manifests(shelf.kind.name)
        found = {each.file.maker: machine.load_factor(each, binding.cycle.top_speed) for each in manifests}
        printed = {maker: each for maker, each in found.items() if not np.isnan(each)}
        factors = factor = max(printed.values())
        if len(set(printed.values())) > 1:
            factors = np.array([printed.get(maker, factor) for maker in shelf.column("maker").tolist()])
        case = say("this speed with shock") if machine.shock else say("this speed")
        for maker, each in printed.items():
            binding.assume(
                say(
                    "load_factor: {factor:g} for {part}, the top of {maker}'s range for {case}.",
                    factor=each,
                    part=term(name),
                    maker=maker,
                    case=case,
                )
            )
    binding.data |= dict.fromkeys(rules, factors)
    binding.data["required.load_factor"] = max(factor, binding.data.get("required.load_factor", 0))


def in_currency(binding: Binding, money: Money, field: str) -> float:
    """An amount, if it is in the price book's currency."""
    currency = binding.sources.prices.currency
    if money.currency and currency and not same_currency(money.currency, currency):
        raise InputError(
            say(
                "is in {given}, but the price book is in {currency}; convert it",
                given=money.currency,
                currency=currency,
            ),
            field=field,
        )
    return float(money.amount)


def _bind_life(binding: Binding) -> None:
    requirement, cycle = binding.requirement, binding.cycle
    asked = requirement.reliability or 90
    reliability = min(each for each in RELIABILITY_FACTORS if each >= asked)
    if requirement.reliability is None:
        binding.assume(say("reliability: 90 %, the basis of the makers' ratings."))
    elif reliability != asked:
        binding.assume(
            say(
                "reliability: {reliability} %, the next step for which a life factor is published.",
                reliability=reliability,
            )
        )
    binding.data["life.reliability_factor"] = RELIABILITY_FACTORS[reliability]
    if requirement.temperature is None:
        binding.assume(say("temperature: below 80 °C, where the ratings hold in full."))
    if requirement.life is None:
        if cycle.timed:
            binding.data["usual.life"] = usual = binding.machine.usual_life
            binding.assume(say("No life is asked for, so the usual {hours:,.0f} h are taken as advice.", hours=usual))
        else:
            binding.data["usual.travel"] = _USUAL_TRAVEL
            binding.assume(
                say(
                    "Neither life nor speed is given, so {distance:,.0f} km, our own figure, are taken as advice.",
                    distance=_USUAL_TRAVEL,
                )
            )
        return
    if requirement.life.unit == "h" and not cycle.timed:
        raise InputError(say("a life in h needs a speed; add motion, or give the life in km or cycles"), field="life")
    km_in = {"km": 1.0, "cycles": cycle.length / 1e6, "h": cycle.mean_speed * 3600 / 1e6}
    binding.data["required.life_km"] = km = requirement.life.amount * km_in[requirement.life.unit]
    hours = requirement.life.amount if requirement.life.unit == "h" else km / km_in["h"]
    binding.data["required.life"] = hours if cycle.timed else None


def unused_shock(binding: Binding) -> Iterator[str]:
    """A sentence if `shock` has no effect."""
    requirement = binding.requirement
    shock, is_shaken = requirement.of_the_machine("shock")
    if is_shaken and requirement.load_factor and requirement.static_safety:
        yield say("{field} has no effect, as load_factor and static_safety are given.", field=shock)


def unpriced_budget(binding: Binding) -> Iterator[str]:
    """A sentence if the budget cannot be judged."""
    if binding.requirement.budget and any(binding.data.get(f"{part}.is_own") is True for part in binding.shelves):
        yield say("Your own part has no price, so nothing can be shown to keep to the budget. Leave budget out.")


def unused_rest(binding: Binding) -> Iterator[str]:
    """A sentence if a load's `at_rest` has no effect."""
    rests = any(not phase.direction for phase in binding.cycle.phases)
    if not rests and any(load.at_rest is not None for load in binding.requirement.loads or ()):
        yield say("at_rest does not enter the RMS torque, as the axis never rests; give a dwell or a cycle time.")
