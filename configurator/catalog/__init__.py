"""Makers' catalogs: manifests and tables, the combinations on offer, and order codes."""
