"""The worker processes. Unlike threads they use every core, and one that overruns its time can be stopped."""

import asyncio
import logging
import os
import pickle
import sys
from asyncio.subprocess import PIPE, Process
from collections.abc import Awaitable, Callable
from contextlib import AsyncExitStack, suppress

from configurator.server.call import Call
from configurator.server.functions import warm_up
from configurator.server.replies import FAILED, OVERLOADED, Reply, failure
from configurator.server.settings import Settings
from configurator.server.worker import HEADER, framed

# A search stops itself at its time limit, and then needs a moment to describe the best that it has found.
GRACE = 3.0  # s
_log = logging.getLogger(__name__)


class Pool:
    """Hands each call to the next free worker, in order of arrival."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._idle: asyncio.Queue[Process] = asyncio.Queue()
        self._processes: set[Process] = set()
        self._replacements: set[asyncio.Task[None]] = set()
        # Quotes can take minutes, so they leave a worker for everything else.
        self._batches = asyncio.Semaphore(max(settings.workers - 1, 1))

    async def start(self) -> None:
        """Start the workers, and wait until they are warm."""
        await asyncio.gather(*(self._add() for _ in range(self._settings.workers)))

    async def stop(self) -> None:
        """End every worker."""
        for task in self._replacements:
            task.cancel()
        await asyncio.gather(*self._replacements, return_exceptions=True)
        await asyncio.gather(*map(self._end, list(self._processes)))

    async def run(self, call: Call, abandoned: Callable[[], Awaitable[bool]], *, batch: bool = False) -> Reply:
        """A worker's reply. A call waits for one no longer than the time limit, and not for a caller who has left."""
        limit = self._settings.quote_time_limit if batch else self._settings.time_limit
        async with AsyncExitStack() as held:
            try:
                async with asyncio.timeout(self._settings.time_limit + GRACE):
                    if batch:
                        await held.enter_async_context(self._batches)
                    process = await self._free_worker()
            except TimeoutError:
                return OVERLOADED
            reply = None
            try:
                async with asyncio.timeout(limit + GRACE):
                    if await abandoned():
                        reply = OVERLOADED
                    elif batch:
                        reply = await _while_wanted(_exchange(process, call), abandoned)
                    else:
                        reply = await _exchange(process, call)
                return reply or OVERLOADED
            except TimeoutError:
                return failure("timeout", f"not finished within the limit of {limit:g} s; ask for less at a time")
            except (EOFError, OSError):
                _log.error("a worker ended during %s", call.work.__name__)
                return FAILED
            finally:
                if reply is None:
                    self._replace(process)
                else:
                    self._idle.put_nowait(process)

    async def _free_worker(self) -> Process:
        while (process := await self._idle.get()).returncode is not None:
            self._replace(process)
        return process

    async def _add(self) -> None:
        # One thread for NumPy, since the workers already fill the cores; -P keeps the working folder off the path.
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
        command = ("-P", "-c", f"from {framed.__module__} import main; main()")
        process = await asyncio.create_subprocess_exec(
            sys.executable, *command, stdin=PIPE, stdout=PIPE, env=environment
        )
        self._processes.add(process)
        try:
            await _exchange(process, Call(warm_up, self._settings))
        except (EOFError, OSError):
            await self._end(process)
            raise
        self._idle.put_nowait(process)

    def _replace(self, process: Process) -> None:
        async def replace() -> None:
            await self._end(process)
            while True:
                try:
                    return await self._add()
                except (EOFError, OSError) as error:
                    _log.error("a worker did not start (%s); trying again", error)
                    await asyncio.sleep(GRACE)

        task = asyncio.create_task(replace())
        self._replacements.add(task)
        task.add_done_callback(self._replacements.discard)

    async def _end(self, process: Process) -> None:
        with suppress(ProcessLookupError):
            process.kill()
        await process.communicate()
        self._processes.discard(process)


async def _while_wanted(work: Awaitable[Reply], abandoned: Callable[[], Awaitable[bool]]) -> Reply | None:
    """None if the caller leaves first. Only long work is worth the start of a new worker."""
    task = asyncio.ensure_future(work)
    try:
        while not task.done() and not await abandoned():
            await asyncio.wait([task], timeout=0.5)
        return task.result() if task.done() else None
    finally:
        task.cancel()


async def _exchange(process: Process, call: Call) -> Reply:
    assert process.stdin and process.stdout
    process.stdin.write(framed(call))
    await process.stdin.drain()
    (size,) = HEADER.unpack(await process.stdout.readexactly(HEADER.size))
    reply: Reply = pickle.loads(await process.stdout.readexactly(size))
    return reply
