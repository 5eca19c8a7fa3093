"""What parts cost: the estimated cost index, and price books."""
