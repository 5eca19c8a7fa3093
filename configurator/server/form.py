"""What the bundled page's form asks for, so that it repeats no formula and no unit. It changes with the page."""

from typing import Any

from configurator import units
from configurator.errors import InputError
from configurator.products.cycle import build_cycle
from configurator.products.registry import rulebook
from configurator.reading.documents import parse_document
from configurator.reading.sections import Section
from configurator.reading.text import key_of
from configurator.report.language import translate
from configurator.requirement.loading import load_requirement
from configurator.requirement.paths import nested
from configurator.requirement.schema import APPLIES_TO, PRODUCTS
from configurator.server.bodies import RequirementRequest
from configurator.server.call import SENT, Call
from configurator.server.replies import Reply, json_reply
from configurator.server.written import in_own_units

_MISPLACED = ("unknown key", "is given twice", "is also given")


def vocabulary(call: Call) -> Reply:
    """Which keys each product takes, the size of each unit, and the title of each figure and rule."""
    sizes: dict[str, dict[str, float]] = {}
    for each in vars(units).values():
        if isinstance(each, units.Dimension):
            spellings = {unit: size for names, size in each.sizes.items() for unit in names.split()}
            sizes.setdefault(each.unit, {}).update(spellings)
    titles, rules = {}, {}
    for product in PRODUCTS:
        book = rulebook(product, call.settings.rules)
        titles[product] = {name: translate(each.title, call.language) for name, each in book.quantities.items()}
        rules[product] = {name: translate(each.title, call.language) for name, each in book.checks.items()}
    return json_reply({"applies_to": APPLIES_TO, "sizes": sizes, "titles": titles, "rules": rules})


def cycle(call: Call) -> Reply:
    """The given fields in the units used inside, and the phases of the motion."""
    requirement, _ = load_requirement(call.arguments(RequirementRequest).requirement)
    built = build_cycle(requirement, lambda _: None)
    phases = [phase._asdict() for phase in built.phases]
    return json_reply({"requirement": _held(requirement), "gravity": built.gravity.tolist(), "phases": phases})


def _held(value: Any) -> Any:
    if isinstance(value, Section):
        return {key: _held(getattr(value, key)) for key in type(value).model_fields if key in value.model_fields_set}
    if isinstance(value, tuple):
        return [_held(each) for each in value]
    return value if isinstance(value, str | int | float | None) else str(value)


def draft(call: Call) -> Reply:
    """A requirement file even if some values are bad, so that the form can show each error beside its field."""
    document = parse_document(call.body, SENT)
    try:
        return json_reply({"requirement": in_own_units(document)})
    except InputError as error:
        if not isinstance(document.content, dict) or any(text.startswith(_MISPLACED) for _, text in error.problems):
            raise  # the form has no place for such a field, and would drop it unseen
        try:
            return json_reply({"requirement": _respelt(nested(document.content))})
        except ValueError:
            raise error from None


def _respelt(content: Any) -> Any:
    if isinstance(content, dict):
        return {key_of(key): _respelt(value) for key, value in content.items()}
    return [_respelt(each) for each in content] if isinstance(content, list) else content
