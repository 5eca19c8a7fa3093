"""From a rulebook and its data to the cheapest valid configurations. Knows no product."""
