"""Screw shafts that are sold without a nut. They are listed and decoded; `solve` offers them with their nuts."""

from configurator.catalog.kind import Kind
from configurator.catalog.kinds import ball_screw
from configurator.units import LEAD, LENGTH

KIND = Kind(
    name="screw_shaft",
    columns={
        **dict.fromkeys(("diameter", "ball_diameter", "max_length"), LENGTH),
        **dict.fromkeys(("hands", "grades", "nut_types", "shaft_size"), str),
        "lead": LEAD,
        "starts": float,
    },
    required=("diameter", "lead"),
    listed=("diameter", "lead", "ball_diameter", "starts", "hands", "grades", "max_length"),
    options={"grade": ball_screw.GRADES, "hand": ("right", "left")},
    offered_by=("grade", "hand"),
    code_figures={"length": ball_screw.KIND.code_figures["length"]},
    meanings={**ball_screw.KIND.meanings, "model": "shaft {}"},
)
