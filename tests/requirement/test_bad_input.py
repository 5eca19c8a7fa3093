"""Bad input gets one message with the file, the field and a way out, and exit status 2."""

import pytest

from configurator import InputError, Requirement, solve
from configurator.cli import main
from tests.support import EXAMPLES, example

GOOD = (EXAMPLES / "transfer-axis.yaml").read_text(encoding="utf-8")
MOTION = "motion: {speed: 50 m/min, accel_time: 0.3 s, cycle_time: 3.5 s}"


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("1000 mm", "1000", ["line 4", "stroke", "write it like 1000 mm"]),
        ("1000 mm", "1000 kg", ["stroke", "not a unit of length", "mm"]),
        ("1000 mm", "-5 mm", ["stroke", "above zero"]),
        ("1000 mm", "0 mm", ["stroke", "zero"]),
        ("1000 mm", "inf mm", ["stroke", "finite"]),
        ("75 kg", ".nan", ["mass", "finite"]),
        ("stroke:", "strok:", ["strok", "did you mean stroke?"]),
        ("span:", "spam:", ["screw.spam", "did you mean span?"]),
        ("mass: 75 kg", "mass: 75 kg\nmass: 80 kg", ["line 6", "mass", "twice"]),
        ("mass: 75 kg", "", ["mass", "missing"]),
        (MOTION, "", ["motion", "missing"]),
        (MOTION, "duty: [{speed: 1 m/min, share: 60 %}, {speed: 2 m/min, share: 30 %}]", ["duty", "90 %", "100 %"]),
        ("3.5 s", "2 s", ["line 7", "motion.cycle_time", "at least 3 s"]),
        ("cycle_time: 3.5 s", "cycles_per_minute: 30", ["motion.cycles_per_minute", "at most 20"]),
        ("cycle_time: 3.5 s", "moves: [{distance: 2 m}]", ["motion.moves.0.distance", "more than the stroke"]),
        ("cycle_time: 3.5 s", "moves: [{distance: 1 m, repeat: 2}]", ["motion.moves", "leave the stroke"]),
        ("accel_time: 0.3 s", "accel_time: 0.3 s, acceleration: 1 m/s²", ["motion.acceleration", "keep one"]),
        ("life: 25000 h", "life: 5 years", ["life", "h (of running), km or cycles"]),
        ("life: 25000 h", "reliability: 80 %", ["reliability", "90 % to 99 %"]),
        ("life: 25000 h", "guide: {rails: 2}", ["guide", "does not apply to product ball_screw"]),
        ("life: 25000 h", "max_height: 50 mm", ["max_height", "product: axis"]),
        ("life: 25000 h", "max_lead_time: 10 days", ["max_lead_time", "price book"]),
        ("life: 25000 h", "waive: [screw.lif]", ["waive", "screw.life"]),
        ("life: 25000 h", "makers: [TOKO]", ["makers", "did you mean TOCO?"]),
        ("span: 1150 mm", "grade: C9", ["screw.grade", "C7"]),
        ("span: 1150 mm", "model: STU02505-9", ["screw.model", "STU02505-4"]),
        ("fixed-supported", "fixed", ["screw.mounting", "fixed-"]),
        ("3000 rpm", "3000 Hz", ["motor.max_speed", "rpm"]),
        ("ball_screw", "belt", ["product", "ball_screw"]),
        ("stroke: 1000 mm", "stroke: [1000 mm", ["not valid YAML"]),
    ],
)
def test_a_bad_requirement(tmp_path, capsys, old, new, expected):
    assert old in GOOD
    path = tmp_path / "axis.yaml"
    path.write_text(GOOD.replace(old, new), encoding="utf-8")
    assert main(["solve", str(path)]) == 2
    out, error = capsys.readouterr()
    assert (out, error.count("\n")) == ("", 1)
    assert [text for text in [str(path), *expected] if text not in error] == [], error


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["solve", "no-such-file.yaml"], "no-such-file.yaml: no such file"),
        (["solve", str(EXAMPLES)], "folder"),
        (["solve", str(EXAMPLES / "transfer-axis.yaml"), "--top", "0"], "top"),
        (["solve", str(EXAMPLES / "transfer-axis.yaml"), "--minimize", "lif"], "did you mean life"),
        (["solve", str(EXAMPLES / "transfer-axis.yaml"), "--sweep", "stroke=1..2"], "needs a unit"),
        (["solve", str(EXAMPLES / "transfer-axis.yaml"), "--report", "axis.yaml"], "must end in .html"),
        (["tradeoffs", str(EXAMPLES / "transfer-axis.yaml"), "--between", "cost"], "two or three"),
        (["tradeoffs", str(EXAMPLES / "transfer-axis.yaml"), "--between", "cost,lead_time"], "price book"),
        (["check", str(EXAMPLES / "transfer-axis.yaml")], "give an order code"),
        (["check", str(EXAMPLES / "transfer-axis.yaml"), "MSA25A"], "is a linear_guide"),
        (["check", str(EXAMPLES / "transfer-axis.yaml"), "STU02505-5"], "did you mean STU02505-4"),
        (["decode", "banana"], "not a known order code"),
        (["catalog", "list", "--kind", "belt"], "ball_screw"),
    ],
)
def test_a_bad_command(capsys, arguments, expected):
    assert main(arguments) == 2
    assert expected in capsys.readouterr().err


def test_a_requirement_model_raises_the_same_error_and_reads_its_own_dump():
    with pytest.raises(InputError, match=r"stroke: .* needs a unit"):
        Requirement(**example("vertical-lift", stroke=5))
    requirement = Requirement(**example("vertical-lift"))
    assert solve(requirement.model_dump(mode="json", exclude_unset=True)) == solve(requirement)
