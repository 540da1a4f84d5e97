import { nearest } from "../../../formats/nearest";
import { parseExpression, PythonError } from "../../../formats/python";
import { locationOf, type Element } from "../../../formats/xml/parse";
import type { Model } from "../../../server-mock/schema/model";
import type { Schema } from "../../../server-mock/schema/schema";
import {
  fieldsInDomain,
  isExpressionAttribute,
  isInViewScope,
  namesUsedBy,
  ownElements,
  subviewsOf,
} from "../../../server-mock/views/walk";
import { asGap, diagnose, softened } from "../../base/diagnostics/diagnose";
import { slipFor, weighName } from "./certainty";
import type { Context } from "./context";

function checkField(
  context: Context,
  schema: Schema,
  model: Model,
  name: string,
  element: Element,
  attribute: string,
): void {
  if (model.fields.has(name) || model.isStandIn) return;
  const location = locationOf(element, attribute);
  const finding = diagnose(
    "view_field_unknown",
    location,
    name,
    model.name,
    nearest(name, model.fields.keys()),
  );
  context.report(softened(finding, schema.isPartial(model)));
}

function checkExpressions(context: Context, schema: Schema, model: Model, element: Element): void {
  for (const { name, value } of element.attributes) {
    try {
      // The loader has put ids in place of `%(xmlid)d` by now.
      if (isExpressionAttribute(name) && value.trim()) parseExpression(value);
    } catch (error) {
      if (!(error instanceof PythonError)) throw error;
      context.report(diagnose("view_expression", locationOf(element, name), name, error.message));
    }
  }
  // In a search view, names are the context's keys and not the record's fields.
  const isSearch = element.ownerDocument?.documentElement?.tagName === "search";
  for (const { name, attribute } of isSearch ? [] : namesUsedBy(element)) {
    if (!isInViewScope(name)) checkField(context, schema, model, name, element, attribute);
  }
  const attribute = element.tagName === "filter" ? "domain" : "filter_domain";
  for (const name of fieldsInDomain(element.getAttribute(attribute) ?? ""))
    checkField(context, schema, model, name, element, attribute);
}

function checkRegistered(
  { registry, report, plan }: Context,
  element: Element,
  attribute: string,
  ...categories: string[]
): void {
  const name = element.getAttribute(attribute);
  if (!name) return;
  const registries = categories.map(registry);
  const keys = registries.flatMap((found) =>
    [...found.keys].map((key) => key.replace(/^(list|form|kanban)\./, "")),
  );
  if (keys.includes(name)) return;
  const finding = diagnose(
    "view_widget_unknown",
    locationOf(element, attribute),
    name,
    categories[0],
    nearest(name, keys),
  );
  const weighed = softened(
    weighName(plan.project, finding, name, keys),
    registries.some(({ isOpen }) => isOpen),
  );
  report(weighed.severity === "warning" && !slipFor(name, keys) ? asGap(weighed) : weighed);
}

/** The install has reported the unknown fields that a view shows. This adds its expressions and its widgets. */
export function checkView(
  context: Context,
  schema: Schema,
  modelName: string | undefined,
  arch: Element,
): void {
  const model = schema.models.get(modelName ?? "");
  if (!model) return;
  for (const element of ownElements(arch)) {
    const isField = element.tagName === "field";
    const relation = model.fields.get(element.getAttribute("name") ?? "")?.relation;
    for (const subview of isField ? subviewsOf(element) : []) checkView(context, schema, relation, subview);
    if (
      !context.isChecked(locationOf(element).file) &&
      ![...element.attributes].some(({ name }) => context.isChecked(locationOf(element, name).file))
    )
      continue;
    checkExpressions(context, schema, model, element);
    checkRegistered(context, element, "js_class", "views");
    if (isField) checkRegistered(context, element, "widget", "fields", "formatters");
    if (element.tagName === "widget")
      checkRegistered(context, element, "name", "view_widgets", "webComponents");
  }
}
