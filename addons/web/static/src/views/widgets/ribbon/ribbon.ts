import { Component } from "@odoo/owl";
import { optional } from "@web/core/utils/props";
import { standardWidgetProps } from "../standard_widget_props";
import type { WidgetDescriptor } from "../widget";

export class RibbonWidget extends Component {
  static template = "web.Ribbon";
  static props = {
    ...standardWidgetProps,
    text: optional(String),
    title: optional(String),
    bgClass: optional(String),
  };
}

export const ribbonWidget: WidgetDescriptor = {
  component: RibbonWidget,
  extractProps: ({ attrs }) => ({
    text: attrs.title ?? attrs.text,
    title: attrs.tooltip,
    bgClass: (attrs.bg_color ?? "bg-success").replace(/^bg-/, "text-bg-"),
  }),
};
