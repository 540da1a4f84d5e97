import type { MockMenu, MockRecord, Values } from "tyto-web/mock";
import { localization } from "@web/core/l10n/localization";
import { translatedTerms } from "@web/core/l10n/translation";
import { resetUser, user } from "@web/core/user";
import { session } from "@web/session";
import { expect } from "../hoot/expect";
import { isCallTo, onCall, serverError, type Call } from "../support/calls";
import { forEachTest, perTest } from "../support/lifecycle";
import { beforeStart, getEnv, prepareBackend } from "../support/mount";
import { backend } from "../support/network";
import { patch } from "../support/patches";
import { installModels, mockOfClass, Model, ServerModel } from "./models";
import { serverEnv } from "./rows";

export const models = { Model, ServerModel };

/** Models wait for the first mount, so that a test can still change their records and views. */
const waiting = perTest(() => {
  const added = { models: new Set<typeof Model>(), actions: [] as MockRecord[], menus: [] as MockMenu[] };
  return { ...added, isScheduled: false };
});

function install(): void {
  const { models, actions, menus } = waiting();
  waiting().isScheduled = false;
  installModels(Object.fromEntries([...models].map((Class) => [Class._name, mockOfClass(Class)])));
  models.clear();
  if (menus.length) backend.db.store.tables.delete("ir.ui.menu");
  backend.define({ actions: actions.splice(0), menus: menus.splice(0) });
}

function schedule(add: (lists: ReturnType<typeof waiting>) => unknown): void {
  forEachTest(() => {
    add(waiting());
    if (!waiting().isScheduled) beforeStart().push(install);
    waiting().isScheduled = true;
    if (getEnv()) prepareBackend();
  });
}

export function defineModels<Classes extends (typeof Model)[] | Record<string, typeof Model>>(
  classes: Classes,
) {
  schedule(({ models }) => Object.values(classes).forEach((Class) => models.add(Class)));
  return classes;
}

const knownValues = (model: string, values: Values): Values =>
  Object.fromEntries(
    Object.entries(values).filter(
      ([name]) => /^(id|views|xml_id)$/.test(name) || backend.db.schema.model(model).fields.has(name),
    ),
  );

/** An action of the test takes the id of any installed one. */
export function defineActions(actions: Values[]): void {
  schedule((lists) => {
    for (const { type = "ir.actions.act_window", ...values } of actions) {
      const installed = backend.db.row("ir.actions.actions", values.id);
      for (const model of installed ? [String(installed.type), "ir.actions.actions"] : [])
        backend.db.remove(model, Number(values.id));
      for (const key of ["context", "domain"])
        if (values[key] instanceof Object) values[key] = toPython(values[key]);
      if (Array.isArray(values.search_view_id)) values.search_view_id = values.search_view_id[0];
      lists.actions.push({ type, ...knownValues(String(type), values) });
    }
  });
}

const PYTHON_WORDS: Record<string, string> = { true: "True", false: "False", null: "None" };
const toPython = (value: unknown): string =>
  JSON.stringify(value).replace(/"(?:\\.|[^"\\])*"|true|false|null/g, (word) => PYTHON_WORDS[word] ?? word);

interface Menu {
  id?: number | string;
  name?: string;
  actionID?: number | string | false;
  children?: Menu[];
}

const toMenus = (menus: Menu[]): MockMenu[] =>
  menus.flatMap(({ id, name = `App${id}`, actionID, children = [] }) =>
    id === "root"
      ? toMenus(children)
      : { id, name, action: actionID || undefined, children: toMenus(children) },
  );

export const defineMenus = (menus: Menu[]): void => schedule((lists) => lists.menus.push(...toMenus(menus)));

export const patchTranslations = (terms: Record<string, string> = {}): void =>
  void patch(translatedTerms, { ...terms });

interface Params {
  lang?: string;
  timezone?: string;
  translations?: Record<string, string>;
  lang_parameters?: Values;
  actions?: Values[];
  menus?: Menu[];
  models?: (typeof Model)[];
}

const DATE_TOKENS: Record<string, string> = {
  ...{ d: "dd", m: "MM", y: "yy", Y: "yyyy", b: "MMM", B: "MMMM", a: "ccc", A: "cccc" },
  ...{ H: "HH", I: "hh", M: "mm", S: "ss", p: "a" },
};

function patchLanguage(parameters: Values): void {
  const changes = Object.entries(parameters).map(([name, value]) => [
    name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
    name.endsWith("_format")
      ? String(value).replace(/%(\w)/g, (token, letter: string) => DATE_TOKENS[letter] ?? token)
      : name === "grouping" && typeof value === "string"
        ? JSON.parse(value)
        : value,
  ]);
  const { dateFormat, timeFormat } = { ...localization, ...Object.fromEntries(changes) };
  patch(localization, { ...Object.fromEntries(changes), dateTimeFormat: `${dateFormat} ${timeFormat}` });
}

export function defineParams({
  lang,
  timezone,
  translations,
  lang_parameters,
  actions,
  menus,
  models,
}: Params): void {
  forEachTest(() => Object.assign(serverState, lang && { lang }, timezone && { timezone }));
  if (translations) patchTranslations(translations);
  if (lang_parameters) patchLanguage(lang_parameters);
  if (models) defineModels(models);
  if (actions) defineActions(actions);
  if (menus) defineMenus(menus);
}

const link = (get: () => unknown, set: (value: never) => unknown): PropertyDescriptor => ({
  get,
  set: (value: never) => forEachTest(() => set(value)),
  enumerable: true,
});
const inSession = (key: string) =>
  link(
    () => session[key],
    (value) => (session[key] = value),
  );
const inContext = (key: string) =>
  link(
    () => user.context[key],
    (value) => (session.user_context![key] = value),
  );
const idOf = (xmlId: string) => ({ get: () => backend.env().ref(xmlId).id });
const byId = (items: { id: number }[]) => Object.fromEntries(items.map((item) => [item.id, item]));

/** The session, under Hoot's names. A change lasts for the test. */
export const serverState = Object.defineProperties({} as Values, {
  db: inSession("db"),
  userId: inSession("uid"),
  partnerId: inSession("partner_id"),
  partnerName: inSession("name"),
  serverVersion: inSession("server_version_info"),
  lang: inContext("lang"),
  timezone: inContext("tz"),
  odoobotId: idOf("base.partner_root"),
  groupId: idOf("base.group_user"),
  debug: link(
    () => odoo.debug,
    (value: string | boolean) => (odoo.debug = value === true ? "1" : value || ""),
  ),
  multiLang: link(
    () => localization.multiLang,
    (multiLang: boolean) => patch(localization, { multiLang }),
  ),
  userContext: link(
    () => user.context,
    (context: Values) => Object.assign(session.user_context!, context),
  ),
  companies: link(
    () => Object.values(session.user_companies!.allowed_companies),
    (companies: { id: number }[]) =>
      Object.assign(session.user_companies!, {
        allowed_companies: byId(companies),
        current_company: companies[0].id,
      }),
  ),
  currencies: link(
    () => Object.entries(session.currencies ?? {}).map(([id, currency]) => ({ id: Number(id), ...currency })),
    (currencies: { id: number }[]) =>
      Object.assign(
        session.currencies!,
        byId(currencies.map((currency) => ({ digits: [69, 2], ...currency }))),
      ),
  ),
});

export const MockServer = {
  get env() {
    prepareBackend();
    return serverEnv(backend.env(backend.session.uid));
  },
  get current() {
    return this;
  },
};

export const makeMockServer = async () => (prepareBackend(), MockServer);

type RpcHandler = (this: typeof MockServer, call: never, params?: Values) => unknown;

/** `onRpc(handler)`, `onRpc(method, handler)`, `onRpc(model, method, handler)` or `onRpc(route, handler)`. */
export function onRpc(...given: [...names: (string | string[])[], handler: RpcHandler]): void {
  const handler = given.at(-1) as RpcHandler;
  const [methods = "*", models] = (given.slice(0, -1) as (string | string[])[]).reverse();
  const isRoute = typeof methods === "string" && methods.startsWith("/");
  const isWanted = (call: Call) =>
    call.method &&
    [methods].flat().some((name) => isCallTo(name, call)) &&
    (!models || [models].flat().includes(String(call.model)));
  onCall(isRoute ? methods : "*", (call, parent) => {
    if (isRoute) return handler.call(MockServer, call.request.clone() as never, call.params);
    return isWanted(call) ? handler.call(MockServer, { ...call, parent } as never) : undefined;
  });
}

export const stepAllNetworkCalls = (): void =>
  onCall("*", ({ method, route }) =>
    expect.step(method ?? route.replace(/(load_menus|translations)\/.*/, "$1")),
  );

export function makeServerError({
  type = "UserError",
  errorName,
  message,
  description,
  code,
}: Values = {}): Error {
  const text = String(message ?? description ?? "Odoo Server Error");
  return serverError(String(errorName ?? `odoo.exceptions.${type}`), text, code as number | undefined);
}

/** Makes the calls of `task` as another user. */
export async function withUser<T>(uid: number, task: () => T): Promise<Awaited<T>> {
  const before = backend.session.uid;
  backend.session.uid = uid;
  try {
    return await task();
  } finally {
    backend.session.uid = before;
    resetUser();
  }
}

const installed = (name: string) =>
  class extends ServerModel {
    _name = name;
  };

/** The backend always has these. They are here to be extended, and to be given records. */
export const webModels = {
  IrAttachment: installed("ir.attachment"),
  IrModel: installed("ir.model"),
  IrUiView: installed("ir.ui.view"),
  ResCompany: installed("res.company"),
  ResCountry: installed("res.country"),
  ResCurrency: installed("res.currency"),
  ResGroups: installed("res.groups"),
  ResPartner: installed("res.partner"),
  ResUsers: installed("res.users"),
};

export const defineWebModels = () => defineModels(webModels);
