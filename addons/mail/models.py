from odoo import fields, models


class Subtype(models.Model):
    _name = "mail.message.subtype"
    _description = "Message Subtype"

    name = fields.Char()
    description = fields.Text()
    res_model = fields.Char()
    default = fields.Boolean()
    internal = fields.Boolean()


class Message(models.Model):
    _name = "mail.message"
    _description = "Message"
    _order = "id desc"
    _rec_name = "subject"

    subject = fields.Char()
    body = fields.Html("Contents")
    date = fields.Datetime(default=fields.Datetime.now)
    model = fields.Char("Related Document Model")
    res_id = fields.Many2oneReference("Related Document ID", model_field="model")
    message_type = fields.Selection([("comment", "Comment"), ("notification", "Notification"), ("email", "Email")], default="comment")
    subtype_id = fields.Many2one("mail.message.subtype")
    author_id = fields.Many2one("res.partner", default=lambda self: self.env.user.partner_id)
    partner_ids = fields.Many2many("res.partner", string="Recipients")
    attachment_ids = fields.Many2many("ir.attachment")
    email_from = fields.Char("From")
    parent_id = fields.Many2one("mail.message", "Parent Message")
    mail_activity_type_id = fields.Many2one("mail.activity.type")


class Follower(models.Model):
    _name = "mail.followers"
    _description = "Follower"
    _rec_name = "partner_id"

    res_model = fields.Char()
    res_id = fields.Many2oneReference(model_field="res_model")
    partner_id = fields.Many2one("res.partner", ondelete="cascade")


class Template(models.Model):
    _name = "mail.template"
    _description = "Email Template"

    name = fields.Char()
    description = fields.Text()
    model_id = fields.Many2one("ir.model")
    subject = fields.Char()
    email_from = fields.Char()
    email_to = fields.Char()
    partner_to = fields.Char()
    lang = fields.Char()
    body_html = fields.Html(sanitize=False)
    auto_delete = fields.Boolean()


class ActivityType(models.Model):
    _name = "mail.activity.type"
    _description = "Activity Type"

    name = fields.Char()
    icon = fields.Char()
    summary = fields.Char("Default Summary")
    default_note = fields.Html()
    default_user_id = fields.Many2one("res.users", "Default User")
    res_model = fields.Char()


class Activity(models.Model):
    _name = "mail.activity"
    _description = "Activity"
    _order = "date_deadline, id"
    _rec_name = "summary"

    summary = fields.Char()
    note = fields.Html()
    date_deadline = fields.Date("Due Date", default=fields.Date.context_today)
    activity_type_id = fields.Many2one("mail.activity.type")
    user_id = fields.Many2one("res.users", "Assigned to", default=lambda self: self.env.user)
    res_model = fields.Char()
    res_model_id = fields.Many2one("ir.model", "Document Model")
    res_id = fields.Many2oneReference(model_field="res_model")
    automated = fields.Boolean()

    def action_feedback(self, feedback=False, attachment_ids=None): ...

    def action_done(self): ...


class Thread(models.AbstractModel):
    _name = "mail.thread"

    message_ids = fields.One2many("mail.message", "res_id", "Messages")
    message_follower_ids = fields.One2many("mail.followers", "res_id", "Followers")
    message_partner_ids = fields.Many2many("res.partner", string="Followers (Partners)")
    message_is_follower = fields.Boolean("Is Follower")
    message_needaction = fields.Boolean("Action Needed")
    message_attachment_count = fields.Integer("Attachment Count")

    def message_post(self, body="", subject=None, message_type="notification"): ...

    def message_subscribe(self, partner_ids=None, subtype_ids=None): ...

    def message_unsubscribe(self, partner_ids=None): ...


class ActivityMixin(models.AbstractModel):
    _name = "mail.activity.mixin"

    activity_ids = fields.One2many("mail.activity", "res_id", "Activities")
    activity_state = fields.Selection([("overdue", "Overdue"), ("today", "Today"), ("planned", "Planned")])
    activity_user_id = fields.Many2one(related="activity_ids.user_id")
    activity_type_id = fields.Many2one(related="activity_ids.activity_type_id")
    activity_summary = fields.Char(related="activity_ids.summary")
    activity_date_deadline = fields.Date(related="activity_ids.date_deadline")
    my_activity_date_deadline = fields.Date(related="activity_ids.date_deadline")
    activity_exception_decoration = fields.Selection([("warning", "Alert"), ("danger", "Error")])

    def activity_schedule(self, act_type_xmlid="", date_deadline=None, summary="", note=""): ...

    def activity_search(self, act_type_xmlids="", user_id=None, additional_domain=None): ...

    def activity_reschedule(self, act_type_xmlids, user_id=None, date_deadline=None, new_user_id=None): ...

    def activity_feedback(self, act_type_xmlids, user_id=None, feedback=None, attachment_ids=None): ...

    def activity_unlink(self, act_type_xmlids, user_id=None): ...


class Partner(models.Model):
    _name = "res.partner"
    _inherit = ["res.partner", "mail.thread", "mail.activity.mixin"]
