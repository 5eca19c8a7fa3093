"""A real server on a free loopback port, for benchmarks and tests."""

import json
import os
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, NamedTuple

import httpx

from configurator.server.settings import KEY_VARIABLE


class Server(NamedTuple):
    url: str
    process: subprocess.Popen[str]
    client: httpx.Client  # has the address, and the key if there is one

    def workers(self) -> list[int]:
        """The process ids of its workers (Linux)."""
        found = []
        for status in Path("/proc").glob("[0-9]*/status"):
            with suppress(OSError):
                found += [int(status.parent.name)] if f"\nPPid:\t{self.process.pid}\n" in status.read_text() else []
        return found

    def megabytes(self) -> float:
        """The resident size of all its processes (Linux)."""
        pages = [Path(f"/proc/{each}/statm").read_text().split()[1] for each in (self.process.pid, *self.workers())]
        return sum(map(int, pages)) * os.sysconf("SC_PAGE_SIZE") / 1e6


@contextmanager
def running_server(*flags: object, api_key: str | None = None, log: IO[str] | None = None) -> Iterator[Server]:
    """`configurator serve` with these flags, warm. It is stopped as by Ctrl-C."""
    command = [sys.executable, "-m", "configurator", "serve", "--port", "0", "--format", "json", *map(str, flags)]
    environment = {name: value for name, value in os.environ.items() if name != KEY_VARIABLE}
    environment |= {KEY_VARIABLE: api_key} if api_key else {}
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True, env=environment) as process:
        try:
            if not process.stdout or not (line := process.stdout.readline()):
                raise RuntimeError(f"the server did not start: exit status {process.wait()}")
            url, headers = json.loads(line)["url"], {"Authorization": f"Bearer {api_key}"} if api_key else {}
            with httpx.Client(base_url=url, headers=headers, timeout=120, trust_env=False) as client:
                client.get("/healthz").raise_for_status()
                yield Server(url, process, client)
        finally:
            process.send_signal(signal.SIGTERM if os.name == "nt" else signal.SIGINT)
            try:
                process.wait(40)
            except subprocess.TimeoutExpired:
                process.kill()
