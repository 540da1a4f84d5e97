import { isDict } from "../../formats/python";
import type { Values } from "../../server-mock/data";
import { messageOf, ServerError } from "../../server-mock/errors";
import { asValues } from "../../server-mock/narrow";
import { CLIENT_PATH } from "../../formats/client_path";
import { cookieOf } from "../../server-mock/web/cookies";
import { errorResponse, isJsonRpc, readRequest } from "../../server-mock/web/requests";
import type { Project } from "../addons/addon";
import type { BackendHost, HostOptions } from "./host";
import { LOGIN_PATH, loginPage } from "./login_page";
import { readProjectData } from "./project_data";
import { toRecordedAnswer } from "./recorder";
import { openRecording } from "./recordings";

const SENT_HEADERS = ["Accept", "Accept-Language", "Content-Type", "Range", "If-None-Match", "User-Agent"];
const RETURNED_HEADERS = [
  "Content-Type",
  "Content-Disposition",
  "Content-Range",
  "Content-Security-Policy",
  "X-Content-Type-Options",
  "ETag",
];

const localPath = (target: unknown): string =>
  typeof target === "string" && /^\/(?![/\\])[ -~]*$/.test(target) ? target : "/odoo";
const redirect = (location: string, headers: [string, string][] = []) =>
  new Response(null, { status: 303, headers: [["Location", location], ...headers] });

/** Sends the calls to a real Odoo. Of the browser's cookies, only that Odoo's session goes there. */
export function startProxy(project: Project, backend: string, options: HostOptions): BackendHost {
  const base = backend.replace(/\/+(odoo|web)?\/*$/, "");
  const record = options.record ? openRecording(options.record) : undefined;
  let data = record && readProjectData(project, () => {});
  // Browsers share cookies between ports, where another server's `session_id` may be.
  const ownCookie = (request: Request) => `tyto_backend_${new URL(request.url).port}`;

  async function send(request: Request, path: string, init: RequestInit): Promise<Response> {
    const session =
      cookieOf(request, ownCookie(request)) ??
      (request.headers.has("Sec-Fetch-Site") ? undefined : cookieOf(request, "session_id"));
    const headers = new Headers(init.headers);
    if (session) headers.set("Cookie", `session_id=${session}`);
    try {
      return await fetch(base + path, { ...init, headers, redirect: "manual" });
    } catch (error) {
      const cause = messageOf((error as Error).cause ?? error);
      throw new ServerError(
        "builtins.ConnectionError",
        `The backend at ${base} does not answer (${cause}). Check --backend, and that Odoo is running.`,
        502,
      );
    }
  }

  function sessionCookies(request: Request, response: Response): [string, string][] {
    const token = response.headers
      .getSetCookie()
      .map((cookie) => /^session_id=([^;]*)/.exec(cookie)?.[1])
      .findLast(Boolean);
    const names = request.headers.has("Sec-Fetch-Site")
      ? [ownCookie(request)]
      : ["session_id", ownCookie(request)];
    return token
      ? names.map((name) => ["Set-Cookie", `${name}=${token}; Path=/; HttpOnly; SameSite=Lax`])
      : [];
  }

  async function rpc(
    request: Request,
    path: string,
    params: Values = {},
  ): Promise<{ body: Values; response: Response }> {
    const body = JSON.stringify({ jsonrpc: "2.0", method: "call", id: 1, params });
    const response = await send(request, path, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body,
    });
    const parsed: unknown = await response.json().catch(() => undefined);
    return {
      response,
      body: isDict(parsed)
        ? parsed
        : { error: { data: { message: `${base} answered ${response.status}, and not as Odoo does.` } } },
    };
  }

  async function logIn(request: Request): Promise<Response> {
    const { db, login, password, redirect: target } = (await readRequest(request)).params;
    const form = {
      backend: base,
      redirect: localPath(target),
      login: String(login ?? ""),
      databases: db ? [String(db)] : [],
    };
    if (request.method !== "POST") {
      const { result } = (await rpc(request, "/web/database/list")).body;
      return loginPage({ ...form, databases: Array.isArray(result) ? result.map(String) : form.databases });
    }
    const { body, response } = await rpc(request, "/web/session/authenticate", { db, login, password });
    if (asValues(body.result).uid) return redirect(form.redirect, sessionCookies(request, response));
    return loginPage({
      ...form,
      error: String(
        asValues(asValues(body.error).data).message ??
          "This login needs a second factor, which Tyto cannot ask for.",
      ),
    });
  }

  async function forward(request: Request, { pathname, search }: URL): Promise<Response> {
    const params = data && isJsonRpc(request) ? (await readRequest(request)).params : undefined;
    const sent = SENT_HEADERS.flatMap((name): [string, string][] =>
      request.headers.has(name) ? [[name, request.headers.get(name) as string]] : [],
    );
    const response = await send(request, pathname + search, {
      method: request.method,
      headers: sent,
      body: request.body && (await request.arrayBuffer()),
    });
    const answer =
      data &&
      params &&
      toRecordedAnswer(
        data,
        pathname,
        params,
        await response
          .clone()
          .json()
          .catch(() => undefined),
      );
    if (answer) record?.(answer);
    if (options.latency && isJsonRpc(request))
      await new Promise((resolve) => setTimeout(resolve, options.latency));
    const headers = new Headers(sessionCookies(request, response));
    for (const name of RETURNED_HEADERS)
      if (response.headers.has(name)) headers.set(name, response.headers.get(name) as string);
    if (response.headers.has("Location"))
      headers.set("Location", (response.headers.get("Location") as string).replace(base, ""));
    return new Response(response.body, { status: response.status, headers });
  }

  async function route(request: Request): Promise<Response> {
    const url = new URL(request.url);
    if (url.pathname === LOGIN_PATH) return logIn(request);
    if (request.method !== "GET" || !CLIENT_PATH.test(url.pathname)) return forward(request, url);
    const { body } = await rpc(request, "/web/session/get_session_info");
    return asValues(body.result).uid
      ? new Response(null, { status: 204 })
      : redirect(`${LOGIN_PATH}?redirect=${encodeURIComponent(url.pathname + url.search)}`);
  }

  return {
    diagnostics: [],
    handle: (request) =>
      route(request).catch((error: unknown) => {
        if (!(error instanceof ServerError)) throw error;
        return errorResponse(isJsonRpc(request) ? { envelope: { id: null } } : {}, error);
      }),
    reload: async (edited) => void (data &&= readProjectData(edited, () => {})),
    close: async () => {},
  };
}
