import type { Domain } from "@tyto/formats/domain";
import { evaluate } from "../py_js/py";
import { domainFromTree, treeFromDomain } from "../tree_editor/condition_tree";
import { describeTree, makeGetFieldDef, type Lookups } from "../tree_editor/utils";

/** The parts that a domain joins with "and", each in words. */
export async function describeParts(
  services: Lookups,
  model: string,
  domain: Domain,
): Promise<{ description: string; domain: Domain }[]> {
  const getFieldDef = await makeGetFieldDef(services.field, model, treeFromDomain(domain));
  const root = treeFromDomain(domain, { getFieldDef });
  const parts = root.type === "connector" && root.value === "&" && !root.negate ? root.children : [root];
  return Promise.all(
    parts.map(async (part) => ({
      description: await describeTree(services, model, part),
      domain: evaluate<Domain>(domainFromTree(part)),
    })),
  );
}
