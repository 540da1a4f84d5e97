"""What an addon's Python tests import. `_tyto/testing.py` finds and runs them."""

from . import common
from .common import *  # noqa: F403

__all__ = ["common"]
__all__ += common.__all__
