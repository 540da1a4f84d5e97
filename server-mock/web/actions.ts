import { evaluate, isDict } from "../../formats/python";
import type { Values } from "../data";
import { ServerError, toServerError } from "../errors";
import { asList, asText, asValues, commaList } from "../narrow";
import { isAnswered } from "../orm/recordset/call";
import type { Env } from "../orm/recordset/env";
import { fromPython, scopeWith } from "../orm/recordset/python";
import type { Recordset } from "../orm/recordset/records";
import type { Database } from "../orm/storage/database";
import { whenSettled } from "../orm/storage/open_call";
import { findXmlId, xmlIdOf } from "../orm/storage/xml_ids";
import { viewType } from "../version";
import type { Endpoints } from "./endpoint";

/** The fields that the client is sent of every action, and of each type. */
const COMMON = [
  "name",
  "type",
  "path",
  "help",
  "binding_model_id",
  "binding_type",
  "binding_view_types",
  "display_name",
];
const SENT_FIELDS: Record<string, string[]> = {
  "ir.actions.act_window": [
    "view_id",
    "domain",
    "context",
    "res_id",
    "res_model",
    "target",
    "view_mode",
    "mobile_view_mode",
    "limit",
    "groups_id",
    "search_view_id",
    "filter",
  ],
  "ir.actions.client": ["tag", "target", "res_model", "context", "params"],
  "ir.actions.server": ["model_name", "groups_id"],
  "ir.actions.act_url": ["url", "target"],
  "ir.actions.report": ["report_name", "report_type", "report_file", "model"],
};

/** The key is an id, an XML id, or the action's `path`. */
function idOfAction(db: Database, key: string): number | undefined {
  if (/^\d+$/.test(key)) return Number(key);
  const named = key.includes(".") ? findXmlId(db, key) : undefined;
  if (named) return named.model.startsWith("ir.actions.") ? named.id : undefined;
  return Object.keys(SENT_FIELDS).flatMap((model) => [...db.table(model).idsWhere("path", key)])[0];
}

function findAction(env: Env, key: unknown): Recordset {
  const { db } = env;
  const text = String(key);
  const id = idOfAction(db, text);
  const type = db.row("ir.actions.actions", id)?.type;
  if (!type)
    throw new ServerError(
      "odoo.addons.web.controllers.action.MissingActionError",
      `There is no action ${text}.`,
    );
  return env.model(String(type)).browse(id);
}

/** The views named by `view_ids` come first, then the one of `view_id`, then the other modes. */
function viewsOf(action: Recordset): unknown[][] {
  const lines = action
    .get<Recordset>("view_ids")
    .map((line) => [line.get<Recordset>("view_id").id || false, viewType(line.get("view_mode"))]);
  const modes = commaList(action.get("view_mode"))
    .map(viewType)
    .filter((mode) => !lines.some(([, listed]) => listed === mode));
  const main = action.get<Recordset>("view_id");
  const first = modes.filter((mode) => mode === main.get("type"));
  return [
    ...lines,
    ...first.map((mode) => [main.id, mode]),
    ...modes.filter((mode) => !first.includes(mode)).map((mode) => [false, mode]),
  ];
}

/** An action by id, XML id or path, as the client gets it. */
export function loadAction(env: Env, key: unknown): Values {
  const action = findAction(env, key);
  const [values] = action.read([...COMMON, ...(SENT_FIELDS[action._name] ?? [])]);
  values.xml_id = xmlIdOf(env.db, action._name, action.id) ?? false;
  if (typeof values.params === "string")
    values.params = fromPython(evaluate(values.params, scopeWith(env, {})));
  if (action._name !== "ir.actions.act_window") return values;
  if (values.res_model) return { ...values, views: viewsOf(action), embedded_action_ids: [] };
  const message = `${values.xml_id} belongs to an addon that is not installed here.`;
  return {
    ...values,
    type: "ir.actions.client",
    tag: "display_notification",
    params: { message, type: "warning" },
  };
}

/** What a button or a server action gave, as an action that the client can run, or false. */
export function completeAction(result: unknown): Values | false {
  if (!isDict(result) || Symbol.iterator in result) return false;
  const action: Values = { type: "ir.actions.act_window_close", ...result };
  if (action.type !== "ir.actions.act_window" || asList(action.views).length) return action;
  const modes = commaList(asText(action.view_mode ?? "list,form"));
  const [view = false] = modes.length === 1 ? [action.view_id].flat() : [];
  return { ...action, views: modes.map((mode) => [view, viewType(mode)]) };
}

/** Writes the action's value to the field at the end of its path. */
function updateRecords(records: Recordset, action: Recordset): void {
  const steps = asText(action.get("update_path")).split(".");
  const name = steps.pop() as string;
  const targets = steps.length ? records.mapped<Recordset>(steps.join(".")) : records;
  const isFlag = targets._model.field(name).type === "boolean";
  targets.write({ [name]: isFlag ? action.get("update_boolean_value") === "true" : action.get("value") });
}

/** Runs a server action or a scheduled one, on the records that the context names as active. */
export function runServerAction(action: Recordset): unknown {
  const { env } = action;
  const xmlId = xmlIdOf(env.db, action._name, action.id) ?? String(action.id);
  const model = env.model(action.mapped<string[]>("model_id.model")[0] || "ir.actions.server");
  const isActive = env.context.active_model === model._name;
  const records = model.browse(isActive ? (env.context.active_ids ?? env.context.active_id) : []);
  const state = action.get("state");
  if (state === "multi") return action.get<Recordset>("child_ids").map(runServerAction).at(-1);
  if (state === "object_write") return updateRecords(records, action);
  // An addon's own type of action is a method with its name, for all the records or for one at a time.
  if (isAnswered(action, `_run_action_${state}_multi`)) return action.call(`_run_action_${state}_multi`);
  if (isAnswered(action, `_run_action_${state}`)) {
    const onEach = records.ids.map((id) => action.withContext({ active_id: id, active_ids: [id] }));
    return (onEach.length ? onEach : [action]).map((one) => one.call(`_run_action_${state}`)).at(-1);
  }
  const [run] = env.db.behaviour.find("serverActions", env.db, xmlId);
  return run(records, action);
}

function breadcrumb(env: Env, { action, model, resId }: Values): Values {
  try {
    const loaded = action ? loadAction(env, action) : {};
    const name = model ?? loaded.res_model;
    if (!resId || !name) return { display_name: loaded.display_name ?? null };
    return {
      display_name:
        resId === "new" ? env.translate("New") : env.model(asText(name)).browse(resId).get("display_name"),
    };
  } catch (error) {
    return { error: toServerError(error).message };
  }
}

export const actionEndpoints: Endpoints = {
  "/web/action/load": { run: ({ action_id }, { env }) => loadAction(env, action_id) },
  "/web/action/run": {
    run: ({ action_id }, { env }) => whenSettled(findAction(env, action_id).call("run"), completeAction),
  },
  "/web/action/load_breadcrumbs": {
    run: ({ actions }, { env }) => asList(actions).map((entry) => breadcrumb(env, asValues(entry))),
  },
};
