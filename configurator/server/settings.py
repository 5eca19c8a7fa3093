"""How a server is set up, and where it may listen without a key."""

import ipaddress
import math
import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from configurator.errors import InputError, shown

KEY_VARIABLE = "CONFIGURATOR_API_KEY"
MOST_WORKERS = 256


def default_workers() -> int:
    """One for each core. At least two, so that a quote leaves one free; at most 8, since each holds the catalog."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(max(cores or 1, 2), 8)


def is_loopback(host: str) -> bool:
    """Whether only this machine can reach an address. No name is looked up, so any but `localhost` counts as public.

    >>> is_loopback("127.0.0.1"), is_loopback("0.0.0.0")
    (True, False)
    """
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


@dataclass(frozen=True)
class Settings:
    """The flags of `serve`. Settings that would open the server to others by accident cannot be made."""

    host: str = "127.0.0.1"
    port: int = 8000
    prices: Path | None = None
    catalog: tuple[Path, ...] = ()
    rules: tuple[Path, ...] = ()
    workers: int = field(default_factory=default_workers)
    queue: int = 64
    time_limit: float = 30.0
    quote_time_limit: float = 300.0
    api_key: str | None = field(default=None, repr=False)
    no_api_key: bool = False
    origins: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        for name, least, most in (("port", 0, 65535), ("workers", 1, MOST_WORKERS), ("queue", 0, 10_000)):
            if not least <= (value := getattr(self, name)) <= most:
                raise InputError(f"{value} will not do; give a number from {least} to {most}", field=f"--{name}")
        for flag, seconds in (("--time-limit", self.time_limit), ("--quote-time-limit", self.quote_time_limit)):
            if not 0 < seconds < math.inf:
                raise InputError(f"{seconds:g} will not do; give seconds above zero", field=flag)
        for origin in self.origins:
            if not re.fullmatch(r"https?://([a-z0-9._-]+|\[[0-9a-f:]+\])(:\d+)?", origin):
                advice = "list each site like https://shop.example.com, without a path or a wildcard"
                raise InputError(f"{shown(origin)} is not an origin; {advice}", field="--allow-origin")
        for path in filter(None, (self.prices, *self.rules)):
            if path.exists() and not path.is_file():
                raise InputError("is not an ordinary file, which each worker can read; give one", file=str(path))
        self._check_key()

    def _check_key(self) -> None:
        if self.api_key is None:
            if not self.no_api_key and not is_loopback(self.host):
                advice = f"set {KEY_VARIABLE} or give --api-key; to go without one, give --no-api-key"
                raise InputError(
                    f"others can reach {shown(self.host)}, so it needs an API key; {advice}", field="--host"
                )
        elif self.no_api_key:
            raise InputError(f"a key is set too, by --api-key or {KEY_VARIABLE}; keep one", field="--no-api-key")
        elif not re.fullmatch(r"[!-~]+", self.api_key):
            raise InputError("is empty or cannot go into a header; use ASCII without spaces", field="--api-key")

    @property
    def local_only(self) -> bool:
        """Whether being on this machine is all that protects the server."""
        return self.api_key is None and not self.no_api_key

    @property
    def sources(self) -> dict[str, Any]:
        """The keyword arguments that give the public functions the server's files."""
        return {"prices": self.prices, "catalog": self.catalog, "rules": self.rules}
