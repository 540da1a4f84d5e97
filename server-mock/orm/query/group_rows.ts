/** `_read_group`, which gives each group as a row of its keys and then its totals, with no labels or domains. */
import { parseDomain, type DomainTree } from "../../../formats/domain";
import { ORDERINGS } from "../../../formats/domain/match";
import { ValueError } from "../../errors";
import { entryOf } from "../../maps";
import { isTemporal } from "../../schema/field";
import type { Env } from "../recordset/env";
import type { Records } from "../recordset/records";
import { createAggregate, type Aggregate } from "./aggregates";
import { localTime } from "./date_parts";
import { splitRows, type Group } from "./group";
import { createGrouping, type Grouping } from "./group_keys";
import { byTerm, inTurn, parseOrder, valueOrder } from "./order";
import { matchingRows } from "./search";

export interface RowsQuery {
  domain: unknown;
  groupby: string[];
  aggregates: string[];
  having: unknown;
  offset: number;
  limit: number;
  order: string;
}

type Total = (group: Group) => unknown;

function aggregateFor({ env, _model: model }: Records, specification: string): Aggregate {
  if (specification === "__count") return (rows) => rows.length;
  const [, field, name] = /^(\w+):(\w+)$/.exec(specification) ?? [];
  if (!name) throw new ValueError(`${specification} is not an aggregate. Write field:sum, or __count.`);
  return createAggregate(env, model, field, name);
}

function totalFor(self: Records, specification: string): Total {
  const aggregate = aggregateFor(self, specification);
  const totals = new Map<Group, unknown>();
  return (group) => entryOf(totals, group, () => aggregate(group.rows));
}

function groupingFor({ env, _model: model }: Records, specification: string): Grouping {
  const grouping = createGrouping(env, model, specification);
  if (isTemporal(grouping.field) && !specification.includes(":"))
    throw new ValueError(`A date needs a period to be grouped by, such as ${specification}:month.`);
  return grouping;
}

function comparison(operator: string, wanted: unknown): (total: unknown) => boolean {
  if (operator === "in" || operator === "not in")
    return (total) => [wanted].flat().includes(total) === (operator === "in");
  if (operator === "=" || operator === "!=") return (total) => (total === wanted) === (operator === "=");
  const holds = ORDERINGS[operator];
  if (!holds) throw new ValueError(`A total cannot be compared by ${operator}.`);
  return (total) => holds(total as number, wanted as number);
}

function havingTest(self: Records, tree: DomainTree): (group: Group) => boolean {
  if (tree.type === "leaf") {
    const total = totalFor(self, tree.path);
    const holds = comparison(tree.operator, tree.value);
    return (group) => total(group) !== null && holds(total(group));
  }
  if (tree.type === "not") {
    const test = havingTest(self, tree.child);
    return (group) => !test(group);
  }
  const tests = tree.children.map((child) => havingTest(self, child));
  return (group) =>
    tree.type === "and" ? tests.every((test) => test(group)) : tests.some((test) => test(group));
}

/** The start of a period is given on the user's clock. */
function shownKey(env: Env, { field, periodOf }: Grouping, key: unknown): unknown {
  const isTime = key !== null && periodOf && field.type === "datetime";
  return isTime ? localTime(env, field, key).toFormat("yyyy-MM-dd HH:mm:ss") : key;
}

export function readGroupRows(self: Records, query: RowsQuery): unknown[][] {
  const { env, _model: model } = self;
  const groupings = query.groupby.map((specification) => groupingFor(self, specification));
  const totals = query.aggregates.map((specification) => totalFor(self, specification));
  // Only an order that is asked for follows a many2one into its own model's order.
  const asked = parseOrder(query.order);
  const comparators = [...asked, ...parseOrder(query.groupby.join())].map((term) => {
    const index = query.groupby.indexOf(term.name);
    if (index < 0) return byTerm(term, totalFor(self, term.name));
    const compare = asked.includes(term) ? valueOrder(env, groupings[index].field) : undefined;
    return byTerm<Group>(term, (group) => group.keys[index], compare);
  });
  return splitRows(matchingRows(env, model, query.domain), groupings)
    .filter(havingTest(self, parseDomain(query.having ?? [])))
    .sort(inTurn(comparators))
    .slice(query.offset, query.limit ? query.offset + query.limit : undefined)
    .map((group) => [
      ...group.keys.map((key, index) => shownKey(env, groupings[index], key)),
      ...totals.map((total) => total(group)),
    ]);
}
