"""The formula language: a small part of Python's expression syntax, compiled to closures over arrays.

A dotted name is one name and never an attribute. There are no loops, subscripts or whole numbers, a list stands only
after `in`, and each part is worked out once, so the work of a formula is bounded by its length.
A name without a value (an optional input) makes the formula's value None.
"""

import ast
import inspect
import keyword
import operator
import re
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial, reduce
from typing import Any, Protocol

import numpy as np

from configurator.errors import nearest
from configurator.messages import say
from configurator.rulebook.functions import BUILT_IN
from configurator.rulebook.interval import Interval
from configurator.rulebook.truth import Truth, at_most, choose, equal, truth

MAX_LENGTH = 1000
MAX_DEPTH = 40
CONSTANTS = {"pi": np.pi, "g": 9.80665, "unknown": np.nan}

Functions = Mapping[str, Callable[..., Any]]


class Values(Protocol):
    """Where a formula finds its names. An array's last `ndim` axes belong to options; any before them are series."""

    ndim: int

    def __getitem__(self, name: str) -> Any: ...


Node = Callable[[Values], Any]


def _member(value: Any, allowed: Any) -> Truth:
    if not isinstance(allowed, tuple) or not allowed:
        raise TypeError(say("`in` needs a list, such as ('C3', 'C5')"))
    return reduce(Truth.either, (equal(value, item) for item in allowed))


_ARITHMETIC: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_COMPARISONS: dict[type, Callable[[Any, Any], Truth]] = {
    ast.LtE: at_most,
    ast.GtE: lambda a, b: at_most(b, a),
    ast.Lt: lambda a, b: at_most(b, a).negated(),
    ast.Gt: lambda a, b: at_most(a, b).negated(),
    ast.Eq: equal,
    ast.NotEq: lambda a, b: equal(a, b).negated(),
    ast.In: _member,
    ast.NotIn: lambda a, b: _member(a, b).negated(),
}
_LIMITS = {ast.LtE: "<=", ast.Lt: "<", ast.GtE: ">=", ast.Gt: ">"}


@dataclass(frozen=True, eq=False)
class Formula:
    """A compiled formula, with the names that it reads and the functions that it calls."""

    text: str
    names: tuple[str, ...]
    calls: tuple[str, ...]
    evaluate: Node
    sides: "tuple[Formula, str, Formula] | None" = None  # of a formula that compares a value with a limit
    words: tuple[tuple[str, str], ...] = ()  # each name that is compared with a text, and that text
    trusted: bool = False


def compile_formula(
    text: str, functions: Functions, number: Callable[[str], Any] = np.float64, *, trusted: bool = False
) -> Formula:
    """A formula from its text. Raises ValueError with the cause.

    A `trusted` formula is one of our own, and is spared the tests of its operands' types on each evaluation.
    """
    text = " ".join(text.split())
    if len(text) > MAX_LENGTH:
        raise ValueError(
            say("the formula is longer than {limit} characters; split it into quantities", limit=MAX_LENGTH)
        )
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        cause = getattr(error, "msg", say("too involved"))
        raise ValueError(
            say(
                "cannot read the formula {formula} ({cause}); {advice}",
                formula=repr(text),
                cause=cause,
                advice=_advice(text),
            )
        ) from None
    level: list[ast.AST] = [tree]
    for _ in range(MAX_DEPTH + 1):
        level = [child for node in level for child in ast.iter_child_nodes(node) if not isinstance(child, ast.Load)]
    if level:
        raise ValueError(
            say("the formula is nested deeper than {limit} levels; split it into quantities", limit=MAX_DEPTH)
        )
    return compile_tree(tree, text, functions, number, trusted=trusted)


def compile_tree(
    tree: ast.expr, text: str, functions: Functions, number: Callable[[str], Any] = np.float64, *, trusted: bool = False
) -> Formula:
    """Likewise from the tree of a text that has been read before."""

    def build(part: ast.expr, text: str, sides: tuple[Formula, str, Formula] | None = None) -> Formula:
        compiler = _Compiler({**BUILT_IN, **functions}, number, trusted)
        node = compiler.node(part)
        return Formula(text, tuple(compiler.names), tuple(compiler.calls), node, sides, tuple(compiler.words), trusted)

    if isinstance(tree, ast.Compare) and len(tree.ops) == 1 and type(tree.ops[0]) in _LIMITS:
        value, limit = (build(side, ast.unparse(side)) for side in (tree.left, tree.comparators[0]))
        return build(tree, text, (value, _LIMITS[type(tree.ops[0])], limit))
    return build(tree, text)


def _advice(text: str) -> str:
    if re.search(r"(?<![<>=!])=(?!=)|[≤≥≠]", text):
        return say("compare with ==, !=, <= or >=")
    if re.search(r"[‘’“”]", text):
        return say("put text in straight quotes, like 'rolled'")
    if re.search(r"\b(AND|OR|NOT|IN)\b|&&|\|\|", text):
        return say("join conditions with and, or, not, in lower case")
    return say("write numbers without a unit, in the units that `configurator rules` lists: 2000 for 2 m")


def is_name(text: str) -> bool:
    """Whether a formula would read this text as one name."""
    parts = text.split(".")
    return text not in CONSTANTS and all(each.isidentifier() and not keyword.iskeyword(each) for each in parts)


def dotted_name(node: ast.expr) -> str | None:
    """The name that a node spells, if it is one."""
    if isinstance(node, ast.Attribute):
        return (head := dotted_name(node.value)) and f"{head}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else None


def _number(value: Any) -> Any:
    kind = getattr(getattr(value, "dtype", None), "kind", "f")
    if kind == "U" or isinstance(value, str | tuple):
        raise TypeError(say("arithmetic needs numbers, and got text, a list or a condition"))
    return value


def _compare(test: Callable[[Any, Any], Truth], a: Any, b: Any) -> Truth:
    if isinstance(a, Truth) or isinstance(b, Truth):
        raise TypeError(say("a condition cannot be compared; write it alone, or after `not`"))
    return test(a, b)


def _apply(function: Callable[..., Any], *parts: Node) -> Node:
    if len(parts) == 2:  # as most are
        left, right = parts
        return lambda values: None if (a := left(values)) is None or (b := right(values)) is None else function(a, b)

    def node(values: Values) -> Any:
        arguments = []
        for part in parts:
            if (argument := part(values)) is None:
                return None
            arguments.append(argument)
        return function(*arguments)

    return node


class _Compiler:
    def __init__(self, functions: Functions, number: Callable[[str], Any], trusted: bool) -> None:
        self.functions, self.number, self.trusted = functions, number, trusted
        self.names: dict[str, None] = {}
        self.calls: dict[str, None] = {}
        self.words: list[tuple[str, str]] = []

    def node(self, tree: ast.expr) -> Node:
        def nodes(*trees: ast.expr) -> list[Node]:
            return [self.node(each) for each in trees]

        match tree:
            case ast.Constant(value=bool() | str() as value):
                constant = np.asarray(value)
                return lambda _: constant
            case ast.Constant(value=int() | float() as value):
                figure = self.number(repr(value))
                return lambda _: figure
            case ast.Name() | ast.Attribute() if name := dotted_name(tree):
                return self.name(name)
            case ast.BinOp(left, ast.Pow(), ast.Constant(value=3 | 4 as power)):  # several times quicker so
                raised = (lambda a: a**2 * a) if power == 3 else (lambda a: (a**2) ** 2)
                return _apply(self.numeric(raised), *nodes(left))
            case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
                return _apply(self.numeric(_ARITHMETIC[type(op)]), *nodes(left, right))
            case ast.UnaryOp(ast.USub(), operand):
                return _apply(self.numeric(operator.neg), *nodes(operand))
            case ast.UnaryOp(ast.Not(), operand):
                return _apply(lambda a: truth(a).negated(), *nodes(operand))
            case ast.BoolOp(op, operands):
                return _logic(isinstance(op, ast.And), nodes(*operands))
            case ast.Compare(left, ops, rights) if all(type(op) in _COMPARISONS for op in ops):
                return self.comparison([left, *rights], ops)
            case ast.IfExp(test, body, orelse):
                return _conditional(*nodes(test, body, orelse))
            case ast.Tuple() | ast.List():
                raise ValueError(
                    say("a list can stand only after `in`; write numbers without a comma, like 1500 or 1.5")
                )
            case ast.BinOp(op=ast.BitXor()):
                raise ValueError(say("^ is not allowed in a formula; write a power with **"))
            case ast.Call(ast.Name(id=function), arguments, []):
                return self.call(function, nodes(*arguments))
        raise ValueError(
            say(
                "{text} is not allowed in a formula; use names, numbers, + - * / ** and tests",
                text=repr(ast.unparse(tree)),
            )
        )

    def numeric(self, operation: Callable[..., Any]) -> Callable[..., Any]:
        return operation if self.trusted else lambda *operands: operation(*map(_number, operands))

    def comparison(self, trees: list[ast.expr], ops: list[ast.cmpop]) -> Node:
        sides = [self.node(trees[0])]
        for left, op, right in zip(trees, ops, trees[1:], strict=False):
            is_member = isinstance(op, ast.In | ast.NotIn)
            items = right.elts if is_member and isinstance(right, ast.Tuple | ast.List) else [right]
            if is_member and (isinstance(right, ast.Constant) or items != [right]):
                sides.append(_apply(lambda *values: values, *map(self.node, items)))
            else:
                sides.append(self.node(right))
            for a, b in (pair for item in items for pair in ((left, item), (item, left))):
                if (name := dotted_name(a)) and isinstance(b, ast.Constant) and isinstance(b.value, str):
                    self.words.append((name, b.value))
        tests = [_COMPARISONS[type(op)] for op in ops]
        tests = tests if self.trusted else [partial(_compare, each) for each in tests]
        if len(tests) == 1:
            return _apply(tests[0], *sides)
        return _apply(lambda *found: reduce(Truth.both, map(operator.call, tests, found, found[1:])), *sides)

    def name(self, name: str) -> Node:
        if name in CONSTANTS:
            constant = np.float64(CONSTANTS[name])
            return lambda _: constant
        self.names[name] = None
        return operator.itemgetter(name)

    def call(self, name: str, arguments: list[Node]) -> Node:
        if name == "given" and len(arguments) == 1:
            return lambda values: truth(arguments[0](values) is not None)
        if name == "first" and arguments:
            return lambda values: next((found for each in arguments if (found := each(values)) is not None), None)
        if name in ("given", "first"):
            raise ValueError(say("wrong call of {name}: write it like {name}(required.life)", name=name))
        if name not in self.functions:
            raise ValueError(
                say(
                    "there is no function {name}; {advice}",
                    name=name,
                    advice=nearest(name, [*self.functions, "given", "first"]),
                )
            )
        function = self.functions[name]
        try:
            inspect.signature(function).bind(*arguments)
        except TypeError as error:
            raise ValueError(say("wrong call of {name}: {cause}", name=name, cause=str(error))) from None
        self.calls[name] = None
        if self.trusted:
            return _apply(function, *arguments)

        def node(values: Values) -> Any:
            found = [each(values) for each in arguments]
            if any(each is None for each in found):
                return None
            result = function(*(map(_number, found) if name in BUILT_IN else found))
            if isinstance(result, np.ndarray | np.generic | Interval) and result.ndim < values.ndim:  # noqa: SIM102
                if any(getattr(each, "ndim", 0) >= values.ndim for each in found):
                    raise TypeError(say("{name} needs a figure that varies over the cycle", name=name))
            return result

        return node


def _logic(is_and: bool, operands: list[Node]) -> Node:
    """`and` or `or`. An operand that settles it for every configuration spares those after it."""

    def node(values: Values) -> Truth | None:
        result = truth(is_and)
        for operand in operands:
            if (value := operand(values)) is None:
                return None
            result = result.both(truth(value)) if is_and else result.either(truth(value))
            settled = result.no if is_and else result.yes
            if settled.ndim == 0 and settled:
                break
        return result

    return node


def _conditional(test: Node, body: Node, orelse: Node) -> Node:
    def node(values: Values) -> Any:
        if (value := test(values)) is None:
            return None
        condition = truth(value)
        if condition.yes.ndim == condition.no.ndim == 0 and (condition.yes or condition.no):
            return body(values) if condition.yes else orelse(values)
        a, b = body(values), orelse(values)
        return None if a is None or b is None else choose(condition, a, b, getattr(values, "known_only", False))

    return node
