import type { AnyNode, CallExpression } from "acorn";
import { simple as walk } from "acorn-walk";
import { nearest } from "../../../formats/nearest";
import { isTestFile } from "../../base/project/locate";
import { diagnose, softened } from "../../base/diagnostics/diagnose";
import type { Survey } from "../backend/survey";
import { dottedName, stringOf } from "../scripts/analyse";
import { weighName } from "./certainty";
import type { Module } from "./code/module";
import type { Context } from "./context";

type Argument = "domain" | "fields" | "values" | "ids";

/** What the arguments after the model are, for each method of the `orm` service. */
const SIGNATURES = new Map<string, Argument[]>([
  ["searchRead", ["domain", "fields"]],
  ["search", ["domain"]],
  ["searchCount", ["domain"]],
  ["webSearchRead", ["domain"]],
  ["readGroup", ["domain", "fields", "fields"]],
  ["webReadGroup", ["domain", "fields", "fields"]],
  ["read", ["ids", "fields"]],
  ["create", ["values"]],
  ["write", ["ids", "values"]],
  ["webSave", ["ids", "values"]],
  ["webRead", []],
  ["unlink", []],
  ["call", []],
]);

const itemsOf = (node: AnyNode | null | undefined): AnyNode[] =>
  node?.type === "ArrayExpression" ? node.elements.filter((item) => item !== null) : [];

/** The nodes that name a field. */
function namesIn(kind: Argument, node: AnyNode | undefined): AnyNode[] {
  if (kind === "domain")
    return itemsOf(node).flatMap((leaf) =>
      itemsOf(leaf)
        .slice(0, 1)
        .filter((first) => stringOf(first)),
    );
  if (kind === "fields") return itemsOf(node).filter((item) => stringOf(item));
  if (kind === "ids" || !node) return [];
  return [node, ...itemsOf(node)].flatMap((values) =>
    values.type === "ObjectExpression"
      ? values.properties.flatMap((part) => (part.type === "Property" && !part.computed ? [part.key] : []))
      : [],
  );
}

function checkOrmCall(
  { plan, report }: Context,
  { models }: Survey,
  module: Module,
  call: CallExpression,
): void {
  const method = /(?:^|\.)orm(?:Service)?(?:\.silent)?\.(\w+)$/.exec(dottedName(call.callee) ?? "")?.[1];
  const signature = SIGNATURES.get(method ?? "");
  const [first, ...rest] = call.arguments;
  const name = stringOf(first);
  if (!signature || !name) return;
  const model = models.get(name);
  if (!model) {
    const finding = diagnose("orm_model_unknown", module.locate(first), name, nearest(name, models.keys()));
    // If `shop.order` is known whole, no absent addon is likely to define `shop.ordre`.
    const isOwnFamily = [...models.values()].some(
      (other) => !other.isPartial && other.name.split(".")[0] === name.split(".")[0],
    );
    return report(isOwnFamily ? finding : weighName(plan.project, finding, name, models.keys()));
  }
  for (const node of signature.flatMap((kind, i) => namesIn(kind, rest[i]))) {
    // An aggregate may be written `total:sum(amount)`, and a path only starts on this model.
    const field = (stringOf(node) ?? dottedName(node) ?? "").replace(/^.*\((.*)\)$/, "$1").split(/[.:]/)[0];
    if (field === "__count" || model.fields.has(field) || model.isStandIn) continue;
    const finding = diagnose(
      "orm_field_unknown",
      module.locate(node),
      field,
      name,
      nearest(field, model.fields),
    );
    report(softened(finding, model.isPartial));
  }
}

/** Holds the models and fields that a script's `orm` calls name against those that are installed. */
export function checkOrmCalls(context: Context, survey: Survey, module: Module): void {
  if (!module.tree || isTestFile(module.source.file)) return;
  walk(module.tree, { CallExpression: (call) => checkOrmCall(context, survey, module, call) });
}
