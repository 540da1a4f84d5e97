from . import test_companies, test_rights
