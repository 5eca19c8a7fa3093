"""Selects ball screws, linear guideways and stages from makers' catalogs.

The names in `__all__` are the public interface. Every module below this one may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from configurator.errors import InputError

if TYPE_CHECKING:
    from configurator.api.checking import check
    from configurator.api.parts import decode, list_catalog
    from configurator.api.solving import solve
    from configurator.requirement.schema import Requirement
    from configurator.result import Configuration, Part, Result

__all__ = ["Configuration", "InputError", "Part", "Requirement", "Result", "check", "decode", "list_catalog", "solve"]

# Each is imported on first use, so that only solving pays for importing CP-SAT.
_HOMES = {
    "Configuration": "result",
    "Part": "result",
    "Requirement": "requirement.schema",
    "Result": "result",
    "check": "api.checking",
    "decode": "api.parts",
    "list_catalog": "api.parts",
    "solve": "api.solving",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
