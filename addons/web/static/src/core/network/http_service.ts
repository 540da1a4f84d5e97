import { browser } from "../browser/browser";
import { registry } from "../registry";

type Reader = "json" | "text" | "blob" | "arrayBuffer";

export function toFormData(values: Record<string, unknown>, form = new FormData()): FormData {
  for (const [key, value] of Object.entries(values)) {
    for (const item of [value].flat()) form.append(key, item instanceof Blob ? item : String(item));
  }
  return form;
}

async function request(route: string, init: RequestInit, reader: Reader): Promise<unknown> {
  const response = await browser.fetch(route, init);
  if (response.status >= 500)
    throw new Error(`${route} answered ${response.status}: ${await response.text()}`);
  return response[reader]();
}

export function get(route: string, reader: Reader = "json"): Promise<unknown> {
  return request(route, { method: "GET" }, reader);
}

export function post(
  route: string,
  params: FormData | Record<string, unknown> = {},
  reader: Reader = "json",
) {
  return request(
    route,
    { method: "POST", body: params instanceof FormData ? params : toFormData(params) },
    reader,
  );
}

export const httpService = { start: () => ({ get, post }) };

registry.category("services").add("http", httpService);
