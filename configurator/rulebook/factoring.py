"""Formulas over several parts, with each piece that rests on one part alone set apart as a step.

A step is worked out once for its part, and not again for each combination that the part is in. Its range is also
tighter than what the ranges of its names would give.
"""

import ast
from functools import lru_cache

from configurator.rulebook.book import Rulebook
from configurator.rulebook.formula import CONSTANTS, Formula, compile_tree, dotted_name


class Factoring:
    """`steps` are named by their text, which no quantity's name can be. A call of one of `calls` is always a step."""

    def __init__(self, book: Rulebook, parts: tuple[tuple[str, ...], ...], calls: tuple[str, ...]) -> None:
        self._book, self._parts = book, [frozenset(each) for each in parts]
        self._calls = calls
        self.steps: dict[str, Formula] = {}
        self._factored: dict[Formula, Formula] = {}

    def of(self, formula: Formula) -> Formula:
        """The same in terms of steps. A user's formula stays as it is, so that a fault in it is told in their words."""
        if formula not in self._factored:
            tree = ast.parse(formula.text, mode="eval").body
            self._factored[formula] = self._compiled(self._stepped(tree), formula.text) if formula.trusted else formula
        return self._factored[formula]

    def scope_of(self, name: str) -> frozenset[str]:
        """The options that a name or a step depends on."""
        return self._book.scope(self.steps[name].names) if name in self.steps else self._book.scope_of(name)

    def _compiled(self, tree: ast.expr, text: str) -> Formula:
        return compile_tree(tree, text, self._book.functions, trusted=True)

    def _stepped(self, tree: ast.expr) -> ast.expr:
        if dotted_name(tree) or not (names := _names(tree)):
            return tree
        scope = self._book.scope(names)
        is_apart = isinstance(tree, ast.Call) and dotted_name(tree.func) in self._calls
        if is_apart or (not isinstance(tree, ast.Tuple | ast.List) and any(scope <= part for part in self._parts)):
            if (text := ast.unparse(tree)) not in self.steps:
                self.steps[text] = self._compiled(tree, text)
            return ast.Name(text)
        for field, child in ast.iter_fields(tree):
            if isinstance(child, ast.expr):
                setattr(tree, field, self._stepped(child))
            elif isinstance(child, list) and field != "ops":
                setattr(tree, field, list(map(self._stepped, child)))
        return tree


@lru_cache(maxsize=64)
def factoring(book: Rulebook, parts: tuple[tuple[str, ...], ...], calls: tuple[str, ...] = ()) -> Factoring:
    """For a rulebook whose options fall into these parts."""
    return Factoring(book, parts, calls)


def _names(tree: ast.AST) -> list[str]:
    if isinstance(tree, ast.expr) and (name := dotted_name(tree)):
        return [] if name in CONSTANTS else [name]
    children = tree.args if isinstance(tree, ast.Call) else ast.iter_child_nodes(tree)
    return [name for child in children for name in _names(child)]
