"""A process that answers one call after another, until its input closes. It talks to its own server alone."""

import json
import os
import pickle
import signal
import struct
import sys
from contextlib import suppress
from dataclasses import replace
from typing import Any

from configurator.reading.documents import read_document
from configurator.server import calls
from configurator.server.about import example_files
from configurator.server.replies import Reply, json_reply

HEADER = struct.Struct("!Q")  # the length of the message that follows


def framed(message: Any) -> bytes:
    """A message as it goes through the pipe."""
    content = pickle.dumps(message)
    return HEADER.pack(len(content)) + content


def warm_up(call: calls.Call) -> Reply:
    """Solve an example of each product, so that no request pays for imports and for reading the catalog."""
    examples = [read_document(path).content for path in reversed(example_files())]
    for example in {each["product"]: each for each in examples}.values():
        with suppress(Exception):  # a request that meets the same fault reports it
            calls.solve(replace(call, body=json.dumps({"requirement": example, "top": 1}).encode()))
    return json_reply(None)


def main() -> None:
    # Ctrl-C and a service manager signal every process of the server, which first finishes the requests that it has.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # a stray print must not end up in a reply
    with suppress(BrokenPipeError), replies:
        while header := sys.stdin.buffer.read(HEADER.size):
            call = pickle.loads(sys.stdin.buffer.read(*HEADER.unpack(header)))
            replies.write(framed(calls.answer(call)))
            replies.flush()
