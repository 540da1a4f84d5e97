import { normalizeDomain, type Domain } from "../../formats/domain";
import { NEGATIONS } from "../../formats/domain/tree";
import type { Builtins } from "../behaviour/behaviour";
import type { Values } from "../data";
import { asCount, asList, asText, asTexts, asValues, pythonBoolean } from "../narrow";
import { nameFields } from "../orm/query/filter";
import { readGroup, splitRows, type GroupQuery } from "../orm/query/group";
import { createGrouping } from "../orm/query/group_keys";
import { readGroupRows } from "../orm/query/group_rows";
import { asFound, namesOf, readRecords } from "../orm/query/read";
import { matchingRows, pageOf, scanRows } from "../orm/query/search";
import { defaultDisplayName, readValue } from "../orm/query/values";
import { webRead } from "../orm/query/web_read";
import type { Recordset, SearchOptions } from "../orm/recordset/records";
import { toIds } from "../orm/storage/record_ids";
import { existingRow } from "../orm/storage/rows";
import { xmlIdOf } from "../orm/storage/xml_ids";
import type { Model } from "../schema/model";

export const asDomain = (value: unknown): Domain => asList(value) as Domain;

const pageOptions = ({ offset, limit, order }: Values): SearchOptions => ({
  offset: asCount(offset),
  limit: asCount(limit),
  order: asText(order),
});
const found = (self: Recordset, params: Values): Recordset =>
  asFound(self.search(asDomain(params.domain), pageOptions(params)));
const named = ({ env, _model, ids }: Recordset) => [...namesOf(env, _model, ids)];
const isOverridden = ({ env, _model }: Recordset, method: string): boolean =>
  env.db.behaviour.isOverridden(_model, method);

function searchIds(self: Recordset, params: Values): Recordset {
  return self.browse(toIds(self.call("_search", { domain: params.domain, ...pageOptions(params) })));
}

/** A search by name, as conditions on the fields that it looks in. */
function nameDomain(model: Model, operator: string, value: unknown): Domain {
  const conditions = nameFields(model).flatMap((path): Domain => (path ? [[path, operator, value]] : []));
  const joint = NEGATIONS.has(operator) ? "&" : "|";
  return [...conditions.slice(1).map(() => joint), ...conditions] as Domain;
}

function groupQuery(params: Values): GroupQuery {
  normalizeDomain(asDomain(params.domain));
  return {
    domain: asDomain(params.domain),
    fields: asTexts(params.fields),
    groupby: asTexts(params.groupby),
    offset: asCount(params.offset),
    limit: asCount(params.limit),
    orderby: asText(params.orderby),
    lazy: params.lazy !== false,
  };
}

function webSearchRead(self: Recordset, params: Values): Values {
  const { env, _model: model } = self;
  const options = pageOptions(params);
  // One pass gives the page and the count, unless an override has a say in the search.
  const hasOverride = ["search", "search_fetch", "_search"].some((method) => isOverridden(self, method));
  const rows = hasOverride ? undefined : scanRows(env, model, params.domain);
  const page = rows ? self.browse(pageOf(env, model, rows, options)) : found(self, params);
  const total = Math.min(
    rows?.length ?? self.search(asDomain(params.domain)).length,
    asCount(params.count_limit) || Infinity,
  );
  const length = page.length && Math.max(total, (options.offset ?? 0) + page.length);
  return { length, records: page.call("web_read", { specification: params.specification }) };
}

function readProgressBar({ env, _model: model }: Recordset, params: Values): Values {
  const bar = asValues(params.progress_bar);
  const grouping = createGrouping(env, model, asText(params.group_by));
  const field = model.field(asText(bar.field));
  const colourKeys = Array.isArray(bar.colors) ? bar.colors.map(String) : Object.keys(asValues(bar.colors));
  const entries = splitRows(matchingRows(env, model, params.domain), [grouping]).map(({ keys, rows }) => {
    const counts = new Map(colourKeys.map((key) => [key, 0]));
    for (const row of rows) {
      const key = String(readValue(env, field, row));
      if (counts.has(key)) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    const [value] = [grouping.describe(keys[0]).value].flat();
    // The groups' keys are written as Python would.
    const key = typeof value === "boolean" ? pythonBoolean(value) : value;
    return [key, Object.fromEntries(counts)];
  });
  return Object.fromEntries(entries);
}

const query = { onModel: true, needs: "read" } as const;

export const readingMethods: Builtins = {
  // Every search, count and grouping hears an override of this. While there is none they skip the call, and scan
  // the rows themselves: see `orm/query/overridden_search.ts`.
  _search: {
    onModel: true,
    required: ["domain"],
    optional: ["offset", "limit", "order"],
    run(self, params) {
      const { env, _model: model } = self;
      return self.browse(pageOf(env, model, scanRows(env, model, params.domain), pageOptions(params)));
    },
  },
  search: {
    ...query,
    required: ["domain"],
    optional: ["offset", "limit", "order"],
    run(self, params) {
      if (!isOverridden(self, "search_fetch")) return searchIds(self, params);
      return self.call("search_fetch", { domain: params.domain, field_names: [], ...pageOptions(params) });
    },
  },
  search_fetch: {
    ...query,
    required: ["domain", "field_names"],
    optional: ["offset", "limit", "order"],
    run: searchIds,
  },
  _search_display_name: {
    onModel: true,
    required: ["operator", "value"],
    run: (self, { operator, value }) => nameDomain(self._model, asText(operator), value),
  },
  search_count: {
    ...query,
    required: ["domain"],
    optional: ["limit"],
    run: (self, { domain, limit }) =>
      Math.min(matchingRows(self.env, self._model, domain).length, asCount(limit) || Infinity),
  },
  search_read: {
    ...query,
    optional: ["domain", "fields", "offset", "limit", "order", "load"],
    // `active_test` is meant for the search alone, so archived lines stay hidden in the values.
    run: (self, params) =>
      found(self, params)
        .withContext({ active_test: undefined })
        .call("read", { fields: params.fields, load: params.load }),
  },
  web_search_read: {
    ...query,
    required: ["domain", "specification"],
    optional: ["offset", "limit", "order", "count_limit"],
    run: webSearchRead,
  },
  name_search: {
    ...query,
    optional: ["name", "args", "operator", "limit", "domain"],
    run(self, { name = "", args, domain = args, operator = "ilike", limit = 100 }) {
      return named(self.browse(toIds(self.call("_name_search", { name, domain, operator, limit }))));
    },
  },
  // Odoo 17 has this step, and its addons override it.
  _name_search: {
    onModel: true,
    required: ["name"],
    optional: ["domain", "operator", "limit", "order"],
    run(self, { name, domain, operator = "ilike", ...page }) {
      const byName: Domain =
        name === "" && operator === "ilike" ? [] : [["display_name", asText(operator), name]];
      return self.search([...byName, ...asDomain(domain)], pageOptions(page));
    },
  },
  read_group: {
    ...query,
    required: ["domain", "fields", "groupby"],
    optional: ["offset", "limit", "orderby", "lazy"],
    run: (self, params) => readGroup(self, groupQuery(params)).groups,
  },
  _read_group: {
    ...query,
    required: ["domain"],
    optional: ["groupby", "aggregates", "having", "offset", "limit", "order"],
    run: (self, params) =>
      readGroupRows(self, {
        domain: params.domain,
        groupby: asTexts(params.groupby),
        aggregates: asTexts(params.aggregates),
        having: params.having,
        offset: asCount(params.offset),
        limit: asCount(params.limit),
        order: asText(params.order),
      }),
  },
  web_read_group: {
    ...query,
    required: ["domain", "fields", "groupby"],
    optional: ["limit", "offset", "orderby", "lazy"],
    run(self, params) {
      const answer = readGroup(self, groupQuery(params));
      return isOverridden(self, "read_group")
        ? { ...answer, groups: self.call("read_group", params) }
        : answer;
    },
  },
  read_progress_bar: { ...query, required: ["domain", "group_by", "progress_bar"], run: readProgressBar },
  read: {
    needs: "read",
    optional: ["fields", "load"],
    run: (self, { fields, load = "_classic_read" }) =>
      readRecords(self, asTexts(fields), load === "_classic_read"),
  },
  web_read: {
    needs: "read",
    required: ["specification"],
    run: (self, { specification }) => webRead(self, asValues(specification)),
  },
  _compute_display_name: {
    run(self) {
      const { env, _model: model } = self;
      for (const record of self)
        record.write({ display_name: defaultDisplayName(env, model, existingRow(env.db, model, record.id)) });
    },
  },
  name_get: { needs: "read", run: named },
  exists: { run: (self) => toIds(self.exists()) },
  get_metadata: {
    run: (self) =>
      self.read(["create_uid", "create_date", "write_uid", "write_date"]).map((values) => {
        const xmlid = xmlIdOf(self.env.db, self._name, values.id as number) ?? false;
        return { ...values, xmlid, noupdate: false, xmlids: xmlid ? [{ xmlid, noupdate: false }] : [] };
      }),
  },
};
