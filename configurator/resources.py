"""Where the bundled rules, catalogs and examples are: beside the package in a checkout, inside it in a wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
CATALOGS = _ROOT / "catalogs"
EXAMPLES = _ROOT / "examples"
