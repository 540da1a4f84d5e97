from typing import Any

from odoo.http import Controller, route
from odoo.http.dispatch import built_in


class ReportController(Controller):
    @route(
        ["/report/<converter>/<reportname>", "/report/<converter>/<reportname>/<docids>"],
        type="http",
        auth="user",
    )
    def report_routes(self, reportname: str, docids: Any = None, converter: Any = None, **kw: Any) -> Any:
        return built_in(reportname=reportname, docids=docids, converter=converter, **kw)

    @route("/report/download", type="http", auth="user")
    def report_download(self, data: str, context: Any = None, token: Any = None, **kw: Any) -> Any:
        return built_in(data=data, context=context, token=token, **kw)
