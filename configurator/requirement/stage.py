"""The `stage` section."""

from configurator.reading.sections import Section


class Stage(Section):
    """The room that a stage has, and any options that are already decided."""
