from odoo import http
from odoo.http import request


class Probe(http.Controller):
    @http.route("/probe/echo", type="json", auth="user")
    def echo(self):
        return {
            "debug": request.session.debug,
            "cids": request.httprequest.cookies.get("cids"),
            "own": request.httprequest.headers.get("X-Own"),
        }

    @http.route("/probe/send", type="json", auth="user")
    def send(self, channel, text):
        request.env["bus.bus"]._sendone(channel, "probe", text)
