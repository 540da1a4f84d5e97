import type { Translations } from "../../formats/page";
import { fetchJson } from "./elements";

type Session = Record<string, unknown> & {
  user_context?: { lang?: string };
  cache_hashes?: { translations?: string };
  bundle_params?: { debug?: string };
};

interface Answer {
  result?: Session;
  error?: { code: number; message: string };
}

const SESSION_EXPIRED = 100;

export const NO_TRANSLATIONS: Translations = { lang: null, lang_parameters: null, modules: {} };

function call(route: string): Promise<Response> {
  return fetch(route, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ jsonrpc: "2.0", method: "call", id: 0, params: {} }),
  });
}

async function askForSession(): Promise<Answer> {
  // Odoo turns its debug mode on or off, for the session, at any request that names it.
  const debug = new URLSearchParams(location.search).get("debug");
  const query = debug === null ? "" : `?${new URLSearchParams({ debug })}`;
  const response = await call(`/web/session/get_session_info${query}`);
  if (response.ok) return (await response.json()) as Answer;
  // An Odoo with several databases has no such route until a login has chosen one.
  const isLoggedOut = response.status === 404 && (await call("/web/webclient/version_info")).ok;
  return { error: { code: isLoggedOut ? SESSION_EXPIRED : 0, message: `it answered ${response.status}` } };
}

/** Odoo wants this with every form and upload, and gives it out only in its pages. The login page is the lightest. */
export async function renewCsrfToken(): Promise<void> {
  if (odoo.tyto.mocked) return;
  const response = await fetch("/web/login", { headers: { "X-Requested-With": "fetch" } });
  odoo.csrf_token = /csrf_token(?::\s*|" value=)"(\w+)"/.exec(await response.text())?.[1] ?? "";
}

/** Addons read the session and call `_t` as their files load, so both must be there first. */
export async function loadSession(isClient: boolean): Promise<void> {
  const { result, error } = await askForSession();
  if (!result && !isClient) return renewCsrfToken();
  if (error?.code === SESSION_EXPIRED) {
    const redirect = location.pathname + location.search + location.hash;
    location.assign(`/web/login?${new URLSearchParams({ redirect })}`);
    return new Promise(() => {});
  }
  if (!result) throw new Error(`The server gave no session: ${error?.message}`);
  const query = new URLSearchParams({ lang: result.user_context?.lang ?? "en_US" });
  const url = `/web/webclient/translations/${result.cache_hashes?.translations ?? "current"}?${query}`;
  const [translations] = await Promise.all([fetchJson<Translations>(url), renewCsrfToken()]);
  odoo.__session_info__ = result;
  odoo.__translations__ = translations;
  odoo.debug ||= result.bundle_params?.debug ?? "";
}
