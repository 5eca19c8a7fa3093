"""Plain-text tables and lists."""

import re
import shutil
import textwrap
from collections.abc import Iterable, Sequence


def printable(text: str) -> str:
    """A user's text without the control characters that would steer a terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", " ", text)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Aligned columns. A header that starts with `>` is aligned right, and a column without any text is left out."""
    body = [list(row) for row in rows]
    kept = [at for at in range(len(header)) if any(row[at] for row in body)]
    lines = [[title.removeprefix(">") for title in header], *body]
    widths = {at: max(len(line[at]) for line in lines) for at in kept}
    lines.insert(1, ["-" * widths.get(at, 0) for at in range(len(header))])
    return "\n".join(
        "  ".join(
            (str.rjust if header[at].startswith(">") else str.ljust)(line[at], widths[at]) for at in kept
        ).rstrip()
        for line in lines
    )


def wrapped(text: str, first: str = "", rest: str = "") -> str:
    """A paragraph, no wider than the terminal."""
    width = min(shutil.get_terminal_size((120, 0)).columns, 120)
    return textwrap.fill(text, max(width, 40), initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)


def bullets(title: str, items: Iterable[str]) -> str:
    """A titled list, or nothing if it has no items."""
    lines = [wrapped(item, "  - ", "    ") for item in items]
    return "\n".join([title, *lines]) if lines else ""


def blocks(*parts: str) -> str:
    """The parts that are not empty, with a blank line between them."""
    return "\n\n".join(filter(None, parts))
