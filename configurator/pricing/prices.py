"""What every source of prices gives."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from configurator.catalog.shelf import Shelf

Table = NDArray[np.float64]


@dataclass(frozen=True)
class PriceTables:
    """Tables over the kind's `priced_by` options (size 1 where they do not vary) and the rows. NaN is "no price"."""

    base: Table
    per_metre: Table
    lead_time: Table
    surcharges: Mapping[str, Table]  # for each other option, over its values and the rows


class Prices(Protocol):
    """The cost index, or a price book."""

    @property
    def currency(self) -> str | None: ...

    @property
    def estimated(self) -> bool: ...

    @property
    def warnings(self) -> tuple[str, ...]:
        """What is doubtful in the source, for a result's assumptions."""

    @property
    def factor(self) -> float:
        """What the customer's discount or markup makes of a list price of 1."""

    def tables(self, shelf: Shelf, quantity: int, options: Mapping[str, Sequence[str]]) -> PriceTables:
        """Prices when `quantity` of one order code is bought. `options` are those that may take a surcharge."""
