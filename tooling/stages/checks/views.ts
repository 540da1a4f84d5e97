import type { Location } from "../../../formats/diagnostic";
import { nearest } from "../../../formats/nearest";
import { parseExpression, PythonError } from "../../../formats/python";
import { isExpressionAttribute, isInViewScope } from "../../../server-mock/views/walk";
import { asGap, diagnose, softened } from "../../base/diagnostics/diagnose";
import type { Survey, SurveyedElement, SurveyedModel } from "../backend/survey";
import { slipFor, weighName } from "./certainty";
import type { Context } from "./context";

function checkField({ report }: Context, model: SurveyedModel, name: string, location: Location): void {
  if (model.fields.has(name) || model.isStandIn) return;
  const finding = diagnose("view_field_unknown", location, name, model.name, nearest(name, model.fields));
  report(softened(finding, model.isPartial));
}

function checkExpressions(context: Context, model: SurveyedModel, element: SurveyedElement): void {
  for (const [name, { value, location }] of element.attributes) {
    try {
      // The loader has put ids in place of `%(xmlid)d` by now.
      if (isExpressionAttribute(name) && value.trim()) parseExpression(value);
    } catch (error) {
      if (!(error instanceof PythonError)) throw error;
      context.report(diagnose("view_expression", location, name, error.message));
    }
  }
  const namesOfFields = element.namesRead.filter(({ name }) => !isInViewScope(name));
  for (const { name, location } of [...namesOfFields, ...element.filteredFields])
    checkField(context, model, name, location);
}

/** Reports an attribute whose value is a key in none of these categories of the registry. */
function checkRegistered(
  { registry, report, plan }: Context,
  element: SurveyedElement,
  attribute: string,
  ...categories: string[]
): void {
  const written = element.attributes.get(attribute);
  if (!written?.value) return;
  const { value: name, location } = written;
  const registries = categories.map(registry);
  const keys = registries.flatMap((found) =>
    [...found.keys].map((key) => key.replace(/^(list|form|kanban)\./, "")),
  );
  if (keys.includes(name)) return;
  const finding = diagnose("view_widget_unknown", location, name, categories[0], nearest(name, keys));
  const weighed = softened(
    weighName(plan.project, finding, name, keys),
    registries.some(({ isOpen }) => isOpen),
  );
  report(weighed.severity === "warning" && !slipFor(name, keys) ? asGap(weighed) : weighed);
}

/** The install has reported the unknown fields that views show. This adds their expressions and their widgets. */
export function checkViews(context: Context, { models, viewElements }: Survey): void {
  for (const element of viewElements) {
    checkExpressions(context, models.get(element.model)!, element);
    checkRegistered(context, element, "js_class", "views");
    if (element.tag === "field") checkRegistered(context, element, "widget", "fields", "formatters");
    if (element.tag === "widget") checkRegistered(context, element, "name", "view_widgets", "webComponents");
  }
}
