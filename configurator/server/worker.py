"""A process that answers one call after another, until its input closes. It talks to its own server alone.

The library is imported with the first message, so that the signals are set before anything slow happens.
"""

import logging
import os
import pickle
import signal
import struct
import sys
from contextlib import suppress
from typing import Any

HEADER = struct.Struct("!Q")  # the length of the message that follows
LOG_FORMAT = "%(asctime)s %(levelname)s %(message)s"


def framed(message: Any) -> bytes:
    """A message as it goes through the pipe."""
    content = pickle.dumps(message)
    return HEADER.pack(len(content)) + content


def main() -> None:
    # Ctrl-C and a service manager signal every process of the server, which first finishes the requests that it has.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    logging.basicConfig(format=LOG_FORMAT)
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # a stray print must not end up in a reply
    with suppress(BrokenPipeError), replies:
        while header := sys.stdin.buffer.read(HEADER.size):
            call = pickle.loads(sys.stdin.buffer.read(*HEADER.unpack(header)))
            replies.write(framed(call.answer()))
            replies.flush()
