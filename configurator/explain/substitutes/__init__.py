"""The parts that can take the place of a given one."""
