"""The error that building the runtime raises."""


class RuntimeBuildError(Exception):
    """The runtime could not be fetched or packed. The message is written for the person running the build."""
