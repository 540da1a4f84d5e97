from functools import partial

from odoo.addons.base.tests.common import DISABLED_MAIL_CONTEXT
from odoo.tests import new_test_user

mail_new_test_user = partial(new_test_user, context=DISABLED_MAIL_CONTEXT)
