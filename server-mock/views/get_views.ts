/**
 * `get_views`: the archs that a screen needs, with the fields that they use. For each view:
 *
 *   1. `chooseView` finds its record, or `default_views.ts` makes an arch up.
 *   2. `arch.ts` applies the views that inherit from it, and an override of `_get_view` may change the result.
 *   3. `prepare.ts` fits it to the user, embeds the views of its x2manys, and notes which fields it uses.
 *   4. `fields_get.ts` describes those fields.
 */
import { parseXml, serializeXml, type Element } from "../../formats/xml/parse";
import type { Values } from "../data";
import { asIds, asText, asTexts, asValues, commaList } from "../narrow";
import { isInAny } from "../orm/query/access";
import type { Env } from "../orm/recordset/env";
import type { Recordset } from "../orm/recordset/records";
import { toIds } from "../orm/storage/record_ids";
import { existingRow } from "../orm/storage/rows";
import type { Row } from "../orm/storage/store";
import { findXmlId } from "../orm/storage/xml_ids";
import type { Model } from "../schema/model";
import { namesOfViewType, viewType } from "../version";
import { byPriority, combinedArch, rootOf, VIEWS } from "./arch";
import { defaultArch } from "./default_views";
import { prepareArch, translateArch, type Preparation } from "./prepare";

/** What `get_views` says of each field, which is less than `fields_get` does. */
const FIELD_ATTRIBUTES = [
  "aggregator",
  "change_default",
  "context",
  "currency_field",
  "definition_record",
  "definition_record_field",
  "digits",
  "domain",
  "groupable",
  "groups",
  "help",
  "model_field",
  "name",
  "readonly",
  "related",
  "relation",
  "relation_field",
  "required",
  "searchable",
  "selection",
  "size",
  "sortable",
  "store",
  "string",
  "translate",
  "trim",
  "type",
];

function chooseView(env: Env, model: Model, type: string, id: unknown, reference: unknown): Row | undefined {
  const { db } = env;
  const [wanted] = typeof id === "string" ? [findXmlId(db, id)?.id] : asIds(id);
  if (wanted) return existingRow(env.db, db.schema.model(VIEWS), wanted);
  const referred = typeof reference === "string" && db.row(VIEWS, findXmlId(db, reference)?.id);
  if (referred && referred.model === model.name) return referred;
  const views = db.table(VIEWS).where("model", model.name);
  return views
    .filter((view) => view.type === type && view.mode === "primary" && view.active)
    .sort(byPriority)[0];
}

function archOf(env: Env, model: Model, type: string, view: Row | undefined): Element {
  const arch =
    view && !rootOf(env.db, view).is_stand_in ? combinedArch(env.db, view) : defaultArch(model, type);
  if (env.lang !== "en_US") translateArch(env, arch);
  return arch;
}

function toolbarOf(env: Env, model: Model, type: string): Values {
  const toolbar: Record<string, Values[]> = {};
  const [described] = env.db.table("ir.model").idsWhere("model", model.name);
  for (const kind of [
    "ir.actions.act_window",
    "ir.actions.server",
    "ir.actions.client",
    "ir.actions.report",
  ]) {
    for (const action of described ? env.model(kind).search([["binding_model_id", "=", described]]) : []) {
      const types = commaList(action.get<string>("binding_view_types") || "").map(viewType);
      const groups = action._model.fields.has("groups_id") ? action.get<Recordset>("groups_id").ids : [];
      if ((types.length && !types.includes(type)) || !isInAny(env, groups)) continue;
      const names = ["name", "binding_view_types", "sequence"].filter((name) =>
        action._model.fields.has(name),
      );
      (toolbar[action.get("binding_type") === "report" ? "print" : "action"] ??= []).push(
        ...action.read(names),
      );
    }
  }
  return toolbar;
}

/** A view with all that extends it, as `_get_view` gives it before any override. */
export function plainView(
  { env, _model: model }: Recordset,
  id: unknown,
  type: string,
): [Element, Row | undefined] {
  const reference = namesOfViewType(type)
    .map((name) => env.context[`${name}_view_ref`])
    .find(Boolean);
  const view = chooseView(env, model, type, id, reference);
  return [archOf(env, model, type, view), view];
}

function viewAfterOverrides(
  self: Recordset,
  id: unknown,
  type: string,
  options: Values,
): [Element, number | false] {
  if (!self.env.db.behaviour.isOverridden(self._model, "_get_view")) {
    const [arch, view] = plainView(self, id, type);
    return [arch, view?.id ?? false];
  }
  const [arch, view] = self.call<unknown[]>("_get_view", { ...options, view_id: id, view_type: type });
  return [parseXml(asText(arch)).documentElement as Element, toIds(view)[0] ?? false];
}

/** The view that an x2many embeds. `source` is the text of the field's context, which may name one. */
function embeddedArch(env: Env, comodel: Model, type: string, source: string): Element {
  const keys = namesOfViewType(type.replace(/\W/g, "")).join("|");
  const named = new RegExp(`(?:${keys})_view_ref['"]\\s*:\\s*['"]([\\w.]+)`).exec(source)?.[1];
  // The views that the caller's context names are for the model that is being opened.
  const others = Object.entries(env.context).filter(([key]) => !key.endsWith("_view_ref"));
  const context = { ...Object.fromEntries(others), [`${type}_view_ref`]: named };
  return viewAfterOverrides(env.derive({ context }).browse(comodel, []), false, type, {})[0];
}

/** `models` names, by model, the fields that the arch uses. */
export function getView(self: Recordset, id: unknown, name: unknown, options: Values): Values {
  const { env, _model: model } = self;
  const preparation: Preparation = {
    env,
    used: new Map(),
    archFor: (...wanted) => embeddedArch(env, ...wanted),
  };
  const [arch, viewId] = viewAfterOverrides(self, id, viewType(name), options);
  prepareArch(preparation, model, arch);
  const models = Object.fromEntries([...preparation.used].map(([used, names]) => [used.name, [...names]]));
  return { arch: serializeXml(arch), id: viewId, model: model.name, models };
}

export function getViews(
  self: Recordset,
  wanted: unknown[][],
  options: Values,
): { views: Values; models: Values } {
  const { env, _model: model } = self;
  const used = new Map<string, string[]>();
  const views = wanted.map(([id, name]) => {
    const type = viewType(name);
    const { models, ...answer } = self.call<Values>("get_view", { ...options, view_id: id, view_type: name });
    for (const [key, names] of Object.entries(asValues(models)))
      used.set(key, [...(used.get(key) ?? []), ...asTexts(names)]);
    if (options.toolbar) answer.toolbar = toolbarOf(env, model, type);
    if (options.load_filters && type === "search") {
      answer.filters = env
        .model("ir.filters")
        .call("get_filters", { model: model.name, action_id: options.action_id });
    }
    return [name, answer];
  });
  const models = [...used].map(([name, names]) => {
    const records = env.model(name);
    const currencies = names.flatMap((field) => records._model.fields.get(field)?.currency_field ?? []);
    const allfields = [...new Set([...names, ...currencies])];
    return [name, { fields: records.call("fields_get", { allfields, attributes: FIELD_ATTRIBUTES }) }];
  });
  return { views: Object.fromEntries(views), models: Object.fromEntries(models) };
}
