import { Component, xml } from "@odoo/owl";
import { evaluateBooleanExpr, evaluateExpr } from "@web/core/py_js/py";
import { registry } from "@web/core/registry";
import {
  acceptsProp,
  optional,
  required,
  type AnyComponent,
  type PropsOf,
  type Values,
} from "@web/core/utils/props";
import { createElement, getAttributes } from "@web/core/utils/xml";
import type { FieldDescriptor, Options } from "../fields/field_types";
import { standardWidgetProps } from "./standard_widget_props";

export interface WidgetInfo {
  name: string;
  widget: WidgetDescriptor;
  options: Options;
  attrs: Record<string, string | undefined>;
}

/** An entry of the `view_widgets` registry. */
export interface WidgetDescriptor extends Pick<
  FieldDescriptor,
  "component" | "additionalClasses" | "fieldDependencies"
> {
  extractProps?(info: WidgetInfo, dynamic: { readonly: boolean }): object;
}

export const widgetRegistry = registry.category<WidgetDescriptor>("view_widgets");

class MissingWidget extends Component {
  static template = xml`<t/>`;
}

function descriptorOf(name: string): WidgetDescriptor {
  if (widgetRegistry.contains(name)) return widgetRegistry.get(name);
  const component = registry.category<AnyComponent>("webComponents").get(name, null);
  if (!component) console.warn(`There is no view widget "${name}", so nothing is shown in its place.`);
  return component ? { component, extractProps: ({ options }) => options } : { component: MissingWidget };
}

const props = {
  ...standardWidgetProps,
  name: required(String),
  widgetInfo: optional<WidgetInfo>(Object),
  className: optional(String),
  "*": optional(),
};

export class Widget extends Component<PropsOf<typeof props>> {
  static template = xml`<div t-att-class="classNames"><t t-component="widget.component" t-props="widgetProps"/></div>`;
  static props = props;
  declare info: WidgetInfo;
  declare widget: WidgetDescriptor;

  static parseWidgetNode(node: Element): WidgetInfo {
    const { name, options, ...attrs } = getAttributes(node);
    return { name, attrs, widget: descriptorOf(name), options: evaluateExpr(options || "{}") };
  }

  setup() {
    this.info =
      this.props.widgetInfo ?? Widget.parseWidgetNode(createElement("widget", { name: this.props.name }));
    this.widget = this.info.widget;
  }

  get classNames(): string {
    const { name, className = "" } = this.props;
    return ["o_widget", `o_widget_${name}`, className, ...(this.widget.additionalClasses ?? [])].join(" ");
  }

  get widgetProps(): Values {
    const { record } = this.props;
    const readonly = evaluateBooleanExpr(this.info.attrs.readonly, record.evalContextWithVirtualIds);
    const standard = Object.entries({ record, readonly: readonly || !record.isInEdition });
    return {
      ...Object.fromEntries(standard.filter(([name]) => acceptsProp(this.widget.component, name))),
      ...this.widget.extractProps?.(this.info, { readonly }),
    };
  }
}
