from . import test_base, test_computes, test_fields, test_models, test_unsaved
