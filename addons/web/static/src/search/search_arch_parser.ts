import { evaluate, evaluateCondition, freeNames } from "@tyto/formats/python";
import type { Values } from "@web/core/utils/props";
import { getAttributes, parseXML } from "@web/core/utils/xml";
import type { Fields } from "@web/model/types";
import type { SearchItem } from "./search_types";
import { DEFAULT_INTERVAL, DEFAULT_PERIOD, periodId } from "./utils/dates";
import { isDateType } from "./utils/group_by";

export type ParsedItem = Omit<SearchItem, "id" | "groupId" | "groupNumber">;

export interface SearchArch {
  /** The items, in the groups that separators make. */
  groups: ParsedItem[][];
  panel?: Element;
}

function groupByOf(context: string | undefined, scope: Values): string | undefined {
  if (!context?.includes("group_by")) return undefined;
  const unset = Object.fromEntries(freeNames(context).map((name) => [name, false]));
  const { group_by: groupBy } = evaluate(context, { ...unset, ...scope }) as Values;
  return [groupBy].flat().find((name) => typeof name === "string");
}

function parseFilter(node: Element, fields: Fields, scope: Values): ParsedItem {
  const { name, string, help, domain, context, date, default_period: periods } = getAttributes(node);
  const [groupedBy, interval] = groupByOf(context, scope)?.split(":") ?? [];
  const fieldName = groupedBy ?? date;
  const fieldType = fields[fieldName]?.type;
  const common = { name, description: string ?? fields[fieldName]?.string ?? help ?? name ?? "?" };
  if (groupedBy) {
    const type = isDateType(fieldType) ? "dateGroupBy" : "groupBy";
    return { ...common, type, fieldName, fieldType, defaultIntervalId: interval ?? DEFAULT_INTERVAL };
  }
  if (!date) return { ...common, type: "filter", domain, context };
  const customOptions = [...node.children].map(getAttributes).map((child) => ({
    id: `custom_${child.name}`,
    description: child.string ?? child.name,
    domain: child.domain,
  }));
  const defaultGeneratorIds = (periods ?? DEFAULT_PERIOD).split(",").map(periodId);
  return { ...common, type: "dateFilter", domain, fieldName, fieldType, defaultGeneratorIds, customOptions };
}

function parseField(node: Element, fields: Fields): ParsedItem {
  const { name, string, domain, context, operator, filter_domain: filterDomain } = getAttributes(node);
  if (!fields[name])
    throw new Error(`The search view has <field name="${name}">, and its model has no such field.`);
  const description = string ?? fields[name].string ?? name;
  return {
    type: "field",
    name,
    fieldName: name,
    fieldType: fields[name].type,
    description,
    domain,
    context,
    operator,
    filterDomain,
  };
}

export function parseSearchArch(arch: string, fields: Fields, scope: Values): SearchArch {
  const found: SearchArch = { groups: [[]] };
  const startGroup = (): unknown => found.groups.push([]);
  const visit = (node: Element): void => {
    if (node.tagName === "searchpanel") found.panel = node;
    if (node.tagName === "field" || node.tagName === "filter") {
      const item = node.tagName === "field" ? parseField(node, fields) : parseFilter(node, fields, scope);
      item.invisible = evaluateCondition(node.getAttribute("invisible") || "False", scope);
      const previous = found.groups.at(-1)!.at(-1);
      if (item.type === "field" || previous?.type === "field") startGroup();
      found.groups.at(-1)!.push(item);
    } else if (node.tagName !== "searchpanel") {
      startGroup();
      for (const child of node.children) visit(child);
      startGroup();
    }
  };
  visit(parseXML(arch));
  return { ...found, groups: found.groups.filter((group) => group.length) };
}
