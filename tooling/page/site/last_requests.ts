/**
 * A form saves as its page is left, by a request marked `keepalive`, which a real server would still get. Here the
 * backend dies with the page. So such a request is noted at once, and the tab's next page sends it again if it
 * was never answered. Its token is stored with its changes, so it never takes effect twice.
 */
import { isDict } from "../../../formats/python";

export const TOKEN_HEADER = "X-Tyto-Request";

interface Noted {
  url: string;
  body: string;
}

const FORMAT_VERSION = 1;
const keyPrefix = (basePath: string): string => `tyto.request.${FORMAT_VERSION} ${basePath} `;

function send(ask: typeof fetch, key: string, { url, body }: Noted): Promise<Response> {
  const headers = { "Content-Type": "application/json", [TOKEN_HEADER]: key.split(" ").at(-1) as string };
  return ask(url, { method: "POST", headers, body }).finally(() => sessionStorage.removeItem(key));
}

export function noteLastRequests(basePath: string): void {
  const ask = fetch;
  globalThis.fetch = (input, init) => {
    const isRpc = typeof input === "string" && input.startsWith("/web/dataset/");
    if (!isRpc || !init?.keepalive || typeof init.body !== "string") return ask(input, init);
    const key = `${keyPrefix(basePath)}${Date.now()}-${Math.random()}`;
    const noted = { url: input, body: init.body };
    try {
      sessionStorage.setItem(key, JSON.stringify(noted));
    } catch {
      return ask(input, init);
    }
    return send(ask, key, noted);
  };
}

export async function resendLastRequests(basePath: string): Promise<void> {
  const keys = Object.keys(sessionStorage).filter((key) => key.startsWith(keyPrefix(basePath)));
  for (const key of keys.sort()) {
    const noted: unknown = JSON.parse(sessionStorage.getItem(key) ?? "null");
    if (isDict(noted)) await send(fetch, key, { url: String(noted.url), body: String(noted.body) });
  }
}
