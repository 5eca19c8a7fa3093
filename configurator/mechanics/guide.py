"""What a guide block carries."""

from typing import Any

import numpy as np


def moment_load(moment: Any, moment_rating: Any, static_rating: Any) -> Any:
    """static rating · |moment| / moment rating

    The force that strains a block as much as a moment does. No moment needs no rating.
    PMI General Catalog, linear guideway section 7.

    >>> float(moment_load(5.0, 50.0, 1000.0)), float(moment_load(0.0, np.nan, 1000.0))
    (100.0, 0.0)
    """
    return np.where(moment == 0, 0.0, static_rating * np.abs(moment) / moment_rating)


def over_blocks(load: Any) -> Any:
    """Σ load of all blocks, in each phase

    >>> over_blocks(np.array([[1.0, 2.0], [3.0, 4.0]])).tolist()
    [3.0, 7.0]
    """
    return np.sum(load, axis=1)
