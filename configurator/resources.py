"""The version, and where the bundled rules, catalogs and examples are."""

from pathlib import Path

DISTRIBUTION = "linear-motion-configurator"
VERSION = "0.1.0"

# The data lies beside the package in a checkout, and inside it in a wheel.
_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
CATALOGS = _ROOT / "catalogs"
EXAMPLES = _ROOT / "examples"
