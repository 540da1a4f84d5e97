import type { Values } from "../data";
import { messageOf } from "../errors";
import type { Notify } from "../findings";
import type { LoadedMock, MockMenu, MockRecord } from "../mock";
import { asList, commaList } from "../narrow";
import type { Env } from "../orm/recordset/env";
import { addXmlId, findXmlId, qualify } from "../orm/storage/xml_ids";
import { isToMany } from "../schema/field";
import type { Layer } from "../schema/model";
import { viewType } from "../version";
import { VIEWS } from "../views/arch";

const addonOf = ({ file }: LoadedMock) => /^([^/]+)\/mocks\//.exec(file ?? "")?.[1] ?? "mock";

const placeOf = ({ file }: LoadedMock) => (file ? { file, line: 1, column: 1 } : undefined);

/** Whether `task` succeeded. A failure is reported as the mock's. */
export function attemptMock(loaded: LoadedMock, notify: Notify, task: () => void): boolean {
  try {
    task();
    return true;
  } catch (error) {
    notify({ code: "mock_failed", location: placeOf(loaded), details: [messageOf(error)] });
    return false;
  }
}

export function layersOf(loaded: LoadedMock): Layer[] {
  const location = placeOf(loaded);
  return Object.entries(loaded.mock.models ?? {}).map(([name, mock = {}]) => {
    const { methods: _, ...options } = mock;
    return { ...options, name, addon: "", isExtension: true, methods: {}, mock, location };
  });
}

/** Creates the record, or updates the one that has its id. Gives a function that writes its relations. */
function putRecord(
  env: Env,
  addon: string,
  model: string,
  { id, ...given }: MockRecord,
): [id: number, link: () => void] {
  const records = env.model(model);
  const xmlId = typeof id === "string" ? qualify(addon, id) : undefined;
  const known = records.browse(xmlId ? findXmlId(env.db, xmlId)?.id : id).exists();
  const toId = (item: unknown) =>
    typeof item === "string" ? (findXmlId(env.db, qualify(addon, item))?.id ?? item) : item;
  const resolve = (value: unknown) => (Array.isArray(value) ? value.map(toId) : toId(value));
  // A relation may name a record that comes later, so it waits unless it is required.
  const waits = ([name]: [string, unknown]) => {
    const field = records._model.field(name);
    return (
      !model.startsWith("ir.") &&
      (isToMany(field) || (field.type === "many2one" && !field.required && name !== "currency_id"))
    );
  };
  const part = (later: boolean): Values =>
    Object.fromEntries(
      Object.entries(given)
        .filter((entry) => waits(entry) === later)
        .map(([name, value]) => [name, records._model.field(name).comodel ? resolve(value) : value]),
    );
  if (known.length) known.write(part(false));
  const origin = xmlId ?? `${addon} mock ${id ?? given.name ?? ""}`;
  const create = () => records.create({ ...part(false), id: xmlId ? undefined : id });
  const record = known.length ? known : env.db.withOrigin(origin, model, create);
  if (xmlId && !known.length) addXmlId(env.db, xmlId, { model, id: record.id });
  return [record.id, () => env.db.withOrigin(`${origin} lines`, undefined, () => record.write(part(true)))];
}

function putView(env: Env, addon: string, model: string, key: string, arch: string): void {
  const [type, name = "false"] = key.split(",").map((part) => part.trim());
  const isDefault = name === "false";
  const givenId = /^\d+$/.test(name) ? Number(name) : name;
  const id = isDefault ? `mock.${model}_${viewType(type)}` : givenId;
  const values = {
    id,
    name: key,
    model,
    type: viewType(type),
    arch,
    arch_fs: false,
    inherit_id: false,
    mode: "primary",
  };
  // What extends a view of another model that had this id is not meant for this one.
  if (typeof id === "number" && env.db.row(VIEWS, id)?.model !== model)
    for (const child of env.db.table(VIEWS).where("inherit_id", id)) env.db.remove(VIEWS, child.id);
  putRecord(env, addon, VIEWS, { ...values, priority: isDefault ? 0 : 16 });
}

function putAction(
  env: Env,
  addon: string,
  { type = "ir.actions.act_window", views, xml_id, ...values }: MockRecord,
): void {
  const pairs = asList(views).map(asList);
  const lines = pairs.map(([view, mode], sequence) => {
    const view_id = typeof view === "string" ? env.ref(qualify(addon, view)).id : view;
    return [0, 0, { sequence, view_id, view_mode: mode }];
  });
  const modes = pairs.length
    ? { view_mode: pairs.map(([, mode]) => mode).join(), view_ids: [[5], ...lines] }
    : {};
  const [id] = putRecord(env, addon, String(type), { name: "", ...values, ...modes });
  if (xml_id) addXmlId(env.db, qualify(addon, String(xml_id)), { model: String(type), id });
}

function putMenu(
  env: Env,
  addon: string,
  { action, children = [], ...values }: MockMenu,
  parent?: number,
): void {
  const id = typeof action === "string" ? env.ref(qualify(addon, action)).id : action;
  const reference = id ? { action: `${env.db.row("ir.actions.actions", id)?.type},${id}` } : {};
  const [menu] = putRecord(env, addon, "ir.ui.menu", { parent_id: parent, ...values, ...reference });
  for (const child of children) putMenu(env, addon, child, menu);
}

/** Installs the records, views, actions and menus that a mock brings. */
export function installMock(env: Env, loaded: LoadedMock): void {
  const addon = addonOf(loaded);
  const models = Object.entries(loaded.mock.models ?? {});
  for (const [name, { compute, defaults, selections, onchange, constraints } = {}] of models) {
    const named = Object.keys({ ...compute, ...defaults, ...selections, ...onchange, ...constraints });
    // A misspelt field would leave its function unused, so look each one up.
    for (const field of named.flatMap(commaList)) env.db.schema.model(name).field(field);
  }
  const records = models.flatMap(([name, mock]) =>
    (mock?.records ?? []).map((record) => putRecord(env, addon, name, record)),
  );
  for (const [, link] of records) link();
  for (const [name, mock] of models) {
    for (const [key, arch] of Object.entries(mock?.views ?? {})) putView(env, addon, name, key, arch);
  }
  for (const action of loaded.mock.actions ?? []) putAction(env, addon, action);
  for (const menu of loaded.mock.menus ?? []) putMenu(env, addon, menu);
  env.db.withOrigin(`${addon} setup`, undefined, () => loaded.mock.setup?.(env));
}
