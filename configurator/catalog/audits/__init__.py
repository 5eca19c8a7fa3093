"""One module for each kind of part. Its `findings(shelf)` yields (row, check, message) for the offered rows."""
