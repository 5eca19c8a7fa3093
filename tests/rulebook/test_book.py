import pytest

from configurator import InputError
from configurator.reading.documents import parse_document
from configurator.reading.sections import validated
from configurator.rulebook.book import Rulebook
from configurator.rulebook.files import HouseFile, RuleFile

BASE = """
parts: {beam: [beam.model, beam.finish]}
required: {load: N}
pins: {makers: beam.model}
data: [{by: [beam.model], names: {beam.area: mm²}}]
quantities:
  beam.stress: {formula: required.load / beam.area, unit: MPa}
checks:
  beam.stress: beam.stress <= 100
"""


def read(model, text, name):
    document = parse_document(text.encode(), name)
    return validated(model, document), document


def book(house=None, more=None):
    files = [read(RuleFile, text, "base.yaml") for text in (BASE, more) if text]
    return Rulebook(files, {"secret": lambda: 1}, [read(HouseFile, house, "house.yaml")] if house else [])


def test_a_check_is_traced_to_its_options_fields_and_unit():
    found = book()
    check = found.checks["beam.stress"]
    assert (found.scope(check.names), found.fields(check), check.unit) == ({"beam.model"}, ["load"], "MPa")
    assert found.sources(check.names)[-1] == "beam.stress"


def test_a_quantity_may_use_one_that_is_defined_later():
    assert book("quantities: {a: b + 1, b: beam.area}").scope_of("a") == {"beam.model"}


def test_a_field_that_two_parts_pin_gets_a_check_for_each():
    found = book(more="parts: {post: [post.model]}\npins: {makers: post.model}")
    assert found.checks["pin.makers"].names == ("beam.model", "pin.makers")
    assert found.checks["pin.makers.post"].names == ("post.model", "pin.makers")


@pytest.mark.parametrize(
    ("house", "message"),
    [
        ("quantities:\n  a: a + 1", "line 2: quantities.a: depends on itself"),
        ("quantities:\n  a: b\n  b: c\n  c: a", "depends on itself through a and b and c"),
        ("checks:\n  x: beam.aera > 1", "line 2: checks.x: unknown name beam.aera; did you mean beam.area"),
        ("checks:\n  x: {when: y > 1, require: 1 < 2}", "unknown name y"),
        ("checks:\n  x: secret() > 0", "there is no function secret"),
        ("checks:\n  beam.stress: {require: 1 < 2, replaces: true}", "this id is taken"),
        ("quantities:\n  beam.area: {formula: '1', replaces: true}", "this name is taken"),
        ("quantities:\n  g: '10'", "cannot be used in a formula"),
        ("quantities:\n  my margin: '10'", "cannot be used in a formula"),
        ("checks:\n  x: {require: 1 < 2, role: offer}", "takes no role"),
        ("quantities:\n  q0: '1'\n" + "".join(f"  q{n + 1}: q{n}\n" for n in range(10)), "chain of more than 10"),
    ],
)
def test_a_broken_rule_names_its_place_and_the_cause(house, message):
    with pytest.raises(InputError, match=r"house\.yaml, line") as caught:
        book(house)
    assert message in str(caught.value)
