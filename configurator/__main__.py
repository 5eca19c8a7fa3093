"""`python -m configurator`"""

import sys

from configurator.cli import main

if __name__ == "__main__":
    sys.exit(main())
