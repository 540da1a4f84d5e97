"""The module that addons import. The classes themselves are in the files beside it."""

from unittest.mock import Mock, patch

from freezegun import freeze_time

from .case import BaseCase, HttpCase, JsonRpcException, SingleTransactionCase, TransactionCase
from .form import Form, LineForm
from .helpers import (
    Like,
    RecordCapturer,
    can_import,
    get_db_name,
    loaded_demo_data,
    new_test_user,
    no_retry,
    tagged,
    users,
    warmup,
)

__all__ = [
    "ADMIN_USER_ID",
    "HOST",
    "BaseCase",
    "Form",
    "HttpCase",
    "JsonRpcException",
    "Like",
    "Mock",
    "O2MForm",
    "RecordCapturer",
    "SingleTransactionCase",
    "TransactionCase",
    "can_import",
    "freeze_time",
    "get_db_name",
    "loaded_demo_data",
    "new_test_user",
    "no_retry",
    "patch",
    "tagged",
    "users",
    "warmup",
]

ADMIN_USER_ID = 1
HOST = "127.0.0.1"
O2MForm = LineForm
