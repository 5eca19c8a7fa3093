"""`quote`, `verify`, `blank` and `check-prices`."""

import argparse
import csv
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from configurator.cli.shared import Arguments, Commands, add_command, add_sources, add_time_limit, emit, sources
from configurator.errors import InputError
from configurator.writing import check_target, write_atomically

_QUIET_FOR = 2.0  # s; a shorter run shows no progress


def register(commands: Commands) -> None:
    parser = add_command(commands, "quote", _quote, "price many requirements or order codes at once", ("csv",))
    parser.add_argument("table", metavar="TABLE", help="the enquiry, in CSV, XLSX or JSON; - is standard input")
    _add_run(parser)
    parser.add_argument("--out", metavar="FILE", help="write the quote to an .xlsx, .csv or .json file")
    parser.add_argument("--alternatives", type=int, default=2, metavar="N", help="for each line; default: %(default)s")
    parser.add_argument("--discount", metavar="PERCENT", help="in place of the price book's discount or markup")
    parser.add_argument("--markup", metavar="PERCENT", help="likewise")
    parser.add_argument("--encoding", help="of the enquiry, where it cannot be told: big5, gbk, cp1252")

    parser = add_command(commands, "verify", _verify, "work out a saved quote again, and list what has changed")
    parser.add_argument("quote", metavar="QUOTE", help="a quote saved as JSON; - is standard input")
    _add_run(parser)

    parser = add_command(commands, "check-prices", _check_prices, "read a price book, and list its doubtful rows")
    parser.add_argument("book", metavar="BOOK", help="in CSV or XLSX; - is standard input")

    summary = "write a price book or an enquiry to fill in"
    blanks = commands.add_parser("blank", help=summary, description=summary).add_subparsers(required=True)
    book = add_command(blanks, "prices", _blank_prices, "a price book with every model of the catalog")
    book.add_argument("--kind", action="append", default=[], help="only this kind of part; may be repeated")
    book.add_argument("--maker", action="append", default=[], help="only this maker; may be repeated")
    book.add_argument("--currency", help="to put in every row, like EUR")
    for parser in (book, add_command(blanks, "enquiry", _blank_enquiry, "an enquiry with the usual columns")):
        parser.add_argument("--out", metavar="FILE", help="an .xlsx or .csv file; default: CSV on standard output")
        parser.add_argument("--force", action="store_true", help="replace the file if it exists")


def _add_run(parser: argparse.ArgumentParser) -> None:
    add_sources(parser)
    add_time_limit(parser)
    parser.add_argument("--jobs", type=int, metavar="N", help="processes; default: every core, for a long enquiry")
    parser.add_argument("--quiet", action="store_true", help="show no progress")


def _run(arguments: Arguments) -> dict[str, Any]:
    progress = None if arguments.quiet else _Progress()
    return sources(arguments) | {"time_limit": arguments.time_limit, "jobs": arguments.jobs, "progress": progress}


class _Progress:
    """On standard error: one line that is rewritten in a terminal, and a line now and then in a log."""

    def __init__(self) -> None:
        self.in_place, self.is_shown = sys.stderr.isatty(), False
        self.due: float | None = None

    def __call__(self, done: int, total: int) -> None:
        self.due = self.due or time.monotonic() + _QUIET_FOR
        if time.monotonic() >= self.due or (done == total and self.is_shown):
            end = "\r" if self.in_place and done < total else "\n"
            print(f"{done:,} of {total:,} lines", end=end, file=sys.stderr, flush=True)
            self.due, self.is_shown = time.monotonic() + (0.2 if self.in_place else 5), True


def _quote(arguments: Arguments) -> int:
    from configurator.quoting.quote import quote
    from configurator.quoting.sheets import render_quote
    from configurator.report.quotes import render_lines, render_totals

    options = {key: getattr(arguments, key) for key in ("alternatives", "discount", "markup", "encoding")}
    out = None if arguments.out == "-" else arguments.out
    made = quote(arguments.table, out=out, **options, **_run(arguments))
    if arguments.format == "csv":
        sys.stdout.buffer.write(render_quote(made, "csv"))
    else:
        emit(arguments, made, lambda: render_totals(made, out) if out else render_lines(made))
    return 0 if made.status == "complete" else 1


def _verify(arguments: Arguments) -> int:
    from configurator.quoting.verify import verify
    from configurator.report.quotes import render_verification

    found = verify(arguments.quote, **_run(arguments))
    emit(arguments, found, lambda: render_verification(found))
    return 1 if found.status == "changed" else 0


def _check_prices(arguments: Arguments) -> int:
    from configurator.api.inputs import catalog_of
    from configurator.pricing.book import open_price_book
    from configurator.report.quotes import book_summary, render_book

    summary = book_summary(open_price_book(arguments.book, catalog_of(arguments.catalog)))
    emit(arguments, summary, lambda: render_book(summary))
    return 1 if summary["warnings"] else 0


def _blank_prices(arguments: Arguments) -> int:
    from configurator.api.inputs import catalog_of
    from configurator.quoting.blanks import blank_price_book

    choice = {"kinds": arguments.kind, "makers": arguments.maker, "currency": arguments.currency}
    return _write_blank(arguments, lambda form: blank_price_book(catalog_of(arguments.catalog), form, **choice))


def _blank_enquiry(arguments: Arguments) -> int:
    from configurator.quoting.blanks import blank_enquiry

    return _write_blank(arguments, blank_enquiry)


def _write_blank(arguments: Arguments, content: Callable[[Any], bytes]) -> int:
    from configurator.quoting.blanks import TABLE_FORMS

    if arguments.out not in (None, "-"):
        form = check_target(arguments.out, TABLE_FORMS)
        if Path(arguments.out).exists() and not arguments.force:
            raise InputError("exists, and may be filled in; choose another name, or add --force", file=arguments.out)
        write_atomically(arguments.out, content(form))
        emit(arguments, {"file": arguments.out}, lambda: f"Wrote {arguments.out}")
    elif arguments.format == "json":
        header, *rows = csv.reader(content("csv").decode("utf-8-sig").splitlines())
        emit(arguments, [dict(zip(header, row, strict=True)) for row in rows or [[""] * len(header)]], str)
    else:
        sys.stdout.buffer.write(content("csv"))
    return 0
