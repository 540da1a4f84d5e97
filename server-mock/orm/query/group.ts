/**
 * `read_group`. The matching rows are split by their keys (`group_keys.ts`), the groups are sorted and paged, and
 * each is described with its totals (`aggregates.ts`) and the domain that finds its records.
 */
import { andDomains, type Domain } from "../../../formats/domain";
import { isDict } from "../../../formats/python";
import type { Values } from "../../data";
import { ValueError } from "../../errors";
import { asCount } from "../../narrow";
import type { Records } from "../recordset/records";
import { toColumn } from "../storage/convert";
import { isRecords } from "../storage/record_ids";
import type { Row } from "../storage/store";
import { createAggregate, parseAggregates, type Aggregate } from "./aggregates";
import { prefetch } from "./batch";
import { createGrouping, type Grouping } from "./group_keys";
import { byTerm, inTurn, parseOrder, valueOrder, type Comparator } from "./order";
import { matchingRows } from "./search";
import { choicesOf } from "./values";

export interface GroupQuery {
  domain: Domain;
  fields: string[];
  groupby: string[];
  offset: number;
  limit: number;
  orderby: string;
  lazy: boolean;
}

export interface Group {
  keys: unknown[];
  rows: Row[];
}

const MAX_FILLED_PERIODS = 10_000;

export function splitRows(rows: Row[], [grouping, ...rest]: Grouping[], keys: unknown[] = []): Group[] {
  if (!grouping) return [{ keys, rows }];
  const byKey = new Map<unknown, Row[]>();
  const add = (key: unknown, row: Row) => byKey.get(key)?.push(row) ?? byKey.set(key, [row]);
  for (const row of rows) {
    const key = grouping.keyOf(row);
    if (!Array.isArray(key)) add(key, row);
    else for (const id of key.length ? key : [null]) add(id, row);
  }
  return [...byKey].flatMap(([key, members]) => splitRows(members, rest, [...keys, key]));
}

function groupOrder(
  { env, _model: model }: Records,
  groupings: Grouping[],
  aggregates: Map<string, Aggregate>,
  orderby: string,
): Comparator<Group> {
  const terms = parseOrder([orderby, ...groupings.map((grouping) => grouping.name)].join());
  const comparators = terms.map((term) => {
    const index = groupings.findIndex(({ name, field }) => term.name === name || term.name === field.name);
    if (index >= 0)
      return byTerm<Group>(term, (group) => group.keys[index], valueOrder(env, groupings[index].field));
    if (term.name === "__count" || term.name === `${groupings[0]?.field.name}_count`)
      return byTerm<Group>(term, (group) => group.rows.length);
    const [name, chosen] = term.name.split(":");
    const aggregator = chosen ?? (aggregates.has(name) ? undefined : model.field(name).aggregator);
    const aggregate = aggregator ? createAggregate(env, model, name, aggregator) : aggregates.get(name);
    if (!aggregate)
      throw new ValueError(`Groups cannot be sorted by ${name}, which is neither grouped nor aggregated.`);
    const totals = new Map<Group, unknown>();
    return byTerm<Group>(
      term,
      (group) => totals.get(group) ?? totals.set(group, aggregate(group.rows)).get(group),
    );
  });
  return inTurn(comparators);
}

/** Adds the empty groups that `group_expand` asks for. Unless it is mocked, a method stands for "all of them". */
function expandGroups(
  self: Records,
  { field }: Grouping,
  groups: Group[],
  { domain, orderby }: GroupQuery,
): Group[] {
  const { env } = self;
  const method = field.group_expand;
  const present = groups.flatMap(({ keys }) => keys[0] ?? []);
  const comodel = field.comodel && env.model(field.comodel.name);
  const mocked = typeof method === "string" && env.db.behaviour.methods(self._model, method).length > 0;
  const [first = "values", second = "domain", order] =
    (mocked && self._model.methods.get(method)?.parameters) || [];
  const given: Values = { [first]: comodel?.browse(present) ?? present, [second]: domain };
  // Odoo 17 also passes an order.
  if (order) given[order] = field.comodel?.order ?? null;
  const wanted = mocked
    ? self.call(method, given)
    : (comodel?.search() ?? choicesOf(env, field).map(([key]) => key));
  let keys = isRecords(wanted)
    ? wanted.browse([...new Set([...wanted.ids, ...present])]).sorted().ids
    : (wanted as unknown[]);
  if (parseOrder(orderby).some((term) => term.name === field.name && term.descending))
    keys = keys.toReversed();
  const byKey = new Map<unknown, Group>(keys.map((key) => [key, { keys: [key], rows: [] }]));
  for (const group of groups) byKey.set(group.keys[0], group);
  return [...byKey.values()];
}

/** Adds an empty group for each period between the first and the last. */
function fillPeriods(
  { env }: Records,
  { field, periodOf }: Grouping,
  groups: Group[],
  width: number,
): Group[] {
  const options = isDict(env.context.fill_temporal) ? env.context.fill_temporal : {};
  const starts = groups.flatMap(({ keys }) => (keys[0] as string | null) ?? []).sort();
  const [from = starts[0], to = starts.at(-1) ?? from] = [options.fill_from, options.fill_to].map((bound) =>
    bound ? (toColumn(env, field, bound, {}) as string) : undefined,
  );
  if (!periodOf || !(from ?? to)) return groups;
  const known = new Set(starts);
  const filled = [...groups];
  let period = periodOf(from ?? to);
  for (
    let count = 0;
    period.from <= to || count < asCount(options.min_groups);
    count++, period = periodOf(period.to)
  ) {
    if (count > MAX_FILLED_PERIODS)
      throw new ValueError(`fill_temporal would add over ${MAX_FILLED_PERIODS} groups.`);
    if (!known.has(period.from))
      filled.push({ keys: [period.from, ...new Array(width - 1).fill(null)], rows: [] });
  }
  return filled.sort(byTerm({ name: "", descending: false, nullsFirst: false }, (group) => group.keys[0]));
}

/** `length` counts the groups before `offset` and `limit` apply. */
export function readGroup(self: Records, query: GroupQuery): { groups: Values[]; length: number } {
  const { env, _model: model } = self;
  const { domain, groupby, offset, limit, lazy } = query;
  const names = lazy ? groupby.slice(0, 1) : groupby;
  const groupings = names.map((name) => createGrouping(env, model, name));
  const aggregates = parseAggregates(env, model, query.fields, names);
  const [first] = groupings;
  const all = splitRows(matchingRows(env, model, domain), groupings).sort(
    groupOrder(self, groupings, aggregates, query.orderby),
  );
  let groups = all.slice(offset, limit ? offset + limit : undefined);
  const isWhole = groups.length === all.length;
  if (first?.periodOf && env.context.fill_temporal)
    groups = fillPeriods(self, first, groups, groupings.length);
  if (lazy && first?.field.group_expand && isWhole) groups = expandGroups(self, first, groups, query);

  groupings.forEach(({ field: { comodel } }, index) => {
    const ids = groups.flatMap(({ keys }) => (keys[index] as number | null) ?? []);
    if (comodel) prefetch(env.sudo(), comodel.field("display_name"), ids);
  });

  const describe = ({ keys, rows }: Group): Values => {
    const parts = groupings.map((grouping, index) => grouping.describe(keys[index]));
    const values: Values = Object.fromEntries(names.map((name, index) => [name, parts[index].value]));
    values[lazy && first ? `${first.field.name}_count` : "__count"] = rows.length;
    for (const [alias, aggregate] of aggregates)
      values[alias] = (rows.length || !first ? aggregate(rows) : null) ?? false;
    values.__domain = first
      ? parts.reduce((joined, part) => andDomains(joined, part.domain), domain)
      : domain;
    groupings.forEach(({ name, periodOf }, index) => {
      const period = keys[index] === null ? undefined : periodOf?.(keys[index] as string);
      if (periodOf)
        values.__range = {
          ...(values.__range as Values),
          [name]: period ? { from: period.from, to: period.to } : false,
        };
    });
    if (lazy && groupby.length > 1) values.__context = { group_by: groupby.slice(1) };
    const { comodel } = first?.field ?? {};
    if (lazy && first?.field.group_expand && comodel?.fields.has("fold"))
      values.__fold = Boolean(env.db.row(comodel, keys[0])?.fold);
    return values;
  };
  return { groups: groups.map(describe), length: isWhole ? groups.length : all.length };
}
