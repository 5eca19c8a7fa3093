"""What a guide block carries."""

from typing import Any

import numpy as np

from configurator.mechanics.life import loaded_side, mean_load


def moment_load(moment: Any, moment_rating: Any, static_rating: Any) -> Any:
    """static rating · |moment| / moment rating

    The force that strains a block as much as a moment does. No moment needs no rating.
    PMI General Catalog, linear guideway section 7.

    >>> float(moment_load(5.0, 50.0, 1000.0)), float(moment_load(0.0, np.nan, 1000.0))
    (100.0, 0.0)
    """
    if not np.count_nonzero(moment):
        return np.abs(moment)
    return np.where(moment == 0, 0.0, static_rating * np.abs(moment) / moment_rating)


def side_factor(lift: Any, side_share: Any, reverse_share: Any, weight: Any) -> Any:
    """1 / side share, or weight / reverse share where that is more and the block is lifted or tilted

    The radial load that tires a block as much as a unit of side load. THK General Catalog 511, pages A1-58 to A1-60.

    >>> side_factor(np.array([0.0, 1.0]), 0.53, 0.5, 1.155).round(2).tolist()
    [1.89, 2.31]
    """
    return np.where(lift == 0, 1 / side_share, np.maximum(weight / reverse_share, 1 / side_share))


def preloaded_block_load(load: Any, preload: Any, distance: Any, exponent: Any) -> Any:
    """each block's mean load, with the load in each phase raised by the preload below lift-off

    `load` and `distance` have phases and blocks on their first two axes.

    >>> load, distance = np.array([[[0.0], [500.0]]]), np.ones((1, 1, 1))
    >>> preloaded_block_load(load, np.array([100.0, np.nan]), distance, 3.0).round().tolist()
    [[100.0, nan], [500.0, nan]]
    """
    return mean_load(loaded_side(load, preload), distance, exponent)


def over_blocks(load: Any) -> Any:
    """Σ load of all blocks, in each phase

    >>> over_blocks(np.array([[1.0, 2.0], [3.0, 4.0]])).tolist()
    [3.0, 7.0]
    """
    return np.sum(load, axis=1)
