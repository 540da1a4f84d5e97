import { readFileSync } from "node:fs";

export const RECORDING = new URL("../../../shared/protocol/odoo18.jsonl", import.meta.url);

/** The path of the first difference, or undefined. */
function difference(expected, actual, path = "") {
  if (expected === "@any") return actual === undefined ? `${path} is missing` : undefined;
  // An arch's indentation means nothing, and inheritance leaves ours a little different.
  if (path.endsWith("/arch"))
    [expected, actual] = [expected, actual].map((arch) => arch?.replace(/>\s+</g, "><"));
  if (typeof expected === "number" && typeof actual === "number" && Math.abs(expected - actual) < 1e-9)
    return undefined;
  if (!expected || !actual || typeof expected !== "object" || typeof actual !== "object") {
    return expected === actual
      ? undefined
      : `${path}: ${JSON.stringify(actual)} should be ${JSON.stringify(expected)}`;
  }
  const keys = new Set([...Object.keys(expected), ...Object.keys(actual)]);
  return [...keys].map((key) => difference(expected[key], actual[key], `${path}/${key}`)).find(Boolean);
}

/** Sends the requests that a real Odoo 18 answered, in order, and lists the answers that differ. */
export async function replay(origin: string, send = (request: Request) => fetch(request)) {
  async function post(route, params, jar) {
    const body = params && JSON.stringify({ jsonrpc: "2.0", method: "call", id: 1, params });
    const headers = { "Content-Type": "application/json", Cookie: jar.cookie ?? "" };
    const response = await send(
      new Request(origin + route, { method: params ? "POST" : "GET", headers, body }),
    );
    jar.cookie = response.headers.getSetCookie()[0]?.split(";")[0] ?? jar.cookie;
    return params ? response.json() : { result: await response.json() };
  }
  const [admin, jar] = [{}, {}];
  await post("/web/session/authenticate", { db: "tyto", login: "admin", password: "admin" }, admin);
  const names = await post(
    "/web/dataset/call_kw",
    { model: "ir.model.data", method: "search_read", args: [], kwargs: {} },
    admin,
  );
  const ids = new Map(names.result.map((row) => [`${row.module}.${row.name}`, row.res_id]));
  const text = readFileSync(RECORDING, "utf8")
    .replace(/"@ref\(([\w.]+)\)"(?!\s*:)|@ref\(([\w.]+)\)/g, (_, alone, inside) =>
      String(ids.get(alone ?? inside)),
    )
    .replaceAll('"@db"', '"tyto"');
  const lines = text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const mismatches = [];
  for (const { name, route, params, result, error } of lines) {
    const answer = await post(route, params, jar);
    if (!params) {
      const own = Object.entries(answer.result).filter(([, menu]) => menu.xmlid.startsWith("library."));
      const children = answer.result.root.children.filter((id) => own.some(([, menu]) => menu.id === id));
      answer.result = { ...Object.fromEntries(own), root: { ...answer.result.root, children } };
    }
    const outcome = (failure, value) =>
      failure ? `error ${failure.code} ${failure.data.name}` : (value ?? null);
    const found = difference(outcome(error, result), outcome(answer.error, answer.result));
    if (found) mismatches.push(`${name}${found} ${answer.error?.data.message ?? ""}`);
  }
  return { total: lines.length, mismatches };
}
