from odoo import api, fields, models


class Notification(models.Model):
    _name = "bus.bus"
    _description = "Notification"

    channel = fields.Char()
    message = fields.Json()

    @api.model
    def _sendone(self, target, notification_type, message): ...

    @api.model
    def _sendmany(self, notifications): ...


class Listener(models.AbstractModel):
    _name = "bus.listener.mixin"

    def _bus_send(self, notification_type, message): ...


class Partner(models.Model):
    _name = "res.partner"
    _inherit = ["res.partner", "bus.listener.mixin"]


class Websocket(models.AbstractModel):
    _name = "ir.websocket"
