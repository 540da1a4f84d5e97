"""The project's addons, and after them what Python sees of Tyto's own."""

import sys

sys.modules[__name__].__path__ = ["/addons", __file__.rpartition("/")[0]]
