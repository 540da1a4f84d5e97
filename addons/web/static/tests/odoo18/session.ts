import type { Values } from "tyto-web/mock";
import { localization } from "@web/core/l10n/localization";
import { translatedTerms } from "@web/core/l10n/translation";
import { resetUser, user } from "@web/core/user";
import { session } from "@web/session";
import { onCall } from "../support/calls";
import { forEachTest } from "../support/lifecycle";
import { backend } from "../support/network";
import { patch } from "../support/patches";
import { defineMenus, type Menu } from "./menus";
import type { Model } from "./models";
import { defineActions, defineModels } from "./server";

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
  d: "dd",
  m: "MM",
  y: "yy",
  Y: "yyyy",
  b: "MMM",
  B: "MMMM",
  a: "ccc",
  A: "cccc",
  H: "HH",
  I: "hh",
  M: "mm",
  S: "ss",
  p: "a",
};

/** A parameter of `res.lang`, in the form that the client keeps it. */
function toClientValue(name: string, value: unknown): unknown {
  if (name.endsWith("_format")) {
    return String(value).replace(/%(\w)/g, (token, letter: string) => DATE_TOKENS[letter] ?? token);
  }
  return name === "grouping" && typeof value === "string" ? JSON.parse(value) : value;
}

function patchLanguage(parameters: Values): void {
  const changes = Object.entries(parameters).map(([name, value]) => [
    name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
    toClientValue(name, value),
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

/** Installs these languages, by code and name, so that translated fields offer their translations. */
export function installLanguages(languages: Record<string, string>): void {
  serverState.multiLang = true;
  onCall("res.lang.get_installed", () => Object.entries(languages));
}

/** A member of `serverState`. Setting it outside a test sets it before each test. */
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
  view_info: inSession("view_info"),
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
