from odoo import api, fields, models
from odoo.exceptions import ValidationError
from odoo.http import request
from odoo.tools import ormcache


class Job(models.Model):
    _name = "workshop.job"
    _description = "Job"

    name = fields.Char(required=True)
    state = fields.Selection([("draft", "Draft"), ("done", "Done")], default="draft")
    partner_id = fields.Many2one("res.partner")
    helper_ids = fields.Many2many("res.partner")
    part_ids = fields.One2many("workshop.part", "job_id")
    discount = fields.Integer()
    total = fields.Float(compute="_compute_total", store=True, digits=(12, 2))
    day = fields.Date(default=fields.Date.context_today)
    reason = fields.Char()
    shown = fields.Char()
    kept = fields.Char()

    @api.depends("part_ids.amount")
    def _compute_total(self):
        for job in self:
            job.total = sum(job.part_ids.mapped("amount"))

    @api.onchange("partner_id")
    def _onchange_partner(self):
        self.shown = self.kept = self.partner_id.name
        if self.partner_id.is_company:
            self.part_ids = [(0, 0, {"name": "Call-out", "price": 30})]
            return {"warning": {"title": "Company", "message": "A call-out is charged."}}
        return None

    @api.constrains("discount")
    def _check_discount(self):
        if any(job.discount > 100 for job in self):
            raise ValidationError(self.env._("That is more than the price."))

    @ormcache("name")
    def _count_named(self, name):
        return self.search_count([("name", "=", name)])

    @api.model
    def visitors_agent(self):
        return request.httprequest.headers.get("X-Agent") if request else "no request"


class Part(models.Model):
    _name = "workshop.part"
    _description = "Part"

    job_id = fields.Many2one("workshop.job", required=True, ondelete="cascade")
    name = fields.Char(required=True)
    price = fields.Float()
    amount = fields.Float(compute="_compute_amount", store=True)

    @api.depends("price", "job_id.discount")
    def _compute_amount(self):
        for part in self:
            part.amount = part.price * (100 - part.job_id.discount) / 100


class Http(models.AbstractModel):
    _inherit = "ir.http"

    def session_info(self):
        info = super().session_info()
        for company in request.env.user.company_ids:
            info["user_companies"]["allowed_companies"][company.id]["initial"] = company.name[0]
        del info["support_url"]
        return info
