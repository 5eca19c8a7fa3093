"""The `guide` section."""

from configurator.reading.sections import Section


class Guide(Section):
    """The layout of the guideways, the room that they have, and any options that are already decided."""
