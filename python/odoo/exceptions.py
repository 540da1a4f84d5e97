"""The exceptions that the client shows as a message, and not as a crash."""


class UserError(Exception):
    def __init__(self, message: object) -> None:
        super().__init__(message)


class AccessDenied(UserError):
    def __init__(self, message: object = "Access Denied") -> None:
        super().__init__(message)


class AccessError(UserError):
    pass


class MissingError(UserError):
    pass


class ValidationError(UserError):
    pass


class RedirectWarning(Exception):
    """A message with a button that opens `action`."""

    def __init__(
        self, message: object, action: object, button_text: object, additional_context: object = None
    ) -> None:
        super().__init__(message, action, button_text, additional_context)


class CacheMiss(KeyError):
    pass
