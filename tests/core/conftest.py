"""Hypothesis tries the same examples in every run, and times none. RACEWAY_EXAMPLES=2000 tries that many new ones."""

import os

from hypothesis import HealthCheck, settings

settings.register_profile(
    "raceway",
    derandomize="RACEWAY_EXAMPLES" not in os.environ,
    database=None,
    deadline=None,
    max_examples=int(os.environ.get("RACEWAY_EXAMPLES", "60")),
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("raceway")
