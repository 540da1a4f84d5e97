/** The addons' controllers in the seam. `python/odoo/http/` has their routes, and answers for them. */
import type { RouteAnswer, Source } from "../behaviour/behaviour";
import type { Values } from "../data";
import type { Env } from "../orm/recordset/env";
import type { Database } from "../orm/storage/database";
import { fromBase64 } from "../web/base64";
import type { Visit } from "../web/endpoint";
import type { Python } from "./python";

interface Route {
  pattern: RegExp;
  type: "http" | "json";
  auth: string;
}

type HeaderList = [name: string, value: string][];

/** As `python/odoo/http/dispatch.py` answers. A response without a body is the one that a built-in route gave. */
interface Answer {
  result?: unknown;
  response?: { status: number; headers: HeaderList; body: string | null };
  /** For whatever is answered. */
  headers: HeaderList;
}

/** What a controller's `super()` ends in. */
export interface RouteBelow {
  run(params: Values): unknown;
  /** The latest that it gave. Its body cannot be read without waiting, so it stays on this side. */
  response?: Response;
}

export const routesBelow = new WeakMap<Visit, RouteBelow>();

const BODILESS_STATUSES = [204, 205, 304];

function toResult({ result, response, headers }: Answer, visit: Visit, below: RouteBelow): unknown {
  for (const [name, value] of headers) visit.responseHeaders.append(name, value);
  if (!response) return result;
  const { status, body } = response;
  const content = body === null ? below.response?.body : fromBase64(body);
  // The server counts the bytes itself. Addons often count characters.
  const own = response.headers.filter(([name]) => name.toLowerCase() !== "content-length");
  return new Response(BODILESS_STATUSES.includes(status) ? null : content, { status, headers: own });
}

export class ControllerSource implements Source {
  private table?: Route[];

  constructor(
    private readonly python: Python,
    private readonly userMocks: Source,
  ) {}

  routes(db: Database, path: string): RouteAnswer[] {
    if (this.python.isPaused) return [];
    const matching = this.allRoutes().filter(({ pattern }) => pattern.test(path));
    if (!matching.length || this.userMocks.routes?.(db, path).length) return [];
    return [
      {
        isPublic: matching.some(({ type, auth }) => type === "http" || auth !== "user"),
        isPlainHttp: matching.every(({ type }) => type === "http"),
        run: (params, visit, next) => this.answer(path, params, visit, next),
      },
    ];
  }

  sessionInfos(db: Database): ((env: Env) => Values | undefined)[] {
    const { python } = this;
    if (!python.code.get("ir.http")?.methods.has("session_info")) return [];
    const model = db.schema.model("ir.http");
    const task = (env: Env) => python.run<Values>(env, "call", env.browse(model, []), "session_info", [], {});
    return [(env) => python.attempt(env, "ir.http.session_info", task, () => undefined)];
  }

  private allRoutes(): Route[] {
    this.table ??= this.python
      .run<(Omit<Route, "pattern"> & { pattern: string })[]>(undefined, "describe_routes")
      .map((route) => ({ ...route, pattern: new RegExp(route.pattern) }));
    return this.table;
  }

  private answer(path: string, params: Values, visit: Visit, next: () => unknown): unknown {
    const original = { ...params };
    const below: RouteBelow = {
      // The rest of the chain has these same parameters, so that is how it hears of an override's own.
      run(changes) {
        Object.assign(params, changes);
        return next();
      },
    };
    routesBelow.set(visit, below);
    const task = (env: Env): unknown => {
      const answer = this.python.run<Answer>(
        env,
        "answer_route",
        path,
        visit.incoming.envelope ? params : null,
      );
      return toResult(answer, visit, below);
    };
    return this.python.attempt(visit.env, path, task, () => below.run(original));
  }
}
