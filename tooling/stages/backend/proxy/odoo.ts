import { isDict } from "../../../../formats/python";
import type { Values } from "../../../../server-mock/data";
import { messageOf, ServerError } from "../../../../server-mock/errors";
import { BackendCookies } from "./cookies";

/** Headers about one connection, or about how the body was packed for it. */
const PER_CONNECTION =
  /^(connection|keep-alive|upgrade|te|trailer|expect|host|proxy-.*|(transfer|content|accept)-encoding|content-length)$/;

/** These would tell the browser to treat this server as it should Odoo's host. */
const ABOUT_ODOOS_HOST = /^(set-cookie|strict-transport-security|alt-svc|access-control-.*)$/;

/** A real Odoo, asked on behalf of whoever asked the dev server. */
export class Odoo {
  readonly base: string;
  readonly cookies: BackendCookies;

  constructor(address: string) {
    this.base = address.replace(/\/+(odoo|web)?\/*$/, "");
    this.cookies = new BackendCookies(new URL(this.base));
  }

  /** The request's own headers, as they would be had it been sent to Odoo. */
  headersFor(request: Request): Headers {
    const { origin } = new URL(request.url);
    const headers = new Headers([...request.headers].filter(([name]) => !PER_CONNECTION.test(name)));
    for (const name of ["Origin", "Referer"]) {
      const value = headers.get(name);
      if (value) headers.set(name, value.replace(origin, new URL(this.base).origin));
    }
    const cookie = this.cookies.toSend(request);
    if (cookie) headers.set("Cookie", cookie);
    else headers.delete("Cookie");
    return headers;
  }

  async forward(request: Request): Promise<Response> {
    const { pathname, search } = new URL(request.url);
    const body = request.body && (await request.arrayBuffer());
    const response = await this.send(pathname + search, request.method, this.headersFor(request), body);
    const isReturned = ([name]: [string, string]): boolean =>
      !PER_CONNECTION.test(name) && !ABOUT_ODOOS_HOST.test(name);
    const headers = new Headers([
      ...[...response.headers].filter(isReturned),
      ...this.cookies.toReturn(request, response),
    ]);
    const location = headers.get("Location");
    if (location) headers.set("Location", location.replace(this.base, ""));
    // Every backend and database is served at this one address, so an id does not always mean one image.
    headers.set("Cache-Control", "no-cache");
    return new Response(response.body, { status: response.status, headers });
  }

  /** A JSON-RPC call in the request's session. */
  async call(
    request: Request,
    path: string,
    params: Values = {},
  ): Promise<{ body: Values; response: Response }> {
    const headers = this.headersFor(request);
    headers.set("Content-Type", "application/json");
    headers.set("Accept", "application/json");
    const sent = JSON.stringify({ jsonrpc: "2.0", method: "call", id: 1, params });
    const response = await this.send(path, "POST", headers, sent);
    const body: unknown = await response.json().catch(() => undefined);
    const message = `${this.base} answered ${response.status}, and not as Odoo does.`;
    return { response, body: isDict(body) ? body : { error: { data: { message } } } };
  }

  private async send(
    path: string,
    method: string,
    headers: Headers,
    body: BodyInit | null,
  ): Promise<Response> {
    try {
      return await fetch(this.base + path, { method, headers, body, redirect: "manual" });
    } catch (error) {
      const cause = messageOf((error as Error).cause ?? error);
      throw new ServerError(
        "builtins.ConnectionError",
        `The backend at ${this.base} does not answer (${cause}). Check --backend, and that Odoo is running.`,
        502,
      );
    }
  }
}
