import { asValues } from "../../../../server-mock/narrow";
import { cookieOf } from "../../../../server-mock/web/cookies";
import { readRequest } from "../../../../server-mock/web/requests";
import { LOGIN_PATH, loginPage } from "./login_page";
import type { Odoo } from "./odoo";

const localPath = (target: unknown): string =>
  typeof target === "string" && /^\/(?![/\\])[ -~]*$/.test(target) ? target : "/odoo";

const redirect = (location: string, headers: [string, string][] = []): Response =>
  new Response(null, { status: 303, headers: [["Location", location], ...headers] });

/** An Odoo with several databases forgets which was chosen when a session ends, so this cookie remembers. */
const databaseCookie = (request: Request): string => `tyto_database_${new URL(request.url).port}`;

function lastDatabase(request: Request): string | undefined {
  const encoded = cookieOf(request, databaseCookie(request));
  return new URLSearchParams(`name=${encoded ?? ""}`).get("name") || undefined;
}

/** Shows the login form, or sends what was typed in it to Odoo. */
export async function logIn(odoo: Odoo, request: Request): Promise<Response> {
  const { db, login, password, redirect: target } = (await readRequest(request)).params;
  const { result } = (await odoo.call(request, "/web/database/list")).body;
  const form = {
    backend: odoo.base,
    redirect: localPath(target),
    login: String(login ?? ""),
    database: db ? String(db) : lastDatabase(request),
    databases: Array.isArray(result) ? result.map(String) : [],
  };
  if (request.method !== "POST") return loginPage(form);
  const { body, response } = await odoo.call(request, "/web/session/authenticate", { db, login, password });
  if (!asValues(body.result).uid) {
    const { message = "This login needs a second factor, which Tyto cannot ask for." } = asValues(
      asValues(body.error).data,
    );
    return loginPage({ ...form, error: String(message) });
  }
  const remembered = `${databaseCookie(request)}=${encodeURIComponent(String(db))}; Path=/; HttpOnly; SameSite=Lax`;
  return redirect(form.redirect, [...odoo.cookies.toReturn(request, response), ["Set-Cookie", remembered]]);
}

/** Lets a visit to the client through, with 204, if its session is open on the database that it asks for. */
export async function admit(odoo: Odoo, request: Request): Promise<Response> {
  const url = new URL(request.url);
  const wanted = url.searchParams.get("db");
  const { uid, db } = asValues((await odoo.call(request, "/web/session/get_session_info")).body.result);
  if (uid && (!wanted || wanted === db)) return new Response(null, { status: 204 });
  if (wanted) url.searchParams.delete("db");
  const query = new URLSearchParams({ redirect: url.pathname + url.search, ...(wanted && { db: wanted }) });
  return redirect(`${LOGIN_PATH}?${query}`);
}
