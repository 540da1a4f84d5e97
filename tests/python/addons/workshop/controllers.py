from werkzeug.exceptions import Forbidden

from odoo import http
from odoo.addons.web.controllers.binary import Binary
from odoo.addons.web.controllers.session import Session
from odoo.exceptions import UserError
from odoo.http import content_disposition, request


class Jobs(http.Controller):
    @http.route("/workshop/greet", type="json")
    def greet(self, name="you"):
        return f"Hello {name} from {request.env.user.login}"

    @http.route("/workshop/count", type="json", auth="public")
    def count(self):
        request.session["visits"] = request.session.get("visits", 0) + 1
        request.future_response.set_cookie("seen", "yes")
        return request.session["visits"]

    @http.route(
        ['/workshop/job/<model("workshop.job"):job>', '/workshop/job/<model("workshop.job"):job>/<int:page>']
    )
    def job(self, job, page=1, **query):
        return request.make_json_response([job.name, page, request.httprequest.args.getlist("tag")])

    @http.route("/workshop/<word>")
    def anything(self, word):
        return request.not_found() if word == "nothing" else f"any {word}"

    @http.route("/workshop/leave")
    def leave(self, to):
        return request.redirect(to)

    @http.route("/workshop/upload", methods=["POST"])
    def upload(self, sheet, title):
        headers = [("Content-Type", sheet.mimetype), ("Content-Disposition", content_disposition(title))]
        return request.make_response(sheet.read()[::-1], headers)

    @http.route("/workshop/api/jobs", methods=["POST"], csrf=False)
    def create_jobs(self):
        names = request.get_json_data()
        jobs = request.env["workshop.job"].create([{"name": name} for name in names])
        if "forbidden" in names:
            raise Forbidden
        if "wrong" in names:
            raise UserError(request.env._("Not <that>."))
        return request.make_json_response(jobs.ids, status=201)


class PoliteJobs(Jobs):
    @http.route()
    def greet(self, **params):
        return super().greet(**params) + ", dear"


class LoudJobs(Jobs):
    @http.route()
    def greet(self, **params):
        return super().greet(**params) + "!"

    @http.route()
    def anything(self, word):
        response = super().anything(word)
        response.headers["X-Word"] = word
        return response


class OwnSession(Session):
    @http.route()
    def modules(self):
        return [name for name in super().modules() if name.startswith("work")]


class OwnBinary(Binary):
    @http.route()
    def company_logo(self, **params):
        response = super().company_logo(**params)
        response.headers["X-Logo"] = "ours"
        return response
