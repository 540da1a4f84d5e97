import { andDomains, orDomains, type Domain } from "@tyto/formats/domain";
import { evaluate, toPlain } from "@tyto/formats/python";
import { DateTime } from "luxon";
import { _t } from "@web/core/l10n/translation";
import type { Values } from "@web/core/utils/props";
import { FACET_ICONS } from "@web/search/utils/misc";
import type { ActiveItem, Facet, QueryGroup } from "./search_types";
import { chosenRanges, getIntervalOptions, rangesDomain, rankInterval } from "./utils/dates";

/** A domain as an arch, an action or an addon gives it: Python source, a list, or a `Domain`. */
export function toDomainList(domain: unknown, scope: Values): Domain {
  if (typeof domain === "string") return domain.trim() ? (toPlain(evaluate(domain, scope)) as Domain) : [];
  if (!domain || Array.isArray(domain)) return (domain || []) as Domain;
  return (domain as { toList(scope: Values): Domain }).toList(scope);
}

const periodsOf = ({ elements }: ActiveItem): string[] =>
  elements.flatMap(({ generatorId }) => generatorId ?? []);

const customOptionsOf = (active: ActiveItem) =>
  active.item.customOptions?.filter(({ id }) => periodsOf(active).includes(id)) ?? [];

const valuesOf = ({ elements }: ActiveItem) =>
  elements.flatMap(({ autocompleteValue }) => autocompleteValue ?? []);

export function domainOf(active: ActiveItem, scope: Values): Domain {
  const { type, domain, fieldName = "", fieldType = "", filterDomain } = active.item;
  if (type === "field") {
    const each = valuesOf(active).map(({ label, operator, value }): Domain => {
      return filterDomain
        ? toDomainList(filterDomain, { ...scope, self: label.trim(), raw_value: value })
        : [[fieldName, operator, value]];
    });
    return orDomains(...each);
  }
  if (type !== "dateFilter") return toDomainList(domain, scope);
  const periods = rangesDomain(chosenRanges(DateTime.local(), periodsOf(active)), fieldName, fieldType);
  const custom = customOptionsOf(active).map((option) => toDomainList(option.domain, scope));
  return andDomains(orDomains(periods, ...custom), toDomainList(domain, scope));
}

export function contextOf(active: ActiveItem, scope: Values): Values {
  const { context } = active.item;
  if (typeof context !== "string") return context ?? {};
  const self = valuesOf(active).map(({ value }) => value);
  return toPlain(evaluate(context || "{}", { ...scope, self })) as Values;
}

function intervalsOf({ elements }: ActiveItem): string[] {
  return elements
    .flatMap(({ intervalId }) => intervalId ?? [])
    .sort((a, b) => rankInterval(a) - rankInterval(b));
}

export function groupBysOf(active: ActiveItem): string[] {
  const { type, fieldName = "", groupBys = [] } = active.item;
  if (type === "dateGroupBy") return intervalsOf(active).map((interval) => `${fieldName}:${interval}`);
  return type === "groupBy" ? [fieldName] : groupBys;
}

function labelsOf(active: ActiveItem): string[] {
  const { type, description } = active.item;
  if (type === "field") return valuesOf(active).map(({ label }) => label);
  const details =
    type === "dateGroupBy"
      ? getIntervalOptions().filter(({ id }) => intervalsOf(active).includes(id))
      : [...chosenRanges(DateTime.local(), periodsOf(active)), ...customOptionsOf(active)];
  return details.length ? details.map((detail) => `${description}: ${detail.description}`) : [description];
}

const FACET_TYPES = {
  field: "field",
  filter: "filter",
  dateFilter: "filter",
  groupBy: "groupBy",
  dateGroupBy: "groupBy",
  favorite: "favorite",
} as const;

export function facetOf({ id, activeItems }: QueryGroup): Facet {
  const [{ item }] = activeItems;
  const type = FACET_TYPES[item.type];
  return {
    groupId: id,
    type,
    title: type === "field" ? item.description : undefined,
    icon: FACET_ICONS[type],
    values: activeItems.flatMap(labelsOf),
    separator: type === "groupBy" ? ">" : _t("or"),
  };
}
