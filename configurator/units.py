"""Units at the edge of the program: reading quantities, and showing them.

The units of each dimension are a closed list, so an unknown or misplaced unit is an error and never a guess.
"""

import math
import re
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal

from configurator.errors import shown
from configurator.reading.numbers import DecimalMark, split_number
from configurator.reading.text import tidy

G = 9.80665  # m/s², and N in one kgf
_INCH = 25.4
_POUND = 0.45359237
_LBF = _POUND * G
_OZF = _LBF / 16
_INCH_FRACTION = re.compile(r"(?i)(-)?(?:(\d{1,4})[ ^-]{1,2})?(\d\d?)[/⁄](2|4|8|16|32|64) ?(in\.?|inch|inches|\"|'')")

UnitSystem = Literal["metric", "imperial", "kgf"]


@lru_cache(maxsize=1024)
def _spelling(unit: str) -> str:
    unit = tidy(unit).lower().replace("μ", "u").replace(" per ", "/")
    return re.sub(r"[ .·⋅•*×^\-]", "", unit)


@dataclass(frozen=True)
class Dimension:
    """A kind of quantity: the unit used inside, and the size of each accepted unit in it."""

    name: str
    unit: str
    example: str
    sizes: dict[str, float]  # space-separated spellings

    @cached_property
    def _factors(self) -> dict[str, float]:
        return {_spelling(unit): size for units, size in self.sizes.items() for unit in units.split()}

    def accepts(self, unit: str) -> bool:
        """Whether this is one of the dimension's units."""
        return _spelling(unit) in self._factors

    def factor(self, unit: str) -> float:
        """The size of a unit, in the unit used inside."""
        if not self.accepts(unit):
            known = ", ".join(units.split()[0] for units in self.sizes)
            raise ValueError(f"{shown(unit)} is not a unit of {self.name}; use one of {known}")
        return self._factors[_spelling(unit)]

    def read(self, value: object, mark: DecimalMark | None = None) -> float:
        """A number with its unit, in the unit used inside.

        >>> SPEED.read("300IPM")
        127.0
        """
        number, unit = self.split(value, mark)
        if self is LEAD and _spelling(unit) == "tpi" and number:
            return _INCH / number
        return float(f"{number * self.factor(unit):.15g}")

    def split(self, value: object, mark: DecimalMark | None = None) -> tuple[float, str]:
        """The number and the unit as written."""
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise ValueError(f"expected a number with a unit, like {self.example}")
        text = tidy(str(value))
        if self is TOLERANCE:
            text = re.sub(r"^(±|\+/?-) ?", "", text)
        if inches := _INCH_FRACTION.fullmatch(text):
            sign, whole, above, below, unit = inches.groups()
            if int(above) < int(below):
                return (int(whole or 0) + int(above) / int(below)) * (-1 if sign else 1), unit
        try:
            number, unit = split_number(text, mark)
        except ValueError as error:
            raise ValueError(str(error) if ";" in str(error) else f"{error}; write it like {self.example}") from None
        if not unit:
            raise ValueError(f"{shown(value)} needs a unit; write it like {text} {self.example.split()[1]}")
        if abs(number) > 10**12 or 0 < abs(number) < 1e-12:
            raise ValueError(f"{shown(value)} is not of a usable size; write it like {self.example}")
        return float(number), unit

    def write(self, value: float) -> str:
        """A quantity as text that reads back to the same value."""
        return f"{value:.15g} {self.unit}"


_LENGTHS = {
    "mm millimetre millimetres millimeter millimeters 毫米 公釐": 1.0,
    "cm 公分 厘米": 10.0,
    "m metre metres meter meters 公尺 米": 1e3,
    "µm micron microns 微米": 1e-3,
    "in inch inches \" ''": _INCH,
    "ft foot feet": 12 * _INCH,
    "thou": _INCH / 1000,
}
_SECONDS = {"s sec secs second seconds 秒": 1.0, "ms msec": 1e-3, "min mins minute minutes": 60.0}
_HOURS = "h hr hrs hour hours 小時 小时"

LENGTH = Dimension("length", "mm", "500 mm", _LENGTHS)
LEAD = Dimension("lead", "mm", "10 mm", {**_LENGTHS, "mm/rev": 1.0, "in/rev": _INCH})
TOLERANCE = Dimension("length", "µm", "0.02 mm", {units: size * 1000 for units, size in _LENGTHS.items()})
MASS = Dimension(
    "mass",
    "kg",
    "50 kg",
    {"kg kgs kgf 公斤 千克": 1.0, "g": 1e-3, "t tonne tonnes": 1e3, "lb lbs lbm lbf": _POUND, "oz": _POUND / 16},
)
MASS_PER_LENGTH = Dimension(
    "mass per length", "kg/m", "1.5 kg/m", {"kg/m g/mm": 1.0, "g/100mm": 0.01, "g/m": 1e-3, "lb/ft": _POUND / 0.3048}
)
FORCE = Dimension(
    "force", "N", "500 N", {"N newton newtons": 1.0, "kN": 1e3, "daN": 10.0, "kgf kp": G, "tf": 1e3 * G, "lbf": _LBF}
)
TIME = Dimension("time", "s", "0.2 s", {**_SECONDS, _HOURS: 3600.0})
SPEED = Dimension(
    "speed",
    "mm/s",
    "15 m/min",
    {
        "mm/s mm/sec": 1.0,
        "m/s m/sec": 1e3,
        "cm/s": 10.0,
        "m/min": 1e3 / 60,
        "mm/min": 1 / 60,
        "ipm in/min inch/min inches/min": _INCH / 60,
        "in/s ips in/sec": _INCH,
        "ft/min fpm": _INCH / 5,
        "ft/s": 12 * _INCH,
    },
)
ACCELERATION = Dimension(
    "acceleration",
    "m/s²",
    "2 m/s²",
    {"m/s² m/s/s m/sec²": 1.0, "mm/s² mm/sec²": 1e-3, "g": G, "in/s² in/sec²": _INCH / 1e3, "ft/s²": 0.3048},
)
ROTATION = Dimension(
    "rotational speed",
    "rpm",
    "3000 rpm",
    {"rpm r/min rev/min 1/min /min min-1": 1.0, "rps r/s rev/s": 60.0, "rad/s": 30 / math.pi},
)
TORQUE = Dimension(
    "torque",
    "N·m",
    "1.3 N·m",
    {
        "N·m": 1.0,
        "kN·m": 1e3,
        "N·cm": 0.01,
        "N·mm": 1e-3,
        "kgf·m": G,
        "kgf·cm kg·cm": G / 100,
        "oz·in ozf·in in·oz": _OZF * _INCH / 1e3,
        "lbf·in lb·in in·lb in·lbf": _LBF * _INCH / 1e3,
        "lbf·ft lb·ft ft·lb ft·lbf": _LBF * 0.3048,
    },
)
INERTIA = Dimension(
    "inertia",
    "kg·m²",
    "0.67 kg·cm²",
    {
        "kg·m²": 1.0,
        "kg·cm²": 1e-4,
        "kg·mm²": 1e-6,
        "g·cm²": 1e-7,
        "kgf·cm·s²": G / 100,
        "lb·in²": _POUND * (_INCH / 1e3) ** 2,
        "oz·in²": _POUND / 16 * (_INCH / 1e3) ** 2,
        "lbf·in·s² lb·in·s²": _LBF * _INCH / 1e3,
        "oz·in·s² ozf·in·s²": _OZF * _INCH / 1e3,
    },
)
STIFFNESS = Dimension(
    "stiffness",
    "N/µm",
    "300 N/µm",
    {"N/µm kN/mm": 1.0, "kgf/µm": G, "lbf/µin": _LBF / _INCH * 1e3, "lbf/in": _LBF / _INCH / 1e3},
)
ANGLE = Dimension("angle", "deg", "30 deg", {"deg ° degree degrees": 1.0, "rad": 180 / math.pi})
SHARE = Dimension("share", "%", "30 %", {"% percent": 1.0})
DAYS = Dimension("time", "days", "20 days", {"days day d 天": 1.0, "weeks week wk wks 週 周": 7.0})
TEMPERATURE_RISE = Dimension("temperature rise", "K", "3 K", {"K °C C degC": 1.0, "°F F degF": 5 / 9})
HOURS = Dimension("life", "h", "20000 h", {_HOURS: 1.0})
KILOMETRES = Dimension("life", "km", "5000 km", {"km 公里": 1.0, "m": 1e-3, "mi miles": 1.609344, "in": _INCH / 1e6})
CYCLES = Dimension("life", "cycles", "1e6 cycles", {"cycles cycle 次": 1.0, "million·cycles": 1e6})


def read_temperature(value: object) -> float:
    """A temperature in °C.

    >>> read_temperature("212 °F")
    100.0
    """
    number, unit = Dimension("temperature", "°C", "20 °C", {}).split(value)
    degrees = number * TEMPERATURE_RISE.factor(unit)
    return round(degrees - {"k": 273.15, "f": 160 / 9}.get(_spelling(unit)[-1], 0), 9)


_SHOWN: dict[UnitSystem, dict[str, tuple[str, Dimension]]] = {
    "metric": {},
    "kgf": {
        "N": ("kgf", FORCE),
        "N·m": ("kgf·cm", TORQUE),
        "N/µm": ("kgf/µm", STIFFNESS),
        "kg·m²": ("kgf·cm·s²", INERTIA),
    },
    "imperial": {
        "N": ("lbf", FORCE),
        "mm": ("in", LENGTH),
        "µm": ("thou", TOLERANCE),
        "kg": ("lb", MASS),
        "mm/s": ("in/min", SPEED),
        "m/s²": ("in/s²", ACCELERATION),
        "N·m": ("lbf·in", TORQUE),
        "N/µm": ("lbf/µin", STIFFNESS),
        "kg·m²": ("lb·in²", INERTIA),
        "km": ("mi", KILOMETRES),
    },
}


def shown_units(system: UnitSystem) -> dict[str, tuple[str, float]]:
    """For each unit used inside that a system replaces: the unit shown, and its size."""
    units = {inside: (unit, dimension.factor(unit)) for inside, (unit, dimension) in _SHOWN[system].items()}
    stress = {"kgf": ("kgf/mm²", G), "imperial": ("psi", _LBF / _INCH**2)}.get(system)
    return units | ({"MPa": stress} if stress else {})


def figure(value: float) -> str:
    """A number to about four significant digits.

    >>> figure(83712.3), figure(9.6012), figure(0.000123456)
    ('83,712', '9.601', '0.0001235')
    """
    return f"{value:,.0f}" if 1000 <= abs(value) < 1e10 else f"{value:.4g}"


def show(value: float, unit: str, system: UnitSystem = "metric") -> str:
    """A quantity for a reader."""
    unit, size = shown_units(system).get(unit, (unit, 1.0))
    return f"{figure(value / size)} {unit}".strip()
