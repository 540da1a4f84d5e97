// What `request` in `python/odoo/http/requests.py` asks about the visit that is being answered.
import type { Values } from "../../data";
import { wrongCall } from "../../errors";
import { entryOf } from "../../maps";
import { asText, asValues } from "../../narrow";
import { toBase64 } from "../../web/base64";
import { visitsByCall, type Visit } from "../../web/endpoint";
import { renderPage } from "../../web/pages";
import { logIn, logOut } from "../../web/session";
import { plainSessionInfo, userContext } from "../../web/session_info";
import type { Python } from "../python";
import { routesBelow } from "../routes";
import type { Requests } from ".";
import { asEnv } from "./narrow";

const numbers = new WeakMap<Visit, number>();
let visitCount = 0;

function findVisit(python: Python): Visit | undefined {
  const call = python.hasScene ? python.scene.mode.call : undefined;
  return call && visitsByCall.get(call);
}

function visitOf(python: Python): Visit {
  const visit = findVisit(python);
  if (!visit) throw wrongCall("There is no request here.");
  return visit;
}

/** A controller has the user's own context, and never one that the call brings. */
function visitorEnv({ env, session }: Visit) {
  const visitor = env.derive({ uid: session.uid ?? env.uid, context: {} });
  return visitor.withContext(userContext(visitor));
}

export const httpRequests: Requests = {
  visit_number(python) {
    const visit = findVisit(python);
    return visit ? entryOf(numbers, visit, () => ++visitCount) : null;
  },

  visitor_env: (python) => visitorEnv(visitOf(python)),

  http_request(python) {
    const { request, incoming } = visitOf(python);
    const { url, method, headers } = request;
    return {
      url,
      method,
      headers: [...headers],
      form: incoming.form ?? [],
      body: toBase64(incoming.body ?? new Uint8Array()),
    };
  },

  /** What the addons have kept, and what follows from the login. */
  session(python) {
    const visit = visitOf(python);
    const { uid = null, values = {} } = visit.session;
    const env = visitorEnv(visit);
    const login = env.db.row("res.users", uid)?.login ?? null;
    return [values, { uid, login, context: env.context, debug: visit.env.context.debug ? "1" : "" }];
  },

  keep_session(python, values) {
    const { session } = visitOf(python);
    if (Object.keys(asValues(values)).length) session.values = asValues(values);
    else delete session.values;
  },

  log_in: (python, db, login, password) => logIn(visitOf(python), db, login, password),

  log_out: (python) => logOut(visitOf(python).session),

  template_page: ({ scene }, xmlId) => renderPage(scene.db, asText(xmlId)) ?? null,

  session_info(python, env) {
    const request = findVisit(python)?.request;
    return plainSessionInfo(asEnv(env), request ? new URL(request.url).origin : "");
  },

  built_in_route(python, params): Values {
    const below = routesBelow.get(visitOf(python));
    if (!below)
      throw wrongCall("No mock answers a built-in route that is called from outside its own request");
    const given = Object.entries(asValues(params)).filter(([, value]) => value !== null);
    const result = below.run(Object.fromEntries(given));
    if (!(result instanceof Response)) return { result };
    below.response = result;
    return { response: { status: result.status, headers: [...result.headers] } };
  },
};
