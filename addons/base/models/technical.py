from odoo import api, fields, models

VIEW_TYPES = [
    ("list", "List"),
    ("form", "Form"),
    ("graph", "Graph"),
    ("pivot", "Pivot"),
    ("calendar", "Calendar"),
    ("kanban", "Kanban"),
]


class Base(models.AbstractModel):
    _name = "base"


class Http(models.AbstractModel):
    _name = "ir.http"


class Binary(models.AbstractModel):
    _name = "ir.binary"


class Model(models.Model):
    _name = "ir.model"
    _description = "Model"
    _order = "model"
    _rec_names_search = ["name", "model"]

    name = fields.Char("Model Description")
    model = fields.Char()
    state = fields.Selection([("manual", "Custom Object"), ("base", "Base Object")], "Type")
    transient = fields.Boolean()
    field_id = fields.One2many("ir.model.fields", "model_id", "Fields")

    @api.model
    def display_name_for(self, models): ...

    @api.model
    def _get(self, name): ...

    @api.model
    def _get_id(self, name): ...


class ModelField(models.Model):
    _name = "ir.model.fields"
    _description = "Field"
    _order = "name"
    _rec_name = "field_description"

    name = fields.Char("Field Name")
    field_description = fields.Char("Field Label")
    model = fields.Char("Model Name")
    model_id = fields.Many2one("ir.model", ondelete="cascade")
    ttype = fields.Char("Field Type")
    relation = fields.Char("Related Model")
    domain = fields.Char()
    help = fields.Text()
    required = fields.Boolean()
    readonly = fields.Boolean()
    store = fields.Boolean("Stored")
    state = fields.Selection([("manual", "Custom Field"), ("base", "Base Field")], "Type")

    @api.model
    def _get(self, model_name, name): ...


class ModelData(models.Model):
    _name = "ir.model.data"
    _description = "External Identifier"
    _order = "module, model, name"

    name = fields.Char("External Identifier")
    module = fields.Char()
    complete_name = fields.Char("Complete ID", store=True)
    model = fields.Char("Model Name")
    res_id = fields.Many2oneReference("Record ID", model_field="model")
    noupdate = fields.Boolean("Non Updatable")

    @api.model
    def check_object_reference(self, module, xml_id): ...


class Access(models.Model):
    _name = "ir.model.access"
    _description = "Access Right"

    name = fields.Char()
    active = fields.Boolean(default=True)
    model_id = fields.Many2one("ir.model", required=True, ondelete="cascade")
    group_id = fields.Many2one("res.groups", ondelete="cascade")
    perm_read = fields.Boolean("Read")
    perm_write = fields.Boolean("Write")
    perm_create = fields.Boolean("Create")
    perm_unlink = fields.Boolean("Delete")


class Rule(models.Model):
    _name = "ir.rule"
    _inherit = "ir.model.access"
    _description = "Record Rule"

    groups = fields.Many2many("res.groups")
    domain_force = fields.Text("Domain")
    perm_read = fields.Boolean(default=True)
    perm_write = fields.Boolean(default=True)
    perm_create = fields.Boolean(default=True)
    perm_unlink = fields.Boolean(default=True)


class CompanyValue(models.Model):
    """Tyto's own. It holds the values of `company_dependent` fields, for each company but the main one."""

    _name = "ir.company.value"
    _description = "Value for a Company"

    name = fields.Char("Field")
    res_model = fields.Char("Model")
    res_id = fields.Many2oneReference("Record", model_field="res_model")
    company_id = fields.Many2one("res.company", ondelete="cascade")
    value = fields.Json()


class Module(models.Model):
    _name = "ir.module.module"
    _description = "Module"
    _order = "name"
    _rec_name = "shortdesc"

    name = fields.Char("Technical Name")
    shortdesc = fields.Char("Module Name")
    installed_version = fields.Char()
    application = fields.Boolean()
    category_id = fields.Many2one("ir.module.category")
    state = fields.Selection([("uninstalled", "Not Installed"), ("installed", "Installed")], "Status")

    @api.model
    def _get(self, name): ...


class ModuleCategory(models.Model):
    _name = "ir.module.category"
    _description = "Application"

    name = fields.Char(translate=True)
    description = fields.Text()
    sequence = fields.Integer()
    visible = fields.Boolean(default=True)
    parent_id = fields.Many2one("ir.module.category")


class View(models.Model):
    _name = "ir.ui.view"
    _description = "View"
    _order = "priority, name, id"

    name = fields.Char("View Name")
    key = fields.Char()
    model = fields.Char()
    type = fields.Selection(VIEW_TYPES + [("search", "Search"), ("qweb", "QWeb")], "View Type")
    priority = fields.Integer("Sequence", default=16)
    active = fields.Boolean(default=True)
    arch = fields.Text("Architecture")
    arch_base = fields.Text(related="arch", readonly=False)
    arch_db = fields.Text(related="arch", readonly=False)
    arch_fs = fields.Char("Source")
    inherit_id = fields.Many2one("ir.ui.view", "Inherited View", ondelete="cascade")
    inherit_children_ids = fields.One2many("ir.ui.view", "inherit_id", "Inheriting Views")
    mode = fields.Selection([("primary", "Base view"), ("extension", "Extension View")], default="primary")
    groups_id = fields.Many2many("res.groups")
    is_stand_in = fields.Boolean("Stands In")


class Menu(models.Model):
    _name = "ir.ui.menu"
    _description = "Menu"
    _order = "sequence, id"
    _parent_store = True

    name = fields.Char("Menu", translate=True)
    complete_name = fields.Char("Full Path")
    active = fields.Boolean(default=True)
    sequence = fields.Integer(default=10)
    parent_id = fields.Many2one("ir.ui.menu", "Parent Menu")
    parent_path = fields.Char()
    child_id = fields.One2many("ir.ui.menu", "parent_id", "Submenus")
    groups_id = fields.Many2many("res.groups")
    web_icon = fields.Char()
    web_icon_data = fields.Binary("Icon")
    action = fields.Reference([("ir.actions.act_window", "Window"), ("ir.actions.client", "Client")])

    @api.model
    def _visible_menu_ids(self, debug=False): ...

    def load_web_menus(self, debug): ...


class Filter(models.Model):
    _name = "ir.filters"
    _description = "Filter"
    _order = "model_id, name, id desc"

    name = fields.Char("Filter Name", required=True)
    active = fields.Boolean(default=True)
    user_id = fields.Many2one("res.users", ondelete="cascade")
    model_id = fields.Char("Model", required=True)
    action_id = fields.Many2one("ir.actions.actions", ondelete="cascade")
    domain = fields.Text(default="[]")
    context = fields.Text(default="{}")
    sort = fields.Text(default="[]")
    is_default = fields.Boolean("Default Filter")

    @api.model
    def get_filters(self, model, action_id=None): ...

    @api.model
    def create_or_replace(self, vals): ...


class Parameter(models.Model):
    _name = "ir.config_parameter"
    _description = "System Parameter"
    _rec_name = "key"
    _order = "key"

    key = fields.Char(required=True)
    value = fields.Text()

    @api.model
    def get_param(self, key, default=False): ...

    @api.model
    def set_param(self, key, value): ...


class Default(models.Model):
    _name = "ir.default"
    _description = "Default Value"
    _rec_name = "field_id"

    field_id = fields.Many2one("ir.model.fields", required=True, ondelete="cascade")
    user_id = fields.Many2one("res.users", ondelete="cascade")
    company_id = fields.Many2one("res.company", ondelete="cascade")
    json_value = fields.Char("Default Value (JSON)", required=True)

    @api.model
    def set(self, model_name, field_name, value, user_id=False, company_id=False): ...

    @api.model
    def _get(self, model_name, field_name, user_id=False, company_id=False): ...


class Sequence(models.Model):
    _name = "ir.sequence"
    _description = "Sequence"

    name = fields.Char()
    active = fields.Boolean(default=True)
    code = fields.Char()
    implementation = fields.Char()
    prefix = fields.Char()
    suffix = fields.Char()
    padding = fields.Integer()
    number_next = fields.Integer(default=1)
    number_increment = fields.Integer(default=1)
    number_next_actual = fields.Integer("Actual Next Number")
    use_date_range = fields.Boolean("Use subsequences per date range")
    date_range_ids = fields.One2many("ir.sequence.date_range", "sequence_id", "Subsequences")
    company_id = fields.Many2one("res.company", default=lambda self: self.env.company)

    @api.model
    def next_by_code(self, sequence_code, sequence_date=None): ...

    def next_by_id(self, sequence_date=None): ...

    def _next(self, sequence_date=None): ...

    def _create_date_range_seq(self, date): ...


class SequenceRange(models.Model):
    _name = "ir.sequence.date_range"
    _description = "Sequence Date Range"

    sequence_id = fields.Many2one("ir.sequence", required=True, ondelete="cascade")
    date_from = fields.Date("From", required=True)
    date_to = fields.Date("To", required=True)
    number_next = fields.Integer(default=1)


class Attachment(models.Model):
    _name = "ir.attachment"
    _description = "Attachment"
    _order = "id desc"

    name = fields.Char(required=True)
    description = fields.Text()
    type = fields.Selection([("url", "URL"), ("binary", "File")], default="binary")
    url = fields.Char()
    datas = fields.Binary("File Content")
    mimetype = fields.Char("Mime Type")
    file_size = fields.Integer(store=True)
    public = fields.Boolean()
    access_token = fields.Char()
    res_model = fields.Char("Resource Model")
    res_name = fields.Char("Resource Name")
    local_url = fields.Char("Attachment URL")
    res_field = fields.Char("Resource Field")
    res_id = fields.Many2oneReference("Resource ID", model_field="res_model")
    company_id = fields.Many2one("res.company")


class Asset(models.Model):
    _name = "ir.asset"
    _description = "Asset"
    _order = "sequence, id"

    name = fields.Char(required=True)
    bundle = fields.Char(required=True)
    directive = fields.Char(default="append")
    path = fields.Char(required=True)
    target = fields.Char()
    active = fields.Boolean(default=True)
    sequence = fields.Integer(default=16)
