"""The public functions. The package's top level exports them."""
