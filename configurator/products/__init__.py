"""Each product: its requirement and catalog turned into a rulebook's data, and answers turned into parts."""
