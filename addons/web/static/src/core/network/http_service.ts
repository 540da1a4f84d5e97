import { browser } from "../browser/browser";
import { registry } from "../registry";
import { makeErrorFromResponse, refusalIn } from "./rpc";

type Reader = "json" | "text" | "blob" | "arrayBuffer";

export function toFormData(values: Record<string, unknown>, form = new FormData()): FormData {
  for (const [key, value] of Object.entries(values)) {
    for (const item of [value].flat()) form.append(key, item instanceof Blob ? item : String(item));
  }
  return form;
}

/** A CSRF token belongs to one session, so the page's goes stale when the user logs in again in another tab. */
export async function postForm(route: string, form: FormData): Promise<Response> {
  const send = () => browser.fetch(route, { method: "POST", body: form });
  const response = await send();
  if (response.status !== 400 || form.get("csrf_token") !== odoo.csrf_token || odoo.tyto.mocked)
    return response;
  // Odoo checks the token before it runs the route, so the form can safely be sent again.
  if (!(await response.clone().text()).includes("CSRF")) return response;
  await odoo.tyto.renewCsrfToken();
  form.set("csrf_token", odoo.csrf_token);
  return send();
}

async function read(route: string, response: Response, reader: Reader): Promise<unknown> {
  if (response.status >= 500)
    throw new Error(`${route} answered ${response.status}: ${await response.text()}`);
  // As text or bytes, a page that says "not found" is still something to give back.
  const refusal = reader === "json" && (await refusalIn(route, response));
  if (refusal) throw makeErrorFromResponse(refusal);
  return response[reader]();
}

export async function get(route: string, reader: Reader = "json"): Promise<unknown> {
  return read(route, await browser.fetch(route, { method: "GET" }), reader);
}

export async function post(
  route: string,
  params: FormData | Record<string, unknown> = {},
  reader: Reader = "json",
): Promise<unknown> {
  return read(route, await postForm(route, params instanceof FormData ? params : toFormData(params)), reader);
}

export const httpService = { start: () => ({ get, post }) };

registry.category("services").add("http", httpService);
