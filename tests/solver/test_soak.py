"""A slice of the soak test, and proof that it sees a wrong answer."""

from dataclasses import replace

import pytest

from benchmarks import enumeration, soak


def test_the_first_cases_equal_enumeration():
    _, names, found, checked = zip(*map(soak.faults, range(48)), strict=True)
    assert not any(found)
    assert set(names) == set(soak.SHARES)
    assert sum(checked) > 20


def test_a_dear_partner_is_counted_once_in_the_lowest_costs():
    assert soak.faults(523)[1:3] == ("made up", [])


@pytest.mark.parametrize(
    ("search", "spoil", "fault"),
    [
        ("rank", lambda found: replace(found, answers=found.answers[1:]), "ranking"),
        ("rank_by", lambda found: replace(found, answers=found.answers[1:]), "objective"),
        ("pareto_front", lambda found: replace(found, answers=found.answers[1:]), "front"),
        ("lowest_costs", lambda found: {name: dict.fromkeys(each, 0) for name, each in found.items()}, "options"),
    ],
)
def test_a_wrong_answer_is_found(monkeypatch, search, spoil, fault):
    sound = getattr(enumeration, search)
    monkeypatch.setattr(enumeration, search, lambda *arguments: spoil(sound(*arguments)))
    assert soak.faults(523)[2] == [fault]
