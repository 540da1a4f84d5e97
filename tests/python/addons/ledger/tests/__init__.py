from . import test_cursor, test_queries
