from odoo import api, fields, models

from .technical import VIEW_TYPES

TARGETS = [("current", "Current Window"), ("new", "New Window"), ("inline", "Inline"), ("fullscreen", "Full Screen"), ("main", "Main")]
SERVER_ACTION_TYPES = [("code", "Execute Code"), ("object_write", "Update Record"), ("multi", "Execute Existing Actions")]


class Action(models.Model):
    _name = "ir.actions.actions"
    _description = "Action"
    _order = "name, id"

    name = fields.Char("Action Name", translate=True)
    type = fields.Char("Action Type")
    path = fields.Char()
    help = fields.Html(translate=True)
    binding_model_id = fields.Many2one("ir.model", ondelete="cascade")
    binding_type = fields.Selection([("action", "Action"), ("report", "Report")], default="action")
    binding_view_types = fields.Char(default="list,form")
    is_stand_in = fields.Boolean("Stands In")

    @api.model
    def _for_xml_id(self, full_xml_id): ...


class WindowAction(models.Model):
    _name = "ir.actions.act_window"
    _inherit = "ir.actions.actions"
    _description = "Window Action"

    res_model = fields.Char("Destination Model")
    res_id = fields.Integer("Record ID")
    domain = fields.Char()
    context = fields.Char(default="{}")
    target = fields.Selection(TARGETS, default="current")
    view_mode = fields.Char(default="list,form")
    mobile_view_mode = fields.Char(default="kanban")
    view_id = fields.Many2one("ir.ui.view")
    view_ids = fields.One2many("ir.actions.act_window.view", "act_window_id")
    views = fields.Json()
    search_view_id = fields.Many2one("ir.ui.view")
    limit = fields.Integer(default=80)
    groups_id = fields.Many2many("res.groups")
    filter = fields.Boolean()
    usage = fields.Char()


class WindowActionView(models.Model):
    _name = "ir.actions.act_window.view"
    _description = "Window Action View"
    _order = "sequence, id"

    sequence = fields.Integer()
    view_mode = fields.Selection(VIEW_TYPES, "View Type")
    view_id = fields.Many2one("ir.ui.view")
    act_window_id = fields.Many2one("ir.actions.act_window", "Action", ondelete="cascade")


class ClientAction(models.Model):
    _name = "ir.actions.client"
    _inherit = "ir.actions.actions"
    _description = "Client Action"

    tag = fields.Char()
    target = fields.Selection(TARGETS, default="current")
    res_model = fields.Char("Destination Model")
    context = fields.Char(default="{}")
    params = fields.Json()


class UrlAction(models.Model):
    _name = "ir.actions.act_url"
    _inherit = "ir.actions.actions"
    _description = "URL Action"

    url = fields.Text()
    target = fields.Selection([("new", "New Window"), ("self", "This Window"), ("download", "Download")], default="new")


class ServerAction(models.Model):
    _name = "ir.actions.server"
    _inherit = "ir.actions.actions"
    _description = "Server Action"
    _order = "sequence, name"

    sequence = fields.Integer(default=5)
    model_id = fields.Many2one("ir.model", ondelete="cascade")
    model_name = fields.Char(related="model_id.model")
    state = fields.Selection(SERVER_ACTION_TYPES, "Type", default="code")
    code = fields.Text("Python Code")
    child_ids = fields.Many2many("ir.actions.server", "rel_server_actions", "server_id", "action_id", "Child Actions")
    update_path = fields.Char("Field to Update")
    update_boolean_value = fields.Selection([("true", "Yes"), ("false", "No")], default="true")
    value = fields.Text()
    groups_id = fields.Many2many("res.groups")

    def run(self): ...


class ReportAction(models.Model):
    _name = "ir.actions.report"
    _inherit = "ir.actions.actions"
    _description = "Report Action"

    binding_type = fields.Selection(default="report")
    model = fields.Char("Model Name")
    report_type = fields.Selection([("qweb-html", "HTML"), ("qweb-pdf", "PDF"), ("qweb-text", "Text")], default="qweb-pdf")
    report_name = fields.Char("Template Name")
    report_file = fields.Char()
    print_report_name = fields.Char("Printed Report Name")
    attachment = fields.Char()
    attachment_use = fields.Boolean()
    paperformat_id = fields.Many2one("report.paperformat", "Paper Format")
    groups_id = fields.Many2many("res.groups")

    def report_action(self, docids, data=None, config=True): ...

    @api.model
    def _get_report_from_name(self, report_name): ...


class PaperFormat(models.Model):
    _name = "report.paperformat"
    _description = "Paper Format"

    name = fields.Char()
    format = fields.Char()
    orientation = fields.Char()


class ScheduledAction(models.Model):
    _name = "ir.cron"
    _description = "Scheduled Action"

    name = fields.Char()
    active = fields.Boolean(default=True)
    model_id = fields.Many2one("ir.model")
    user_id = fields.Many2one("res.users", default=lambda self: self.env.user)
    state = fields.Char()
    code = fields.Text()
    priority = fields.Integer()
    interval_number = fields.Integer()
    interval_type = fields.Char()
    nextcall = fields.Datetime()
    numbercall = fields.Integer()
    doall = fields.Boolean()
    lastcall = fields.Datetime("Last Run")

    def method_direct_trigger(self): ...
