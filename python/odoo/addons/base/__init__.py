"""What Python sees of Tyto's `base`. Its models do their work in `addons/base/mocks/`; these add Python's types."""

from . import models

__all__ = ["models"]
