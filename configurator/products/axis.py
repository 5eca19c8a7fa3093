"""A whole axis: what the screw and the guides share."""

from configurator.products.binding import Binding


def bind(binding: Binding) -> None:
    """State how the parts are taken to stand together."""
    binding.assume("The screw lies on the rails' mounting surface, between two of them, with 2 mm around its nut.")
    binding.assume("The axis's height, length and mass leave out the table, the base and the support units.")
