import { Component } from "@odoo/owl";
import { optional, required } from "../utils/props";

export const NOTIFICATION_TYPES = ["success", "danger", "warning", "info"];

export class Notification extends Component {
  static template = "web.NotificationWowl";
  static props = {
    message: required(),
    title: optional(),
    type: { ...optional(String), validate: (type: string) => NOTIFICATION_TYPES.includes(type) },
    className: optional(String),
    buttons: optional(Array),
    close: required(Function),
    refresh: optional(Function),
    freeze: optional(Function),
    "*": true,
  };
  static defaultProps = { type: "warning", buttons: [], className: "" };
}
