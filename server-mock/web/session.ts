import { cataloguesFor } from "../../formats/languages";
import type { Values } from "../data";
import { ServerError, ValueError } from "../errors";
import { asList, asText, asTexts } from "../narrow";
import type { Env } from "../orm/recordset/env";
import { PROFILE } from "../version";
import { callKw } from "./dataset";
import type { Endpoint, Endpoints, Session, Visit } from "./endpoint";
import { DATABASE, sessionInfo, userContext, VERSION } from "./session_info";

const denied = () =>
  new ServerError("odoo.exceptions.AccessDenied", "The database, login or password is wrong.");
const versionInfo = { ...VERSION, server_serie: PROFILE.series, protocol_version: 1 };

function findUser(
  env: Env,
  database: unknown,
  key: "login" | "id",
  value: unknown,
  password: unknown,
): number | undefined {
  const [user] = database === DATABASE ? env.db.table("res.users").where(key, value) : [];
  return user?.active && password && user.password === password ? user.id : undefined;
}

/** Gives the user's id. */
export function logIn({ env, session }: Visit, database: unknown, login: unknown, password: unknown): number {
  const uid = findUser(env, database, "login", login, password);
  if (!uid) throw denied();
  session.uid = uid;
  return uid;
}

export function logOut(session: Session): void {
  delete session.uid;
  delete session.values;
}

function infoFor(env: Env, uid: number, request: Request): Values {
  const anonymous = env.derive({ uid, context: {} });
  return sessionInfo(anonymous.withContext(userContext(anonymous)), new URL(request.url).origin);
}

/** Odoo's API for other programs, which send their password with each call. */
function external({ service, method, args }: Values, env: Env): unknown {
  const [database, who, password, model, name, ...rest] = asList(args);
  if (method === "version") return versionInfo;
  if (service === "db" && method === "list") return [DATABASE];
  if (service === "common" && (method === "login" || method === "authenticate"))
    return findUser(env, database, "login", who, password) ?? false;
  if (service !== "object" || (method !== "execute" && method !== "execute_kw"))
    throw new ValueError(`No mock answers ${service}.${method}.`);
  const uid = findUser(env, database, "id", Number(who), password);
  if (!uid) throw denied();
  const call = method === "execute" ? { args: rest } : { args: rest[0], kwargs: rest[1] };
  return callKw(env.derive({ uid, context: {} }), { model, method: name, ...call });
}

function translations(env: Env, wanted: unknown): Values {
  const lang = asText(wanted) || env.lang;
  const names = [
    "name",
    "code",
    "direction",
    "date_format",
    "time_format",
    "grouping",
    "decimal_point",
    "thousands_sep",
    "week_start",
  ];
  const [{ id: _, ...parameters } = {}] = env.model("res.lang").searchRead([["code", "=", lang]], names);
  const catalogues = cataloguesFor(env.db.project.translations, lang);
  const modules = env.db.project.addons.map(({ name }) => {
    const terms = catalogues
      .filter((catalogue) => catalogue.addon === name)
      .flatMap((catalogue) => catalogue.client);
    const own = new Map(
      catalogues.filter((catalogue) => catalogue.addon === name).flatMap((catalogue) => catalogue.terms),
    );
    return [name, { messages: [...new Set(terms)].map((id) => ({ id, string: own.get(id) })) }];
  });
  const lang_parameters = parameters.code
    ? { ...parameters, week_start: Number(parameters.week_start) }
    : null;
  return {
    lang,
    lang_parameters,
    modules: Object.fromEntries(modules),
    multi_lang: env.db.project.translations.length > 0,
  };
}

const open = (run: Endpoint["run"]): Endpoint => ({ isPublic: true, run });
const translationsEndpoint: Endpoint = {
  isPublic: true,
  run: ({ lang }, { env }) => translations(env, lang),
};
const menusEndpoint: Endpoint = {
  run: (_, { env }) => env.model("ir.ui.menu").call("load_web_menus", { debug: env.context.debug ?? false }),
};

export const sessionEndpoints: Endpoints = {
  "/web/session/authenticate": open(({ db, login, password }, visit) =>
    infoFor(visit.env, logIn(visit, db, login, password), visit.request),
  ),
  "/web/session/get_session_info": {
    run: (_, { env, request }) => infoFor(env, env.uid, request),
  },
  "/web/session/check": { run: () => undefined },
  "/web/session/modules": {
    run: (_, { env }) => env.db.project.addons.map((addon) => addon.name),
  },
  "/web/session/destroy": { run: (_, { session }) => logOut(session) },
  "/web/session/logout": {
    isPublic: true,
    run(_, { session }) {
      logOut(session);
      return new Response(null, { status: 303, headers: { Location: "/odoo" } });
    },
  },
  "/web/webclient/version_info": open(() => versionInfo),
  "/web/database/list": open(() => [DATABASE]),
  "/jsonrpc": open((params, { env }) => external(params, env)),
  "/web/webclient/translations": translationsEndpoint,
  "/web/webclient/translations/<unique>": translationsEndpoint,
  "/web/webclient/load_menus": menusEndpoint,
  "/web/webclient/load_menus/<unique>": menusEndpoint,
  "/report/check_wkhtmltopdf": { run: () => "ok" },
  "/tyto/switch_user": {
    run({ uid, groups }, { env, session }) {
      const user = env
        .model("res.users")
        .browse(uid ?? env.uid)
        .exists()
        .ensureOne();
      const toId = (group: unknown) => (typeof group === "number" ? group : env.ref(asTexts(group)[0]).id);
      if (groups) user.write({ groups_id: [[6, 0, asList(groups).map(toId)]] });
      session.uid = user.id;
      return true;
    },
  },
};
