from . import test_form, test_helpers, test_libraries
