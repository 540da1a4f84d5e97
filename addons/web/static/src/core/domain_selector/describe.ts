import type { Domain } from "@tyto/formats/domain";
import type { Services } from "@web/services";
import { deserializeDate, deserializeDateTime, formatDate, formatDateTime } from "../l10n/dates";
import { _t } from "../l10n/translation";
import { domainOf, isBranch, operatorLabel, rulesOf, type Condition, type Rule } from "./rules";

type Lookups = Pick<Services, "field" | "orm">;

async function describeCondition(
  { field: fields, orm }: Lookups,
  model: string,
  { path, operator, value }: Condition,
): Promise<string> {
  const { names, modelsInfo } = await fields.loadPath(model, path);
  const steps = names.map((name, i) => modelsInfo[i]?.fieldDefs[name]);
  const field = steps.at(-1);
  const start = `${steps.map((step, i) => step?.string ?? names[i]).join(" › ")} ${operatorLabel(operator)}`;
  if (operator.endsWith("set")) return start;
  const values: unknown[] = [value].flat();
  if (field?.relation && values.every((id) => typeof id === "number")) {
    const records = await orm.read(field.relation, values, ["display_name"]);
    return `${start} ${records.map((record) => record.display_name).join(", ")}`;
  }
  const show = (one: unknown): string => {
    if (field?.type === "date") return formatDate(deserializeDate(String(one)));
    if (field?.type === "datetime") return formatDateTime(deserializeDateTime(String(one)));
    return field?.selection?.find(([key]) => key === one)?.[1] ?? String(one);
  };
  return `${start} ${values.map(show).join(", ")}`;
}

async function describe(services: Lookups, model: string, rule: Rule, isNested = false): Promise<string> {
  if (!isBranch(rule)) return describeCondition(services, model, rule);
  const parts = await Promise.all(rule.children.map((child) => describe(services, model, child, true)));
  const joined = parts.join(` ${rule.connector === "&" ? _t("and") : _t("or")} `);
  return rule.isNegated ? _t("not (%s)", joined) : isNested && parts.length > 1 ? `(${joined})` : joined;
}

/** The parts that a domain joins with "and", each in words. */
export function describeParts(
  services: Lookups,
  model: string,
  domain: Domain,
): Promise<{ description: string; domain: Domain }[]> {
  const root = rulesOf(domain);
  const parts = (root.connector === "&" && !root.isNegated) || !root.children.length ? root.children : [root];
  return Promise.all(
    parts.map(async (rule) => ({
      description: await describe(services, model, rule),
      domain: domainOf(rule),
    })),
  );
}
