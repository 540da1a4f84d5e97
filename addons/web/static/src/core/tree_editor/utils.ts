import type { Services } from "@web/services";
import { _t } from "../l10n/translation";
import { loadSteps } from "../model_field_selector/utils";
import { useService } from "../utils/hooks";
import { getOperatorLabel } from "./tree_editor_operator_editor";
import { getValueEditorInfo } from "./tree_editor_value_editors";
import { conditionsOf, isTree, type Condition, type GetFieldDef, type Tree, type Value } from "./tree_nodes";

export type Lookups = Pick<Services, "field" | "name">;

function pathsOf(tree: Tree): Value[] {
  return conditionsOf(tree).flatMap(({ path, value }) => [
    path,
    ...(isTree(value) ? pathsOf(value).map((rest) => `${path}.${rest}`) : []),
  ]);
}

/** Loads the fields that a tree names, to be looked up by path from then on. */
export async function makeGetFieldDef(
  fields: Lookups["field"],
  resModel: string,
  tree: Tree,
  morePaths: string[] = [],
): Promise<GetFieldDef> {
  const load = async (path: Value) =>
    [path, (await loadSteps(fields, resModel, path)).at(-1)?.fieldDef] as const;
  const byPath = new Map(await Promise.all([...pathsOf(tree), ...morePaths].map(load)));
  return (path) => byPath.get(path) ?? null;
}

export function useMakeGetFieldDef(fields = useService("field")) {
  return (resModel: string, tree: Tree, morePaths?: string[]) =>
    makeGetFieldDef(fields, resModel, tree, morePaths);
}

export interface ConditionDescription {
  path: string;
  operator: string;
  value: string;
}

export async function describeCondition(
  services: Lookups,
  resModel: string,
  { path, operator, value, negate }: Condition,
): Promise<ConditionDescription> {
  const steps = await loadSteps(services.field, resModel, path);
  const field = steps.at(-1)?.fieldDef;
  const { component, stringify } = getValueEditorInfo(field, operator);
  const describeValue = async (): Promise<string> => {
    if (isTree(value)) return `(${await describeTree(services, field?.relation ?? resModel, value)})`;
    if (!component) return "";
    if (!field?.relation) return stringify(value);
    const items: Value[] = Array.isArray(value) ? value : [value];
    const ids = items.filter((item) => typeof item === "number");
    const names = await services.name.loadDisplayNames(field.relation, ids);
    const named = items.map((item) => (typeof item === "number" ? names[item] : undefined));
    return named.map((name, i) => (typeof name === "string" ? name : stringify(items[i]))).join(", ");
  };
  return {
    path: steps.map(({ label }) => label).join(" › "),
    operator: getOperatorLabel(operator, negate),
    value: await describeValue(),
  };
}

/** A tree in words. */
export async function describeTree(
  services: Lookups,
  resModel: string,
  tree: Tree,
  isNested = false,
): Promise<string> {
  if (tree.type === "condition")
    return Object.values(await describeCondition(services, resModel, tree))
      .join(" ")
      .trimEnd();
  const parts = await Promise.all(
    tree.children.map((child) => describeTree(services, resModel, child, true)),
  );
  const joined = parts.join(` ${tree.value === "&" ? _t("and") : _t("or")} `) || _t("all records");
  if (tree.negate) return _t("not (%s)", joined);
  return isNested && parts.length > 1 ? `(${joined})` : joined;
}

export function useGetTreeDescription(field = useService("field"), name = useService("name")) {
  return (resModel: string, tree: Tree) => describeTree({ field, name }, resModel, tree);
}
