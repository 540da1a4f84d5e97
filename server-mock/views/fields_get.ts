import type { Values } from "../data";
import { readableFields } from "../orm/query/read";
import { choicesOf } from "../orm/query/values";
import type { Env } from "../orm/recordset/env";
import { evaluateArgument } from "../orm/recordset/python";
import { digitsOf } from "../orm/storage/convert";
import { isQueryable, isToMany, type Field } from "../schema/field";
import type { Model } from "../schema/model";
import { withCompanyDomain } from "./company_domain";

function ofType(env: Env, field: Field): Values {
  const { type, comodel } = field;
  const translate = field.translate ?? false;
  if (comodel) {
    const [ownDomain] = env.db.behaviour.find("domains", field);
    return {
      relation: comodel.name,
      relation_field: type === "one2many" ? field.relation_field : undefined,
      domain: withCompanyDomain(
        field,
        ownDomain?.(env.browse(field.model, [])) ??
          evaluateArgument(env, field, "domain") ??
          field.domain ??
          [],
      ),
      context: field.context ?? {},
      allow_hierachy_operators: comodel.fields.has(comodel.parentName),
    };
  }
  if (type === "char") return { translate, size: field.size, trim: field.trim ?? true };
  if (type === "text") return { translate };
  if (type === "selection" || type === "reference") return { selection: choicesOf(env, field) };
  if (type === "binary") return { attachment: field.attachment ?? true };
  if (type === "properties") {
    const [definition_record, definition_record_field] = (field.definition ?? "").split(".");
    return { definition_record, definition_record_field };
  }
  if (type !== "html")
    return {
      digits: digitsOf(env, field),
      currency_field: field.currency_field,
      model_field: field.model_field,
    };
  const sanitize = field.sanitize ?? true;
  return {
    translate,
    sanitize,
    sanitize_tags: true,
    sanitize_attributes: true,
    sanitize_style: false,
    strip_style: field.strip_style ?? false,
    strip_classes: field.strip_classes ?? false,
  };
}

function describeField(env: Env, field: Field): Values {
  const isColumn = isQueryable(field) && (field.type !== "binary" || field.attachment === false);
  return {
    name: field.name,
    type: field.type,
    string: env.translate(field.string),
    help: field.help && env.translate(field.help),
    required: field.required ?? false,
    readonly: field.readonly,
    store: field.store,
    related: field.related,
    depends: field.depends,
    groups: field.groups,
    searchable:
      field.searchable ??
      (isQueryable(field) || Boolean(field.search || field.searcher) || field.name === "display_name"),
    sortable: field.sortable ?? (isColumn && !isToMany(field)),
    groupable: field.groupable ?? (isColumn && field.type !== "one2many"),
    aggregator: (isColumn && field.aggregator) || undefined,
    change_default: field.change_default ?? false,
    company_dependent: field.company_dependent ?? false,
    default_export_compatible: false,
    exportable: true,
    manual: false,
    ...ofType(env, field),
  };
}

/** No names means every field, and no attributes every attribute. */
export function describeFields(
  env: Env,
  model: Model,
  names: string[],
  attributes: string[],
): Record<string, Values> {
  const isWanted = ([key, value]: [string, unknown]) =>
    value !== undefined && (!attributes.length || attributes.includes(key));
  const fields = readableFields(env, model).filter((field) => !names.length || names.includes(field.name));
  return Object.fromEntries(
    fields.map((field) => [
      field.name,
      Object.fromEntries(Object.entries(describeField(env, field)).filter(isWanted)),
    ]),
  );
}
