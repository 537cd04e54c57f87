"""The one Hypothesis profile: every run tries the same examples, and none is timed."""

from hypothesis import HealthCheck, settings

settings.register_profile(
    "raceway",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("raceway")
