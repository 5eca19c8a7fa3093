"""Order codes and model names, to and from catalog rows."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches

import numpy as np

from configurator.catalog.kind import KINDS, Values
from configurator.catalog.library import Catalog
from configurator.catalog.patterns import Match, Pattern, compact, spelt
from configurator.catalog.rows import OFFERED, Row
from configurator.catalog.shelf import NOT_MADE, Shelf
from configurator.errors import InputError, nearest, shown

_LONGEST_CODE = 200


@dataclass(frozen=True)
class Reading:
    """What a code says: a row, and the options and numbers that it spells out."""

    code: str
    shelf: Shelf
    row: Row
    fields: Values = field(default_factory=dict)
    notes: tuple[str, ...] = ()

    def refusal(self, reason: str) -> InputError:
        """The error for a code that names something the maker does not build."""
        return InputError(f"{shown(self.code)} cannot be ordered: {reason}", field="code")


def write_code(shelf: Shelf, row: Row, fields: Values, pattern: int = 0) -> list[tuple[str, str]]:
    """The pieces of a row's order code, each with its meaning ('' for punctuation)."""
    patterns = _patterns(shelf).get((row.manifest, row.entry.code))
    pieces = patterns[pattern].write(row, fields) if patterns else []
    if not patterns or sum(bool(meaning) for _, meaning in pieces) < 1:
        return [(row.model, shelf.kind.meanings.get("model", "model {}").format(row.model))]
    return pieces


def rows_named(shelf: Shelf, name: str) -> Sequence[Row]:
    """The rows with this model name. Without its remark in brackets, a name may fit several."""
    rows = _names(shelf).get(compact(name), ())
    return [row for row in rows if row.standing in OFFERED] or rows


def read_code(catalog: Catalog, code: str, kinds: Iterable[str] = KINDS) -> Reading:
    """What an order code or a bare model name means, in any spacing, case and dashes."""
    if not isinstance(code, str) or not compact(code[:_LONGEST_CODE]) or len(code) > _LONGEST_CODE:
        raise InputError(f"{shown(code)} is not an order code; give one like STU02505-4", field="code")
    shelves = []
    for kind in kinds:
        shelves.append(shelf := catalog.shelf(kind))
        if rows := rows_named(shelf, code):
            return _reading(code, shelf, rows, {})
        if match := _best_match(shelf, code):
            reading = _reading(code, shelf, match.rows, match.fields)
            if reason := shelf.kind.code_fault(match.fields) or _not_made(reading):
                raise reading.refusal(reason)
            return reading
    raise InputError(f"{shown(code)} is not a known order code or model; {_way_out(shelves, code)}", field="code")


def _best_match(shelf: Shelf, code: str) -> Match | None:
    every = (match for patterns in _patterns(shelf).values() for each in patterns for match in each.read(code))
    matches = [match for match in every if len({_bare(row) for row in match.rows}) == 1]

    def doubt(match: Match) -> tuple[bool, bool, int]:
        return shelf.kind.code_fault(match.fields) is not None, not match.whole, match.strain

    best = sorted((each for each in matches if doubt(each) == min(map(doubt, matches))), key=lambda m: -len(m.fields))
    for other in best[1:]:
        if _bare(other.rows[0]) != _bare(best[0].rows[0]) or not other.fields.items() <= best[0].fields.items():
            raise InputError(f"{shown(code)} can be read in two ways; put dashes between its parts", field="code")
    return best[0] if best else None


def _reading(code: str, shelf: Shelf, rows: Sequence[Row], fields: Values) -> Reading:
    rows = [row for row in rows if row.standing in OFFERED] or rows
    row = min(rows, key=lambda each: each.get("dynamic_rating", 0))
    others = " and ".join(each.model for each in rows if each is not row)
    note = f"This code also fits {others}. Taken: {row.model}, which has the lowest rating."
    return Reading(code, shelf, row, fields, (note,) if others else ())


def _not_made(reading: Reading) -> str | None:
    """Why the maker builds no such combination: the first option in the code that leaves nothing."""
    shelf, row = reading.shelf, reading.row
    made = shelf.offers()[..., shelf.index(row)] != NOT_MADE
    said: list[str] = []
    for axis, option in enumerate(shelf.kind.offered_by):
        if (label := reading.fields.get(option)) is not None:
            domain = np.array(shelf.domain(option))
            possible = domain[np.moveaxis(made, axis, 0).reshape(len(domain), -1).any(axis=1)].tolist()
            if label not in possible:
                context = f" with {' and '.join(said)}" if said else ""
                return f"{row.maker} lists {row.model}{context} in {option} {', '.join(possible)} only, not {label}"
            made = made & (domain == label).reshape([-1 if at == axis else 1 for at in range(made.ndim)])
            said.append(f"{option} {label}")
    return None


def _bare(row: Row) -> str:
    return row.model.removesuffix(row.get("remark", ""))


def _names(shelf: Shelf) -> dict[str, list[Row]]:
    def build() -> dict[str, list[Row]]:
        names: dict[str, list[Row]] = {}
        for row in shelf.rows:
            for name in {row.model, _bare(row)}:
                names.setdefault(compact(name), []).append(row)
        return names

    return shelf.kept("names", build)


def _patterns(shelf: Shelf) -> dict[tuple[object, str | None], list[Pattern]]:
    def build() -> dict[tuple[object, str | None], list[Pattern]]:
        found: dict[tuple[object, str | None], list[Pattern]] = {}
        domains = {option: shelf.domain(option) for option in shelf.kind.options}
        for manifest in shelf.manifests:
            for series, entry in manifest.file.series.items():
                if entry.code is not None and entry.code not in manifest.file.codes:
                    raise manifest.error(f"series.{series}.code", "is not under `codes`; describe it there")
            own = [row for row in shelf.rows if row.manifest is manifest]
            for name, code in manifest.file.codes.items():
                rows = [row for row in own if row.entry.code == name]
                try:
                    found[manifest, name] = [
                        Pattern(each, code.symbols, shelf.kind, rows, domains) for each in code.patterns
                    ]
                    known = [*domains, *shelf.kind.code_figures, *shelf.kind.columns, "remark"]
                    for column in (each for pattern in found[manifest, name] for each in pattern.columns):
                        if rows and column not in known and not any(column in row.values for row in rows):
                            raise ValueError(
                                f"there is no field {column}; {nearest(column, [*known, *rows[0].values])}"
                            )
                except ValueError as error:
                    raise manifest.error(f"codes.{name}", str(error)) from None
        return found

    return shelf.kept("patterns", build)


def _way_out(shelves: Sequence[Shelf], code: str) -> str:
    """The models whose names are most like the start of the code."""
    text = compact(code)
    models = {name: rows[0] for shelf in shelves for name, rows in _names(shelf).items() if rows[0].standing in OFFERED}
    starts = {text[:size] for size in (len(text), 7, 10, 12)}
    inside = sorted((name for name in models if len(name) > 4 and name in text), key=len, reverse=True)
    close = inside or [
        name for start in sorted(starts, key=len, reverse=True) for name in get_close_matches(start, models, 3, 0.7)
    ]
    if not close:
        return "`configurator catalog list` shows the models"
    row = models[close[0]]
    names = " or ".join(list(dict.fromkeys(_bare(models[name]) for name in close))[:3])
    entry = row.manifest.file.codes.get(row.entry.code or "")
    return f"did you mean {names}?" + (f" Its code has the form {spelt(entry.patterns[0])}" if entry else "")
