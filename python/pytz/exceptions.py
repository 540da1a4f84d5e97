class Error(Exception):
    pass


class UnknownTimeZoneError(KeyError, Error):
    pass


class InvalidTimeError(Error):
    pass


class AmbiguousTimeError(InvalidTimeError):
    """The local time is in the hour that repeats when clocks go back."""


class NonExistentTimeError(InvalidTimeError):
    """The local time is in the hour that is skipped when clocks go forward."""
