/**
 * `Field` shows one field of one record, with the widget that the arch names or that its type has by default.
 *
 * A widget is a component, and a descriptor (`field_types.ts`) in the `fields` registry. It reads
 * `props.record.data[props.name]` and writes with `props.record.update`. Ours each have a folder here, with the
 * template beside the class, and the manifest loads every `*_field.ts`. `color/` is the smallest. One with a text
 * input should use `useInputField`, so that Save, Discard and Escape see what is being typed.
 */
import { Component, useChildSubEnv } from "@odoo/owl";
import { nearest } from "@tyto/formats/nearest";
import { parseExpression } from "@tyto/formats/python/index";
import { evaluateExpr } from "@web/core/py_js/py";
import { registry } from "@web/core/registry";
import { optional, type PropsOf, type Values } from "@web/core/utils/props";
import { exprToBoolean } from "@web/core/utils/strings";
import { createElement, getAttributes, serializeXML } from "@web/core/utils/xml";
import { currentName } from "@web/core/versions/profile";
import { getFieldContext, getFieldDomain } from "@web/model/relational_model/utils";
import type { FieldDefinition, Fields } from "@web/model/types";
import { activeDecorations, decorationsOf, getClassNameFromDecoration, isX2Many } from "../utils";
import type { RelatedModels, ViewDescriptor } from "../view_types";
import type { DynamicInfo, FieldDescriptor, FieldInfo, SubView } from "./field_types";
import { standardFieldProps, type RelationalRecord } from "./standard_field_props";

export const fieldRegistry = registry.category<FieldDescriptor>("fields");
fieldRegistry.addValidation({ component: Function, "*": true });

// Only Odoo's Studio reads `supportedOptions`, so no widget here lists any, but addons spread their parent's.
fieldRegistry.addEventListener("UPDATE", (event) => {
  const { value } = (event as CustomEvent<{ value?: FieldDescriptor }>).detail;
  if (value && Object.isExtensible(value)) value.supportedOptions ??= [];
});

/** A widget may be registered for one view, as `list.text`. An unknown one gives the type's default. */
export function getFieldFromRegistry(
  type: string,
  widget?: string,
  viewType?: string,
  jsClass?: string,
): FieldDescriptor {
  const find = (name: string) =>
    [`${jsClass}.${name}`, `${viewType}.${name}`, name].find((key) => fieldRegistry.contains(key));
  const key = widget && find(widget);
  if (widget && !key)
    console.warn(`There is no field widget "${widget}", so the default for ${type} fields is used.`);
  const entry = fieldRegistry.get(key || (find(type) ?? "json"));
  // Before Odoo 17, the entry was the component itself.
  return typeof entry === "function" ? { component: entry } : entry;
}

const CONDITIONS = ["invisible", "column_invisible", "readonly", "required"];

/** Checks a node's Python when the arch is read, so that a slip names its node. */
export function checkExpressions(node: Element): void {
  for (const { name, value } of node.attributes) {
    const isPython =
      [...CONDITIONS, "domain", "context", "options"].includes(name) || name.startsWith("decoration-");
    try {
      if (isPython && value.trim()) parseExpression(value);
    } catch (error) {
      const where = serializeXML(node.cloneNode(false));
      throw Object.assign(error as Error, {
        message: `the ${name} of ${where} is not valid Python. ${(error as Error).message}`,
      });
    }
  }
}

function infoOf(node: Element, definition: FieldDefinition, viewType: string, jsClass?: string): FieldInfo {
  checkExpressions(node);
  const { name, widget, string, help, context, domain, options, on_change, ...attrs } = getAttributes(node);
  const { invisible, column_invisible, readonly, required, placeholder } = attrs;
  return {
    name,
    widget,
    viewType,
    help,
    domain,
    placeholder,
    invisible,
    column_invisible,
    attrs,
    type: definition.type,
    field: getFieldFromRegistry(definition.type, widget, viewType, jsClass),
    string: string ?? definition.string ?? name,
    context: context || "{}",
    readonly: readonly ?? (definition.readonly ? "True" : undefined),
    required: required ?? (definition.required ? "True" : undefined),
    onChange: exprToBoolean(on_change),
    forceSave: exprToBoolean(attrs.force_save),
    isHandle: widget === "handle",
    options: options?.trim() ? evaluateExpr(options) : {},
    decorations: decorationsOf(node),
  };
}

/** The fields that a widget reads of the related records, as if a view listed them. */
function widgetView(info: FieldInfo, known: Fields): SubView | undefined {
  const { relatedFields } = info.field;
  const wanted = typeof relatedFields === "function" ? relatedFields(info) : relatedFields;
  if (!wanted) return undefined;
  const fields = Object.fromEntries(
    wanted.map((field) => [field.name, { readonly: true, ...known[field.name], ...field }]),
  );
  const nodes = wanted.map(({ name }) => [
    name,
    infoOf(createElement("field", { name }), fields[name], "default"),
  ]);
  return { fields, fieldNodes: Object.fromEntries(nodes) };
}

function parseSubViews(node: Element, info: FieldInfo, models: RelatedModels, relation: string): void {
  const fields = models[relation]?.fields ?? {};
  const views: Record<string, SubView> = {};
  const widget = widgetView(info, fields);
  if (widget) views.default = widget;
  for (const arch of info.field.useSubView ? node.children : []) {
    const type = currentName("viewType", arch.tagName);
    const Parser = registry.category<ViewDescriptor>("views").get(type, null)?.ArchParser;
    if (Parser)
      views[type] = {
        ...(new Parser().parse(arch.cloneNode(true) as Element, models, relation) as SubView),
        fields,
      };
  }
  const modes = (info.attrs.mode ?? "list,kanban").split(",").map((mode) => currentName("viewType", mode));
  info.views = views;
  info.viewMode = info.field.useSubView
    ? (modes.find((mode) => views[mode]) ?? modes[0])
    : widget && "default";
  info.relatedFields = widget?.fields;
}

/** How a field looks for one record. */
export function fieldVisualFeedback(
  field: FieldDescriptor,
  record: RelationalRecord,
  name: string,
  info: Partial<FieldInfo> = {},
) {
  const readonly = record.evaluate(info.readonly);
  const isAtRest = readonly || !record.isInEdition;
  return {
    readonly,
    required: record.evaluate(info.required),
    invalid: record.isFieldInvalid(name) || Boolean(field.findProblem?.(record, info as FieldInfo)),
    empty: isAtRest && (field.isEmpty?.(record, name) ?? !record.data[name]),
  };
}

class Dynamic implements DynamicInfo {
  constructor(
    private record: RelationalRecord,
    private info: FieldInfo,
    public readonly: boolean,
    public required: boolean,
  ) {}

  get isAtRest(): boolean {
    return !this.record.isInEdition;
  }

  get context(): Values {
    return getFieldContext(this.record, this.info.name, this.info.context);
  }

  domain = (): unknown[] => getFieldDomain(this.record, this.info.name, this.info.domain);
}

const props = {
  ...standardFieldProps,
  fieldInfo: optional<FieldInfo>(Object),
  /** The widget's name, when there is no `fieldInfo`. */
  type: optional<string>(),
  class: optional<string>(),
  style: optional<string>(),
  "*": optional(),
};

export class Field extends Component<PropsOf<typeof props>> {
  static template = "web.Field";
  static props = props;
  declare field: FieldDescriptor;
  declare info: FieldInfo;

  static parseFieldNode(
    node: Element,
    models: RelatedModels,
    modelName: string,
    viewType: string,
    jsClass?: string,
  ): FieldInfo {
    const name = node.getAttribute("name") ?? "";
    const { fields } = models[modelName];
    if (!fields[name]) {
      const guess = nearest(name, Object.keys(fields));
      throw new Error(
        `<field name="${name}"> is not a field of ${modelName}.${guess ? ` Did you mean "${guess}"?` : ""}`,
      );
    }
    const info = infoOf(node, fields[name], viewType, jsClass);
    if (isX2Many(fields[name])) parseSubViews(node, info, models, fields[name].relation!);
    return info;
  }

  setup() {
    const { fieldInfo, name, type: widget, record } = this.props;
    this.info = fieldInfo ?? infoOf(createElement("field", { name, widget }), record.fields[name], "form");
    this.field = this.info.field;
    // Lets an autocomplete or an uploader, however deep in an addon's widget, keep its work on the record.
    const { relation, type } = record.fields[name];
    if (relation || type === "reference" || type === "binary") useChildSubEnv({ enclosingField: this });
  }

  /** The wrapper's classes and the widget's props, from one evaluation of the modifiers. */
  get rendering(): { classes: string; props: Values } {
    const {
      record,
      name,
      id,
      fieldInfo,
      type: _type,
      class: extraClass,
      style: _style,
      ...rest
    } = this.props;
    const { info, field } = this;
    const { readonly, required, invalid, empty } = fieldVisualFeedback(field, record, name, info);
    let classes = `o_field_widget o_field_${info.widget ?? info.type}`;
    if (field.additionalClasses) classes += ` ${field.additionalClasses.join(" ")}`;
    if (extraClass) classes += ` ${extraClass}`;
    if (readonly) classes += " o_readonly_modifier";
    if (required) classes += " o_required_modifier";
    if (invalid) classes += " o_field_invalid";
    if (empty) classes += " o_field_empty";
    if (info.widget !== "badge") {
      for (const active of activeDecorations(info.decorations, record)) {
        classes += ` ${getClassNameFromDecoration(active)}`;
      }
    }
    const extracted = field.extractProps?.(info, new Dynamic(record, info, readonly, required));
    const own = {
      name,
      record,
      readonly: readonly || (rest.readonly ?? !record.isInEdition),
      ...(id && { id }),
    };
    return { classes, props: fieldInfo ? { ...own, ...extracted, name } : { ...own, ...extracted, ...rest } };
  }
}
