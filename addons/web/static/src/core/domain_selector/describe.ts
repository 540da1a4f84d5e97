import type { Domain } from "@tyto/formats/domain";
import { _t } from "../l10n/translation";
import { evaluate } from "../py_js/py";
import { domainFromTree, treeFromDomain, type Tree } from "../tree_editor/condition_tree";
import { describeTree, makeGetFieldDef, type Lookups } from "../tree_editor/utils";

export const WITH_ARCHIVED = `[("active", "in", [True, False])]`;

/** The conditions that a tree joins with "and". Any other tree is a single part. */
export function partsOf(tree: Tree): Tree[] {
  return tree.type === "connector" && tree.value === "&" && !tree.negate ? tree.children : [tree];
}

/** Describes each part of a domain in words. A part that is Python code is given as it is written. */
export async function describeParts(
  services: Lookups,
  model: string,
  domain: Domain | string,
): Promise<{ description: string; domain: Domain | string }[]> {
  const getFieldDef = await makeGetFieldDef(services.field, model, treeFromDomain(domain));
  const parts = partsOf(treeFromDomain(domain, { getFieldDef }));
  return Promise.all(
    parts.map(async (part) => ({
      description:
        domainFromTree(part) === WITH_ARCHIVED
          ? _t("Archived too").toString()
          : await describeTree(services, model, part),
      domain: typeof domain === "string" ? domainFromTree(part) : evaluate<Domain>(domainFromTree(part)),
    })),
  );
}
