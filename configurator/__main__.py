"""`python -m configurator`"""

import sys

from configurator.cli import run

if __name__ == "__main__":
    sys.exit(run())
