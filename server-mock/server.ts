import { CLIENT_PATH } from "../formats/client_path";
import type { RouteAnswer } from "./behaviour/behaviour";
import type { Values } from "./data";
import { Engine, type EngineOptions } from "./engine";
import { ServerError, toServerError, UserError } from "./errors";
import { asValues } from "./narrow";
import { Records } from "./orm/recordset/records";
import { ADMIN_ID } from "./orm/storage/known_ids";
import { OpenCall, whenSettled } from "./orm/storage/open_call";
import type { Write } from "./orm/storage/store";
import { pageCookie, type Sessions } from "./web/cookies";
import { visitsByCall, type Endpoint, type Session } from "./web/endpoint";
import { errorResponse, isJsonRpc, readRequest, resultResponse, type Incoming } from "./web/requests";
import { endpointFor } from "./web/routing";

export interface BackendOptions extends EngineOptions {
  /** Keeps logins in these, by cookie. Without them there is one session, always logged in. */
  sessions?: Sessions;
  /** Milliseconds to wait before each JSON-RPC answer. */
  latency?: number;
  /** The folder of a site that is not at its host's root. Routes are also found below it. */
  basePath?: string;
}

/** One request. The last four are set for a call of a model's method. */
export interface RpcCall {
  route: string;
  params: Values;
  request: Request;
  model?: string;
  method?: string;
  args?: unknown[];
  kwargs?: Values;
}

/**
 * Answers, waits or throws. Giving undefined lets the call go on, and `next` gives what would have answered.
 * So does `nextNow`, which only gives a promise if a later interceptor waits.
 */
export type Interceptor = (call: RpcCall, next: () => Promise<unknown>, nextNow: () => unknown) => unknown;

const MAX_LISTED_CALLS = 1000;

/** The route that a request asks for: decoded, and without the folder of a site that is not at its host's root. */
function pathOf(request: Request, basePath = "/"): string {
  const { pathname } = new URL(request.url);
  const path =
    pathname.startsWith(basePath) && !/^\/web\/$/.test(basePath)
      ? pathname.slice(basePath.length - 1)
      : pathname;
  return path.replace(
    /(%[\da-f]{2})+/gi,
    (escaped) => new URLSearchParams(`a=${escaped}`).get("a") as string,
  );
}

const isFromDebugPage = ({ referrer, headers }: Request): boolean =>
  /[?&]debug=(?!0|&|$)/.test(`${referrer} ${headers.get("Referer")}`);

/** Offers a call to each interceptor in turn, and then runs it. However often `next` is asked, it runs once. */
function pass(call: RpcCall, [first, ...rest]: Interceptor[], run: () => unknown): unknown {
  if (!first) return run();
  let passed: { answer: unknown } | undefined;
  const nextNow = () => (passed ??= { answer: pass(call, rest, run) }).answer;
  const orNext = (answer: unknown) => (answer === undefined ? nextNow() : answer);
  const answer = first(call, async () => nextNow(), nextNow);
  return answer instanceof Promise ? answer.then(orNext) : orNext(answer);
}

/** The engine behind HTTP. */
export class Server extends Engine {
  /** The latest requests, oldest first. Only a backend without cookies lists them. */
  readonly calls: RpcCall[] = [];
  /** Who is logged in, where there are no cookies. */
  readonly session: Session = { uid: ADMIN_ID };
  private interceptors: Interceptor[] = [];
  /** The calls whose mocks have not finished waiting. */
  private readonly waiting = new Set<OpenCall>();
  private readonly reset: RouteAnswer = {
    isPublic: false,
    run: (_, { session }) => {
      this.restore();
      this.options.keeper?.reset();
      session.uid = ADMIN_ID;
      delete session.values;
      return true;
    },
  };

  constructor(private readonly options: BackendOptions) {
    super(options);
  }

  /** The latest one hears a call first. Gives a function that removes it. */
  intercept(interceptor: Interceptor): () => void {
    this.interceptors = [interceptor, ...this.interceptors];
    return () => {
      this.interceptors = this.interceptors.filter((other) => other !== interceptor);
    };
  }

  /** What the calls that still wait have written. */
  unconfirmedWrites(): Write[] {
    return [...this.waiting].flatMap((call) => call.unconfirmedWrites);
  }

  /** For a backend that another is about to replace, after which nothing written here would be kept. */
  abortWaitingCalls(): void {
    const error = new UserError("The addons were installed again while this call waited, so it was undone.");
    for (const call of this.waiting) call.fail(error);
  }

  /** Undefined when no route matches. */
  async handle(request: Request): Promise<Response | undefined> {
    const { sessions, latency, basePath } = this.options;
    const route = pathOf(request, basePath);
    const known = sessions ? sessions.find(request) : this.session;
    const session = known ?? {};
    if (session.uid && !this.db.row("res.users", session.uid)) delete session.uid;
    // Opening the client logs in by itself. The page is not the backend's to serve, so 204 only says to go ahead.
    const isPage = request.method === "GET" && CLIENT_PATH.test(route);
    if (isPage || !sessions) session.uid ??= ADMIN_ID;
    const response = isPage
      ? sessions && new Response(null, { status: 204 })
      : await this.answer(request, route, session);
    if (latency && isJsonRpc(request)) await new Promise((resolve) => setTimeout(resolve, latency));
    const isLogin = route === "/web/session/authenticate";
    if (sessions && (isLogin ? session.uid : !known && (session.uid ?? session.values)))
      response?.headers.append(
        "Set-Cookie",
        sessions.keep(session, isLogin ? "session_id" : pageCookie(request)),
      );
    return response;
  }

  private async answer(request: Request, route: string, session: Session): Promise<Response | undefined> {
    const ownAnswers = route === "/tyto/reset" ? [this.reset] : [];
    const endpoint = endpointFor(this.db, route, isJsonRpc(request), ownAnswers);
    // An interceptor may answer a route that nothing else does, but files are never its business.
    const isFile = route.includes("/static/") || route.startsWith("/tyto/");
    if (!endpoint && (isFile || !this.interceptors.length)) return undefined;
    let incoming: Incoming | undefined;
    try {
      const read = await readRequest(request, endpoint?.isPlainHttp);
      const responseHeaders = new Headers();
      incoming = read;
      const { params } = read;
      const { model, method, args, kwargs } = route.startsWith("/web/dataset/call") ? params : ({} as Values);
      const call = { route, params, request, model, method, args, kwargs } as RpcCall;
      if (endpoint && !this.options.sessions) this.list(call);
      const result = await pass(
        call,
        this.interceptors,
        () => endpoint && this.run(endpoint, call, read, session, responseHeaders),
      );
      if (!endpoint && result === undefined) return undefined;
      const response = resultResponse(read, result);
      for (const [name, value] of responseHeaders) response.headers.append(name, value);
      return response;
    } catch (error) {
      return errorResponse(incoming ?? {}, toServerError(error));
    }
  }

  private list(call: RpcCall): void {
    this.calls.push(call);
    if (this.calls.length > MAX_LISTED_CALLS) this.calls.shift();
  }

  /** Runs the endpoint whole or not at all. It gives a promise only if a mock did. */
  private run(
    endpoint: Endpoint,
    { route, params, request }: RpcCall,
    incoming: Incoming,
    session: Session,
    responseHeaders: Headers,
  ): unknown {
    if (!session.uid && !endpoint.isPublic)
      throw new ServerError("odoo.http.SessionExpiredException", "Nobody is logged in.", 100);
    const context = {
      ...(incoming.envelope && asValues(params.context)),
      debug: isFromDebugPage(request) || undefined,
    };
    const openCall = new OpenCall(this.db.store);
    const env = this.env(session.uid)
      .withMode({ call: openCall, isGuarded: this.guardsCalls })
      .withContext(context);
    // Opening a page of the addon's own logs in, as opening the client does, so that it can call the backend.
    if (request.headers.get("Accept")?.includes("text/html") && !route.startsWith("/web/"))
      session.uid ??= ADMIN_ID;
    const visit = { env, request, session, incoming, responseHeaders };
    visitsByCall.set(openCall, visit);
    const result = openCall.run(() => env.transaction(() => endpoint.run(params, visit)));
    if (result instanceof Promise) {
      this.waiting.add(openCall);
      const forget = () => this.waiting.delete(openCall);
      result.then(forget, forget);
    }
    return whenSettled(result, (value) => (value instanceof Records ? value.ids : value));
  }
}
