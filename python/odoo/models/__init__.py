"""Models and their recordsets.

`BaseModel` is one class to an addon. Here it is built up in six files, each of which uses only those before it:
`recordset.py` has what needs no engine, `traversal.py` goes through records' values, `querying.py` builds SQL,
`reading.py` searches and reads, `writing.py` changes records, `security.py` asks who may, and `views.py` gives archs.
Most methods only hand their arguments to the engine's method of the same name, and give its answer Python's own
types.
"""

from _tyto.ids import NewId

from .. import api, fields, tools
from ..fields import Command
from ..osv import expression
from ..tools.query import Query
from ..tools.translate import _
from .meta import MetaModel
from .security import check_company_domain_parent_of, to_company_ids
from .views import Views

MAGIC_COLUMNS = ["id", "create_uid", "create_date", "write_uid", "write_date"]
LOG_ACCESS_COLUMNS = MAGIC_COLUMNS[1:]
PREFETCH_MAX = 1000

__all__ = [
    "AbstractModel",
    "BaseModel",
    "Command",
    "MetaModel",
    "Model",
    "NewId",
    "Query",
    "TransientModel",
    "_",
    "api",
    "check_company_domain_parent_of",
    "expression",
    "fields",
    "to_company_ids",
    "tools",
]


class BaseModel(Views):
    _register = False

    def init(self) -> None:
        """Runs when the model's addon is installed. A model over an SQL view creates the view here."""

    def _register_hook(self) -> None:
        """Runs once all addons are installed."""

    def _unregister_hook(self) -> None:
        """Undoes `_register_hook`."""

    def _valid_field_parameter(self, field: object, name: str) -> bool:
        return name == "related_sudo"

    @classmethod
    def is_transient(cls) -> bool:
        return cls._transient

    def get_base_url(self) -> str:
        return self.env["ir.config_parameter"].sudo().get_param("web.base.url") or ""


AbstractModel = BaseModel


class Model(BaseModel):
    _register = False
    _auto = True
    _abstract = False


class TransientModel(Model):
    _register = False
    _transient = True
