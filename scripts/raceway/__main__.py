"""``python -m raceway``, for where the scripts folder is not on the PATH."""

import sys

from raceway.cli import main

sys.exit(main())
