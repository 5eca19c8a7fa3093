"""Rule files as a graph of quantities and checks, and their evaluation over arrays. Knows no product."""
