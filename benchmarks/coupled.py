"""Made-up problems of several parts that constrain one another."""

import random

import numpy as np

from configurator.reading.documents import Document
from configurator.rulebook.book import Rulebook
from configurator.rulebook.evaluation import Problem
from configurator.rulebook.files import RuleFile

FIGURES = ["burden", "spring", "reach", "a.strength"]
_BETWEEN = (
    "{0}.size + {1}.size <= {limit}",
    "{0}.size >= {1}.bore - 1",
    "{0}.fit == {1}.fit",
    "{0}.strength * {1}.bore / {2}.size >= {limit} / 4",
    "abs({0}.size - {1}.strength) + {2}.bore <= {limit}",
    "largest(abs(phase.load * {0}.bore - {1}.size)) <= 3 * {2}.strength",
    "{0}.shape == {1}.shape or {2}.size > 3",
    "fill({0}.rating, 4) + {1}.bore >= 5",
    "{0}.rating * 3 >= {1}.size",
    "{0}.strength * 4 >= burden",
    "({0}.rating if {1}.size > {2}.bore else {1}.bore) <= {limit} / 2",
    "{0}.size ** 3 / ({1}.strength - {2}.bore) <= 20 * {limit}",
    "not known({0}.rating * {1}.size) or {2}.fit > 0",
    "{0}.size + {0}.strength <= 2 * {limit}",
    "cost.total <= 4 * {limit}",
)
_WHEN = ("{0}.size > 3", "{0}.rating < {1}.strength", "{0}.shape == 'round' or {1}.fit == 1")


def coupled_problem(rng: random.Random, parts: int) -> Problem:
    """Each part has a few models and two grades. Figures are small whole numbers, so ties are frequent."""
    names = "abcde"[:parts]
    domains, data = {}, {"phase.load": None}
    layout: dict = {"parts": {}, "data": [{"names": {"phase.load": ""}}], "cost": {}, "quantities": {}, "checks": {}}
    for name in names:
        models, grades = rng.randint(2, 10 - parts), rng.choice([1, 2])
        options = layout["parts"][name] = [f"{name}.model", f"{name}.grade"]
        domains |= {
            option: np.array([str(at) for at in range(n)]) for option, n in zip(options, (models, grades), strict=True)
        }
        for figure, by in (
            ("size", 1),
            ("bore", 1),
            ("rating", 1),
            ("shape", 1),
            ("strength", 2),
            ("fit", 2),
            ("price", 2),
        ):
            shape = (models, grades)[:by]
            values = np.array([float(rng.randint(1, 8)) for _ in np.ndindex(shape)]).reshape(shape)
            values = values % 3 if figure == "fit" else values
            if figure == "rating" and rng.random() < 0.5:
                values[rng.randrange(models)] = np.nan
            data[f"{name}.{figure}"] = np.where(values > 3, "round", "square") if figure == "shape" else values
            layout["data"].append({"by": options[:by], "names": {f"{name}.{figure}": ""}})
        layout["cost"][f"{name}.cost"] = {"formula": f"{name}.price"}
    data["phase.load"] = np.array([float(rng.randint(-3, 3)) for _ in range(3)])
    layout["accessories"] = rng.sample(names[1:], rng.randint(0, parts - 1))
    layout["quantities"] = {
        "burden": " + ".join(f"{name}.bore" for name in names),
        "spring": f"1 / ({' + '.join(f'1 / {name}.strength' for name in rng.sample(names, 3))})",
        "reach": "{}.rating * {}.size".format(*rng.sample(names, 2)),
    }
    for at in range(rng.randint(4, 10)):
        require = rng.choice(_BETWEEN).format(*rng.sample(names, 3), limit=rng.randint(4, 11))
        layout["checks"][f"rule_{at}"] = {"require": require, "asked_by": [rng.choice(["given", "left_out"])]}
        if rng.random() < 0.2:
            layout["checks"][f"rule_{at}"]["when"] = rng.choice(_WHEN).format(*rng.sample(names, 2))
        if rng.random() < 0.15 and "cost" not in require:
            layout["checks"][f"rule_{at}"] |= {"severity": "advice", "priority": at}
    return Problem(Rulebook([(RuleFile(**layout), Document(None))], {}), domains, data, frozenset(["given"]))
