import type { AnyNode, CallExpression } from "acorn";
import { simple as walk } from "acorn-walk";
import { nearest } from "../../../formats/nearest";
import type { Schema } from "../../../server-mock/schema/schema";
import { isTestFile } from "../../base/project/locate";
import { installProject } from "../backend";
import { diagnose, softened } from "../../base/diagnostics/diagnose";
import { dottedName, stringOf } from "../scripts/analyse";
import { weighName } from "./certainty";
import type { Module } from "./code/module";
import type { Context } from "./context";
import { checkView } from "./views";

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

function checkOrmCall({ plan, report }: Context, schema: Schema, module: Module, call: CallExpression): void {
  const signature = SIGNATURES.get(
    /(?:^|\.)orm(?:Service)?(?:\.silent)?\.(\w+)$/.exec(dottedName(call.callee) ?? "")?.[1] ?? "",
  );
  const [first, ...rest] = call.arguments;
  const name = stringOf(first);
  if (!signature || !name) return;
  const model = schema.models.get(name);
  if (!model) {
    const finding = diagnose(
      "orm_model_unknown",
      module.locate(first),
      name,
      nearest(name, schema.models.keys()),
    );
    const isOwnFamily = [...schema.models.values()].some(
      (other) => !schema.isPartial(other) && other.name.split(".")[0] === name.split(".")[0],
    );
    return report(isOwnFamily ? finding : weighName(plan.project, finding, name, schema.models.keys()));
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
      nearest(field, model.fields.keys()),
    );
    report(softened(finding, schema.isPartial(model)));
  }
}

/** Installs the project, which reports on its Python, data and mocks, then holds views and `orm` calls against it. */
export async function checkAgainstModels(
  context: Context,
  scripts: Module[],
  { mocks }: { mocks: string[] },
): Promise<void> {
  const server = await installProject(context.plan.project, { mocks }, context.report);
  const { schema } = server.db;
  for (const { model, arch } of server.views())
    if (context.touches(arch)) checkView(context, schema, model, arch);
  for (const module of scripts.filter(({ tree, source }) => tree && !isTestFile(source.file))) {
    walk(module.tree!, { CallExpression: (call) => checkOrmCall(context, schema, module, call) });
  }
}
