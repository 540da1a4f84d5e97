// What a view asks of the model: its active fields, the specification that reads them, and their contexts and domains.
import { evalPartialContext, makeContext } from "@web/core/context";
import { evaluateExpr } from "@web/core/py_js/py";
import { user } from "@web/core/user";
import type { Values } from "@web/core/utils/props";
import { orderByToString } from "@web/search/utils/order_by";
import type { ActiveField, ActiveFields, FieldDefinition, Fields, FieldSet, OrderTerm } from "../types";
import type { Record } from "./record";
import { isX2Many } from "./values";

export { useRecordObserver } from "./record_observer";
export { parseServerValue } from "./values";

type Modifier = string | boolean | null | undefined;

/** What `Field.parseFieldNode` gives, as far as the model reads it. */
export interface FieldUse {
  name: string;
  context?: string;
  invisible?: Modifier;
  column_invisible?: Modifier;
  readonly?: Modifier;
  required?: Modifier;
  onChange?: boolean;
  forceSave?: boolean;
  isHandle?: boolean;
  viewMode?: string;
  /** An x2many's own views, parsed. */
  views?: {
    [type: string]: (ArchFields & { fields: Fields; limit?: number; defaultOrder?: OrderTerm[] }) | undefined;
  };
  /** The definitions of the related model's fields. */
  relatedFields?: Fields;
  field?: { fieldDependencies?: Dependencies; findProblem?(record: Record, node: never): string | undefined };
}

type Dependency = FieldDefinition & { name: string };
type Dependencies = readonly Dependency[] | ((node: never) => readonly Dependency[]);

export interface ArchFields {
  fieldNodes: { [id: string]: FieldUse };
  widgetNodes?: { [id: string]: { widget?: { fieldDependencies?: Dependencies } } };
}

function expressionOf(modifier: Modifier): string {
  const text = String(modifier ?? "").trim();
  if (/^(1|true)$/i.test(text)) return "True";
  return /^(0|false|)$/i.test(text) ? "False" : text;
}

export function combineModifiers(first: Modifier, second: Modifier, operator: "AND" | "OR"): string {
  const a = expressionOf(first);
  const b = expressionOf(second);
  const decisive = operator === "AND" ? "False" : "True";
  const neutral = operator === "AND" ? "True" : "False";
  if (a === decisive || b === decisive) return decisive;
  if (a === neutral || a === b) return b;
  if (b === neutral) return a;
  return `(${a}) ${operator.toLowerCase()} (${b})`;
}

export function makeActiveField(use: Omit<FieldUse, "name"> = {}): ActiveField {
  return {
    context: use.context || "{}",
    invisible: combineModifiers(use.invisible, use.column_invisible, "OR"),
    readonly: expressionOf(use.readonly),
    required: expressionOf(use.required),
    onChange: Boolean(use.onChange),
    forceSave: Boolean(use.forceSave),
    isHandle: Boolean(use.isHandle),
  };
}

/** A field that a view shows twice is hidden or read-only when both are, and required when either is. */
export function mergeActiveFields(first: ActiveFields, second: ActiveFields): ActiveFields {
  const merged = { ...first };
  for (const [name, b] of Object.entries(second)) {
    const a = first[name];
    if (!a) {
      merged[name] = b;
      continue;
    }
    const related = a.related &&
      b.related && {
        fields: { ...b.related.fields, ...a.related.fields },
        activeFields: mergeActiveFields(a.related.activeFields, b.related.activeFields),
      };
    merged[name] = {
      ...b,
      ...a,
      related: related ?? a.related ?? b.related,
      invisible: combineModifiers(a.invisible, b.invisible, "AND"),
      readonly: combineModifiers(a.readonly, b.readonly, "AND"),
      required: combineModifiers(a.required, b.required, "OR"),
      onChange: a.onChange || b.onChange,
      forceSave: a.forceSave || b.forceSave,
      isHandle: a.isHandle || b.isHandle,
    };
  }
  return merged;
}

/** Adds, in place, fields that a widget reads besides its own. */
export function addFieldDependencies(
  activeFields: ActiveFields,
  fields: Fields,
  dependencies: readonly Dependency[] = [],
): void {
  for (const dependency of dependencies) {
    fields[dependency.name] ??= dependency;
    const use = makeActiveField({ readonly: dependency.readonly ?? true, invisible: true });
    Object.assign(activeFields, mergeActiveFields(activeFields, { [dependency.name]: use }));
  }
}

function relatedOf({
  views,
  viewMode = "",
  relatedFields,
}: FieldUse): Pick<ActiveField, "related" | "limit" | "defaultOrderBy"> {
  const view = views?.[viewMode];
  const parts = [...new Set([view, views?.default])].flatMap((part) =>
    part ? extractFieldsFromArchInfo(part, part.fields) : [],
  );
  const related = {
    fields: Object.assign({}, relatedFields, ...parts.map(({ fields }) => fields)) as Fields,
    activeFields: parts.map(({ activeFields }) => activeFields).reduce(mergeActiveFields, {}),
  };
  return {
    related,
    limit: view && viewMode !== "default" ? view.limit || 40 : undefined,
    defaultOrderBy: view?.defaultOrder,
  };
}

export function extractFieldsFromArchInfo(
  { fieldNodes, widgetNodes = {} }: ArchFields,
  known: Fields,
): FieldSet {
  const fields: Fields = Object.fromEntries(
    Object.entries(known).map(([name, field]) => [name, field.name ? field : { ...field, name }]),
  );
  let activeFields: ActiveFields = {};
  for (const node of Object.values(fieldNodes)) {
    const own = makeActiveField({
      ...node,
      readonly: node.readonly ?? fields[node.name].readonly,
      required: node.required ?? fields[node.name].required,
    });
    const findProblem = node.field?.findProblem;
    if (findProblem) own.findProblem = (record) => findProblem(record, node as never);
    activeFields = mergeActiveFields(activeFields, {
      [node.name]: { ...own, ...(isX2Many(fields[node.name]) && relatedOf(node)) },
    });
  }
  const declared = [
    ...Object.values(fieldNodes).map((node) => [node, node.field?.fieldDependencies] as const),
    ...Object.values(widgetNodes).map((node) => [node, node.widget?.fieldDependencies] as const),
  ];
  for (const [node, dependencies] of declared) {
    addFieldDependencies(
      activeFields,
      fields,
      typeof dependencies === "function" ? dependencies(node as never) : dependencies,
    );
  }
  return { fields, activeFields };
}

/** What an expression may read besides a record's fields. */
export function getBasicEvalContext(context: Values): Values {
  const merged: Values = { ...user.context, ...context };
  const companies = merged.allowed_company_ids as number[] | undefined;
  const { active_id = false, active_ids = [], active_model = false } = merged;
  return {
    context: merged,
    uid: user.userId,
    allowed_company_ids: companies,
    current_company_id: companies?.[0],
    active_id,
    active_ids,
    active_model,
  };
}

/** The `specification` that reads these fields. */
export function getFieldsSpec(activeFields: ActiveFields, fields: Fields, scope: Values = {}): Values {
  const specOf = (name: string): Values => {
    const { related, limit, defaultOrderBy, context } = activeFields[name];
    const given = context === "{}" ? {} : evalPartialContext(context, scope);
    const common = Object.keys(given).length ? { context: given } : {};
    if (["many2one", "reference"].includes(fields[name].type))
      return { fields: { display_name: {} }, ...common };
    if (!related || !Object.keys(related.activeFields).length) return {};
    const order = defaultOrderBy?.length ? { order: orderByToString(defaultOrderBy) } : {};
    return {
      fields: getFieldsSpec(related.activeFields, related.fields, scope),
      ...common,
      ...order,
      ...(limit && { limit }),
    };
  };
  return Object.fromEntries(Object.keys(activeFields).map((name) => [name, specOf(name)]));
}

/** The context for a field's own records. The action's defaults and view choices are for the record that holds it. */
export function getFieldContext(
  record: Record,
  name: string,
  written = record.activeFields[name]?.context,
): Values {
  const inherited = Object.entries(record.context).filter(
    ([key]) => !/^(search_)?default_|_view_ref$/.test(key),
  );
  return {
    ...Object.fromEntries(inherited),
    ...record.fields[name].context,
    ...makeContext([written], record.evalContext),
  };
}

/** The records that a relation may point at: by the view's domain, or else by the field's. */
export function getFieldDomain(record: Record, name: string, written?: unknown): unknown[] {
  const domain = written ?? record.fields[name].domain;
  if (typeof domain === "function") return domain();
  if (typeof domain !== "string") return (domain as unknown[]) || [];
  return (domain.trim() && evaluateExpr<unknown[]>(domain, record.evalContext)) || [];
}
