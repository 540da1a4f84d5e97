import { own } from "../../../formats/python/values";
import type { Values } from "../../data";
import { asIds, asList, asText, asValues } from "../../narrow";
import { insertRecord, withoutAssignments, writeRecords } from "../../orm/mutation/write";
import { prefetch } from "../../orm/query/batch";
import { compileDomain } from "../../orm/query/filter";
import { guardFetch } from "../../orm/query/guard";
import { visibleIds } from "../../orm/query/lines";
import { sortIds } from "../../orm/query/order";
import { withSizes } from "../../orm/query/read";
import { choicesOf, readValue } from "../../orm/query/values";
import { callMethod } from "../../orm/recordset/call";
import type { Env } from "../../orm/recordset/env";
import type { Recordset } from "../../orm/recordset/records";
import { existingRow, linkedIds } from "../../orm/storage/rows";
import { isToMany, type Field } from "../../schema/field";
import { isManaged, type Model } from "../../schema/model";
import type { WireId } from "../wire";
import type { Requests } from ".";
import { asRecords } from "./narrow";

/** As on Odoo, the lines of an unsaved record are unsaved too, and so are its delegates, and a parent that is edited with it. */
function idsForPython({ mode: { draft } }: Env, field: Field, ids: number[]): WireId[] {
  if (!draft) return ids;
  const comodel = field.comodel as Model;
  if (field.holder) for (const id of ids) draft.add(comodel, id);
  const isDelegate = Object.values(field.model.inherits).includes(field.name);
  return ids.map((id) =>
    id > 0 && (isToMany(field) || isDelegate || draft.has(comodel, id)) ? String(id) : id,
  );
}

function valueOf({ env, _model: model }: Recordset, field: Field, id: number): unknown {
  const row = existingRow(env.db, model, id);
  if (field.comodel) return idsForPython(env, field, visibleIds(env, field, row));
  return withSizes(env, field, [readValue(env, field, row)])[0];
}

/** Any other default of an unsaved record waits until it is read. */
function withDefaultLines(self: Recordset, values: Values): Values {
  const missing = [...self._model.fields.values()].filter(
    (field) => isToMany(field) && !(field.name in values),
  );
  return { ...self.call<Values>("default_get", { fields_list: missing.map(({ name }) => name) }), ...values };
}

function realEnv(env: Env): Env {
  return env.mode.draft ? env.withMode({ draft: undefined }) : env;
}

export const recordRequests: Requests = {
  /** One field of each record. `others` are those that will be asked for next, and so are computed along. */
  get(_, given, name, others) {
    const records = asRecords(given);
    const field = records._model.field(asText(name));
    records.env.refresh(records._model);
    guardFetch(records, field);
    prefetch(records.env, field, [...records.ids, ...asIds(others)]);
    return records.ids.map((id) => valueOf(records, field, id));
  },

  /** False if the assignment is a write, which Python must then make, so that its overrides hear it. */
  assign(_, given, name, value) {
    const records = asRecords(given);
    const rest = withoutAssignments(records, { [asText(name)]: value });
    if (!Object.keys(rest).length) return true;
    if (records.env.mode.draft) writeRecords(records, rest);
    return records.env.mode.draft !== undefined;
  },

  /** A method as TypeScript answers it: from the top of the seam, or from below Python. */
  call({ below }, given, method, args, kwargs, isFromTop) {
    const records = asRecords(given);
    const name = asText(method);
    const { env, _model: model } = records;
    const chain = (isFromTop ? env.db.behaviour : below).methods(model, name);
    const call = (self: Recordset) => callMethod(self, name, asList(args), asValues(kwargs), chain);
    const isOnModel = own(below.builtins, name)?.onModel;
    const result = isOnModel
      ? env.db.showing(undefined, () => call(realEnv(env).browse(model, [])))
      : call(records);
    if (result instanceof Promise)
      throw new Error(`The mock of ${model.name}.${name} is async, and Python cannot wait.`);
    return result;
  },

  /** Adds an unsaved record, or starts to edit the saved one `origin`. */
  new({ scene }, given, values, origin) {
    const { env, _model: model } = asRecords(given);
    const { draft } = scene;
    const records = env.withMode({ draft }).browse(model, asIds(origin));
    return env.db.showing(draft, () => {
      if (!records.length) return insertRecord(records, withDefaultLines(records, asValues(values)));
      draft.add(model, records.id);
      writeRecords(records, asValues(values));
      return String(records.id);
    });
  },

  /** The fields to which an unsaved record has a value of its own. */
  given_names(_, given) {
    const { env, _model: model, id } = asRecords(given);
    const row = existingRow(env.db, model, id);
    const hasValue = (field: Field) =>
      isToMany(field) ? linkedIds(env.db, field, id).length : field.name in row;
    const fields = [...model.fields.values()].filter((field) => !isManaged(field) && hasValue(field));
    return fields.map(({ name }) => name);
  },

  exists: (_, given) => asRecords(given).exists().ids,

  sort(_, given, order) {
    const { env, _model: model, ids } = asRecords(given);
    return sortIds(env, model, ids, asText(order));
  },

  /** The places of the records that meet the domain, whether or not they are archived or saved. */
  matching(_, given, domain) {
    const { env, _model: model, ids } = asRecords(given);
    const test = compileDomain(env.sudo().withContext({ active_test: false }), model, domain);
    return ids.flatMap((id, index) => (test(existingRow(env.db, model, id)) ? index : []));
  },

  choices(_, given, name) {
    const { env, _model: model } = asRecords(given);
    return choicesOf(env, model.field(asText(name)));
  },
};
