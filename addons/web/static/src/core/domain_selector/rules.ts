import { combineDomains, notDomain, parseDomain, type Domain, type DomainTree } from "@tyto/formats/domain";
import type { FieldDefinition } from "@web/model/types";
import { _t } from "../l10n/translation";

export interface Condition {
  path: string;
  operator: string;
  value: unknown;
}

export interface Branch {
  connector: "&" | "|";
  isNegated?: boolean;
  children: Rule[];
}

export type Rule = Condition | Branch;

export const isBranch = (rule: Rule): rule is Branch => "children" in rule;

function ruleOf(tree: DomainTree): Rule {
  if (tree.type === "not") return { connector: "&", isNegated: true, children: [ruleOf(tree.child)] };
  if (tree.type !== "leaf")
    return { connector: tree.type === "and" ? "&" : "|", children: tree.children.map(ruleOf) };
  const { path, operator, value } = tree;
  if (value !== false || !["=", "!="].includes(operator)) return { path, operator, value };
  return { path, value, operator: operator === "=" ? "not_set" : "set" };
}

export function rulesOf(domain: unknown, defaultConnector: Branch["connector"] = "&"): Branch {
  const rule = Array.isArray(domain) && !domain.length ? undefined : ruleOf(parseDomain(domain));
  return rule && isBranch(rule) ? rule : { connector: defaultConnector, children: rule ? [rule] : [] };
}

export function domainOf(rule: Rule): Domain {
  if (!isBranch(rule)) {
    const { path, operator, value } = rule;
    return [
      operator.endsWith("set") ? [path, operator === "set" ? "!=" : "=", false] : [path, operator, value],
    ];
  }
  const joined = combineDomains(rule.connector, rule.children.map(domainOf));
  return rule.isNegated ? notDomain(joined) : joined;
}

export function operatorLabel(operator: string): string {
  const labels: Record<string, string> = {
    "=": _t("is"),
    "!=": _t("is not"),
    ilike: _t("contains"),
    "not ilike": _t("does not contain"),
    in: _t("is in"),
    "not in": _t("is not in"),
    child_of: _t("is within"),
    set: _t("is set"),
    not_set: _t("is not set"),
  };
  return Object.hasOwn(labels, operator) ? labels[operator] : operator;
}

export const isNumberField = (field?: FieldDefinition): boolean =>
  ["integer", "float", "monetary"].includes(field?.type ?? "");

export function operatorsFor(field: FieldDefinition | undefined): string[] {
  const presence = ["set", "not_set"];
  if (field?.type === "boolean" || field?.type === "binary") return presence;
  if (field?.type === "selection") return ["=", "!=", ...presence];
  if (isNumberField(field) || field?.type.startsWith("date"))
    return ["=", "!=", ">", ">=", "<", "<=", ...presence];
  return ["ilike", "not ilike", "=", "!=", ...presence];
}
