"""A rulebook: the quantities and checks of one product, as a graph."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, reduce

import networkx as nx

from configurator.errors import InputError, nearest
from configurator.messages import listed, say, term
from configurator.reading.documents import Document
from configurator.rulebook.files import CheckEntry, HouseFile, QuantityEntry, Role, RuleFile, Severity
from configurator.rulebook.formula import Formula, Functions, compile_formula, is_name

TOTAL_COST = "cost.total"
# The steps in which the limit of an advice gives way where nothing keeps to it.
EASINGS = (1.0, 1.1, 1.25, 1.5, 2.0, 3.0, 5.0, 10.0, 30.0, 100.0)
MAX_CHAIN = 10  # of house quantities


@dataclass(frozen=True)
class Datum:
    """A name whose value comes from outside: the requirement, or a catalog table indexed by the options in `by`."""

    unit: str = ""
    by: tuple[str, ...] = ()
    fields: tuple[str, ...] = ()


@dataclass(frozen=True)
class Quantity:
    formula: Formula
    unit: str
    title: str
    source: str
    report: bool
    origin: Document


@dataclass(frozen=True, eq=False)
class Check:
    """A rule that a configuration meets or not.

    Its role is `design` (engineering), `exists` (the maker builds this combination), `offer` (we put it forward
    unasked; `check` does not apply it) or `pin` (the user's choice of an option).

    An `error` binds, and a `warning` is only shown. `advice` is shown as a warning, and binds a search as far as
    anything keeps to it; that of a higher `priority` is given up last.
    """

    id: str
    require: Formula
    when: Formula | None
    severity: Severity
    priority: int
    role: Role
    unit: str
    title: str
    source: str
    advice: str
    asked_by: tuple[str, ...]  # the fields with which a user asks for this very limit
    house: bool
    origin: Document

    @cached_property
    def names(self) -> tuple[str, ...]:
        return self.require.names + (self.when.names if self.when else ())

    @cached_property
    def limit(self) -> str:
        """The text of its limit, or the name of its pin."""
        sides = self.require.sides
        return f"pin.{self.asked_by[0]}" if self.role == "pin" else sides[2].text if sides else ""


@dataclass(frozen=True)
class CostTerm:
    """`count` times a price that is rounded to the cent. `exact` is the same formula in Decimal."""

    price: Formula
    exact: Formula
    count: Formula


def compiled(text: str, functions: Functions, document: Document, field: str, trusted: bool = False) -> Formula:
    """A formula of a rule file. A fault is reported against its place there."""
    try:
        return compile_formula(text, functions, trusted=trusted)
    except ValueError as error:
        raise document.locate(InputError(str(error), field=field)) from None


def _prose(text: str, house: bool) -> str:
    """Our own rules' words have translations; a user's stay as they are."""
    return text if house else term(text)


class Rulebook:
    """Rule files, merged and checked: every name is known, and no quantity depends on itself."""

    def __init__(
        self,
        files: Sequence[tuple[RuleFile, Document]],
        functions: Functions,
        house: Sequence[tuple[HouseFile, Document]] = (),
        left_out: Sequence[str] = (),
    ) -> None:
        self.functions = functions
        self.left_out = tuple(left_out)  # the user's checks that belong to other products
        self.parts: dict[str, tuple[str, ...]] = {}  # each part's options; the first is its model
        self.accessories: set[str] = set()  # the parts in which two answers need not differ
        self.data: dict[str, Datum] = {}
        self.pins: dict[str, str] = {}
        self.quantities: dict[str, Quantity] = {}
        self.checks: dict[str, Check] = {}
        self.cost: dict[str, CostTerm] = {}
        for file, document in files:
            self._lay_out(file, document)
        self.options = tuple(option for options in self.parts.values() for option in options)
        every = [(file, document, False) for file, document in files] + [(*each, True) for each in house]
        for entries, document, is_house in every:
            for name, quantity in entries.quantities.items():
                self._add_quantity(name, quantity, document, is_house)
        for entries, document, is_house in every:
            for name, check in entries.checks.items():
                self._add_check(name, check, document, is_house)
        self._graph = self._link()
        self.house = [name for file, _ in house for name in file.quantities]  # the user's own quantities
        self._refuse_long_chains(self.house)
        self._data_under: dict[tuple[str, ...], tuple[str, ...]] = {}
        self._readers: dict[tuple[tuple[str, ...], frozenset[str]], tuple[str, ...]] = {}
        self._fields: dict[Check, list[str]] = {}
        self._joint_scopes: dict[tuple[str, ...], frozenset[str]] = {}
        self._scopes: dict[str, frozenset[str]] = {}
        self._under: dict[str, frozenset[str]] = {}
        for name in nx.topological_sort(self._graph):
            self._under[name] = frozenset([name]).union(*(self._under[each] for each in self._graph.predecessors(name)))
            own = (name,) if name in self.options else self.data.get(name, Datum()).by
            self._scopes[name] = frozenset(own).union(*(self._scopes[each] for each in self._graph.predecessors(name)))

    @property
    def names(self) -> list[str]:
        """Every name that a formula can use."""
        return list(self._graph)

    @cached_property
    def scopes(self) -> dict[str, frozenset[str]]:
        """The options that each check depends on."""
        return {name: self.scope(check.names) for name, check in self.checks.items()}

    @cached_property
    def models(self) -> list[str]:
        """The options by which answers are told apart: the model of each part but the accessories."""
        return [options[0] for part, options in self.parts.items() if part not in self.accessories]

    @cached_property
    def tie_order(self) -> list[str]:
        """Between equals, the earlier value wins: of the models first, then of the other options."""
        return [*self.models, *(option for option in self.options if option not in self.models)]

    def data_under(self, names: tuple[str, ...]) -> tuple[str, ...]:
        """The data and options that these names rest on."""
        if names not in self._data_under:
            self._data_under[names] = tuple(name for name in self.sources(names) if name not in self.quantities)
        return self._data_under[names]

    def readers(self, names: tuple[str, ...], data: frozenset[str]) -> tuple[str, ...]:
        """The quantities under these names whose own formula has one of the data."""
        if (key := (names, data)) not in self._readers:
            under = (name for name in self.sources(names) if name in self.quantities)
            self._readers[key] = tuple(name for name in under if data.intersection(self.quantities[name].formula.names))
        return self._readers[key]

    def scope(self, names: Iterable[str]) -> frozenset[str]:
        """The options that these names depend on."""
        if (key := tuple(names)) not in self._joint_scopes:
            self._joint_scopes[key] = frozenset[str]().union(*(self._scopes[name] for name in key))
        return self._joint_scopes[key]

    def scope_of(self, name: str) -> frozenset[str]:
        """The options that one name depends on."""
        return self._scopes[name]

    def sources(self, names: Iterable[str]) -> list[str]:
        """These names and all that they rest on, each after its own sources."""
        found = set[str]().union(*(self._under[name] for name in names))
        return [name for name in self._scopes if name in found]

    def fields(self, check: Check) -> list[str]:
        """The requirement's fields that a check rests on, its own limit first."""
        if check not in self._fields:
            data = (self.data[name] for name in self.data_under(check.names) if name in self.data)
            self._fields[check] = list(
                dict.fromkeys([*check.asked_by, *(field for each in data for field in each.fields)])
            )
        return self._fields[check]

    def unit(self, name: str) -> str:
        """The unit of a name."""
        return self.quantities[name].unit if name in self.quantities else self.data.get(name, Datum()).unit

    def _lay_out(self, file: RuleFile, document: Document) -> None:
        for part, options in file.parts.items():
            self.parts[part] = (*self.parts.get(part, ()), *options)
        self.accessories.update(file.accessories)
        for field, unit in file.required.items():
            self.data[f"required.{field}"] = Datum(unit or "", fields=(field,))
        for group in file.data:
            for name, unit in group.names.items():
                self.data[name] = Datum(unit or "", tuple(group.by), tuple(group.fields))
        for field, name in file.pins.items():
            # A field that two parts share, such as `makers`, gets one check for each.
            rule = f"pin.{field}.{name.partition('.')[0]}" if field in self.pins else f"pin.{field}"
            self.pins.setdefault(field, name)
            self.data[f"pin.{field}"] = Datum(fields=(field,))
            title = say("Your choice of {field}", field=field)
            entry = CheckEntry(require=f"{name} in pin.{field}", role="pin", title=title, asked_by=[field])
            self._add_check(rule, entry, document, False)
        for name, cost in file.cost.items():
            price, count = (self._compile(text, document, f"cost.{name}") for text in (cost.formula, cost.count))
            self.cost[name] = CostTerm(price, compile_formula(cost.formula, {}, Decimal, trusted=True), count)

    def _compile(self, text: str, document: Document, field: str, house: bool = False) -> Formula:
        # The products' own functions trust their arguments, so a user's formula gets the built-in ones only.
        return compiled(text, {} if house else self.functions, document, field, trusted=not house)

    def _add_quantity(self, name: str, entry: QuantityEntry, document: Document, house: bool) -> None:
        field = f"quantities.{name}"
        taken = name in self.quantities or name in self.data or name in self.options or name == TOTAL_COST
        if house and not is_name(name):
            message = say("cannot be used in a formula; name it with letters, digits, _ and dots, like house.margin")
            raise document.locate(InputError(message, field=field))
        if taken and (house or not entry.replaces):
            raise document.locate(InputError(say("this name is taken; choose another"), field=field))
        self.data.pop(name, None)
        formula = self._compile(entry.formula, document, field, house)
        title, source = (_prose(text, house) for text in (entry.title, entry.source))
        self.quantities[name] = Quantity(formula, entry.unit, title or name, source, entry.report, document)

    def _add_check(self, name: str, entry: CheckEntry, document: Document, house: bool) -> None:
        field = f"checks.{name}"
        if name in self.checks and (house or not entry.replaces):
            raise document.locate(InputError(say("this id is taken; choose another"), field=field))
        if house and entry.role != "design":
            raise document.locate(InputError(say("a house rule takes no role; remove it"), field=f"{field}.role"))
        require = self._compile(entry.require, document, field, house)
        when = self._compile(entry.when, document, field, house) if entry.when else None
        value, _, limit = require.sides or (None, "", None)
        units = (self.unit(side.text) for side in (value, limit) if side)
        if house and entry.unit is None and value and limit:
            self._refuse_mixed_units(value, limit, document, field)
        limits = limit.names if limit else ()
        asked = [each.removeprefix("required.") for each in limits if each.startswith("required.")]
        self.checks[name] = Check(
            id=name,
            require=require,
            when=when,
            severity=entry.severity,
            priority=entry.priority,
            role=entry.role,
            unit=next(filter(None, units), "") if entry.unit is None else entry.unit,
            title=_prose(entry.title, house) or (require.text if house else name),
            source=_prose(entry.source, house) or (say("House rule") if house else ""),
            advice=_prose(entry.advice, house),
            asked_by=tuple(asked if entry.asked_by is None else entry.asked_by),
            house=house,
            origin=document,
        )

    def _refuse_mixed_units(self, value: Formula, limit: Formula, document: Document, field: str) -> None:
        """Formulas carry no units, but the plain case can be seen: a name against a multiple of another."""
        names = [re.sub(r"^[\d.]+ \* | [*/] [\d.]+$", "", side.text) for side in (value, limit)]
        first, second = map(self.unit, names)
        if first and second and first != second:
            alike = [each for each in (*self.data, *self.quantities) if self.unit(each) == first and each != names[0]]
            advice = say("convert it and state the `unit`")
            if twin := next((each for each in alike if each.startswith(names[1])), None):
                advice = say("use {name}, or convert it and state the `unit`", name=twin)
            message = say(
                "{name} is in {unit}, but {other} in {other_unit}; {advice}",
                name=names[0],
                unit=first,
                other=names[1],
                other_unit=second,
                advice=advice,
            )
            raise document.locate(InputError(message, field=field))

    def _refuse_long_chains(self, names: list[str]) -> None:
        """Evaluation recurses through each formula of a chain, so its length must stay well within Python's stack."""
        if len(chain := nx.dag_longest_path(self._graph.subgraph(names))) > MAX_CHAIN:
            message = say("rests on a chain of more than {limit} quantities; merge some of them", limit=MAX_CHAIN)
            raise self.quantities[chain[-1]].origin.locate(InputError(message, field=f"quantities.{chain[-1]}"))

    def _link(self) -> "nx.DiGraph[str]":
        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from([*self.options, *self.data, *self.quantities, TOTAL_COST])
        uses = [(f"quantities.{name}", each.formula.names, each.origin) for name, each in self.quantities.items()]
        uses += [(f"checks.{name}", each.names, each.origin) for name, each in self.checks.items()]
        uses += [
            (f"cost.{name}", each.price.names + each.count.names, Document(None)) for name, each in self.cost.items()
        ]
        for field, names, document in uses:
            for name in names:
                if name not in graph:
                    raise document.locate(
                        InputError(
                            say("unknown name {name}; {advice}", name=name, advice=nearest(name, graph)), field=field
                        )
                    )
        graph.add_edges_from((used, name) for name, each in self.quantities.items() for used in each.formula.names)
        graph.add_edges_from(
            (used, TOTAL_COST) for each in self.cost.values() for used in each.price.names + each.count.names
        )
        if not nx.is_directed_acyclic_graph(graph):
            cycle = [edge[0] for edge in nx.find_cycle(graph.reverse())]
            first = next(name for name in cycle if name in self.quantities)
            error = InputError(
                say(
                    "depends on itself through {names}",
                    names=reduce(lambda first, second: listed([first, second], "and"), cycle),
                ),
                field=f"quantities.{first}",
            )
            raise self.quantities[first].origin.locate(error)
        return graph
