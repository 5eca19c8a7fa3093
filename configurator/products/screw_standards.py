"""Lead tolerances and mounting factors, which hold for screws of any make."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator import resources
from configurator.reading.documents import read_document
from configurator.reading.tables import read_table

_FOLDER = resources.CATALOGS / "standards"


@cache
def _standards() -> Any:
    return read_document(_FOLDER / "ball_screw_standards.yaml").content


def mounting_factors(name: str, mountings: Sequence[str]) -> NDArray[np.float64]:
    """The `speed`, `buckling` or `stiffness` factor of each mounting."""
    return np.array([_standards()["mountings"]["factors"][each][name] for each in mountings], float)


@cache
def lead_tolerances(grades: tuple[str, ...]) -> dict[str, Any]:
    """The rules' data on lead accuracy, over these grades."""
    accuracy = _standards()["lead_accuracy"]
    table = read_table(_FOLDER / accuracy["table"], lambda key: key == "up_to_mm")
    figures = np.array([[cell or "nan" for cell in cells] for _, cells in table.rows], float)
    columns = {column.title: figures[:, at] for at, column in enumerate(table.columns)}
    return {
        "screw.tolerance_bands": figures[:, 0],
        "screw.lead_tolerances": np.stack([columns.get(each, figures[:, 0] * np.nan) for each in grades], axis=1),
        "screw.is_tabulated": np.array([each in columns for each in grades]),
        "screw.e300": np.array([accuracy["per_300_mm"].get(each, "nan") for each in grades], float),
    }
