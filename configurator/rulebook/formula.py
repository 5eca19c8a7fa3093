"""The formula language: a small part of Python's expression syntax, compiled to closures over arrays.

A dotted name is one name and never an attribute. There are no loops, subscripts or whole numbers, so the work of a
formula is bounded by its length. A name without a value (an optional input) makes the formula's value None.
"""

import ast
import inspect
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any, Protocol

import numpy as np

from configurator.errors import nearest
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
        raise TypeError("`in` needs a list, such as ('C3', 'C5')")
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


@dataclass(frozen=True)
class Formula:
    """A compiled formula, with the names that it reads and the functions that it calls."""

    text: str
    names: tuple[str, ...]
    calls: tuple[str, ...]
    evaluate: Node
    sides: "tuple[Formula, str, Formula] | None" = None  # of a formula that compares a value with a limit


def compile_formula(text: str, functions: Functions, number: Callable[[str], Any] = np.float64) -> Formula:
    """A formula from its text. Raises ValueError with the cause."""
    text = " ".join(text.split())
    if len(text) > MAX_LENGTH:
        raise ValueError(f"the formula is longer than {MAX_LENGTH} characters; split it into quantities")
    try:
        tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        cause = getattr(error, "msg", "too involved")
        raise ValueError(f"cannot read the formula {text!r} ({cause}); numbers are written without a unit") from None

    def build(part: ast.expr, text: str, sides: tuple[Formula, str, Formula] | None = None) -> Formula:
        compiler = _Compiler({**BUILT_IN, **functions}, number)
        node = compiler.node(part, 0)
        return Formula(text, tuple(compiler.names), tuple(compiler.calls), node, sides)

    if isinstance(tree, ast.Compare) and len(tree.ops) == 1 and type(tree.ops[0]) in _LIMITS:
        value, limit = (build(side, ast.unparse(side)) for side in (tree.left, tree.comparators[0]))
        return build(tree, text, (value, _LIMITS[type(tree.ops[0])], limit))
    return build(tree, text)


def dotted_name(node: ast.expr) -> str | None:
    """The name that a node spells, if it is one."""
    if isinstance(node, ast.Attribute):
        return (head := dotted_name(node.value)) and f"{head}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else None


def _number(value: Any) -> Any:
    kind = getattr(getattr(value, "dtype", None), "kind", "f")
    if kind == "U" or isinstance(value, str | tuple):
        raise TypeError("arithmetic needs numbers, and got text, a list or a condition")
    return value


def _apply(function: Callable[..., Any], *parts: Node) -> Node:
    def node(values: Values) -> Any:
        arguments = []
        for part in parts:
            if (argument := part(values)) is None:
                return None
            arguments.append(argument)
        return function(*arguments)

    return node


class _Compiler:
    def __init__(self, functions: Functions, number: Callable[[str], Any]) -> None:
        self.functions, self.number = functions, number
        self.names: dict[str, None] = {}
        self.calls: dict[str, None] = {}

    def node(self, tree: ast.expr, depth: int) -> Node:
        if depth > MAX_DEPTH:
            raise ValueError(f"the formula is nested deeper than {MAX_DEPTH} levels; split it into quantities")

        def nodes(*trees: ast.expr) -> list[Node]:
            return [self.node(each, depth + 1) for each in trees]

        match tree:
            case ast.Constant(value=bool() | str() as value):
                constant = np.asarray(value)
                return lambda _: constant
            case ast.Constant(value=int() | float() as value):
                figure = self.number(repr(value))
                return lambda _: figure
            case ast.Name() | ast.Attribute() if name := dotted_name(tree):
                return self.name(name)
            case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
                operation = _ARITHMETIC[type(op)]
                return _apply(lambda a, b: operation(_number(a), _number(b)), *nodes(left, right))
            case ast.UnaryOp(ast.USub(), operand):
                return _apply(lambda a: -_number(a), *nodes(operand))
            case ast.UnaryOp(ast.Not(), operand):
                return _apply(lambda a: truth(a).negated(), *nodes(operand))
            case ast.BoolOp(op, operands):
                return _logic(isinstance(op, ast.And), nodes(*operands))
            case ast.Compare(left, ops, rights) if all(type(op) in _COMPARISONS for op in ops):
                sides = nodes(left, *rights)
                links = [_apply(_COMPARISONS[type(op)], *sides[at : at + 2]) for at, op in enumerate(ops)]
                return links[0] if len(links) == 1 else _logic(True, links)
            case ast.IfExp(test, body, orelse):
                return _conditional(*nodes(test, body, orelse))
            case ast.Tuple(items) | ast.List(items):
                return _apply(lambda *values: values, *nodes(*items))
            case ast.Call(ast.Name(id=function), arguments, []):
                return self.call(function, nodes(*arguments))
        raise ValueError(f"{ast.unparse(tree)!r} is not allowed in a formula; use names, numbers, + - * / ** and tests")

    def name(self, name: str) -> Node:
        if name in CONSTANTS:
            constant = np.float64(CONSTANTS[name])
            return lambda _: constant
        self.names[name] = None
        return lambda values: values[name]

    def call(self, name: str, arguments: list[Node]) -> Node:
        if name == "given" and len(arguments) == 1:
            return lambda values: truth(arguments[0](values) is not None)
        if name == "first" and arguments:
            return lambda values: next((found for each in arguments if (found := each(values)) is not None), None)
        if name not in self.functions:
            raise ValueError(f"there is no function {name}; {nearest(name, [*self.functions, 'given', 'first'])}")
        function = self.functions[name]
        try:
            inspect.signature(function).bind(*arguments)
        except TypeError as error:
            raise ValueError(f"wrong call of {name}: {error}") from None
        self.calls[name] = None

        def node(values: Values) -> Any:
            found = [each(values) for each in arguments]
            if any(each is None for each in found):
                return None
            result = function(*found)
            if isinstance(result, np.ndarray | np.generic | Interval) and result.ndim < values.ndim:  # noqa: SIM102
                if any(getattr(each, "ndim", 0) >= values.ndim for each in found):
                    raise TypeError(f"{name} needs a figure that varies over the cycle")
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
        return None if a is None or b is None else choose(condition, a, b)

    return node
