import { isDict } from "../../formats/python";
import { MAX_REQUEST_BYTES, REQUEST_TOO_LARGE } from "../../formats/request_limit";
import type { Values } from "../data";
import { ServerError } from "../errors";
import { toBase64 } from "./base64";

const MAX_JSON_DEPTH = 100;

export interface Upload {
  name: string;
  type: string;
  base64: string;
}

export interface Incoming {
  params: Values;
  /** Set for a JSON-RPC call. */
  envelope?: { id: unknown };
  /** A form's entries, in their order, with repeated names. */
  form?: [name: string, value: string | Upload][];
  /** The body, unless it is a form. */
  body?: Uint8Array;
}

const badRequest = (message: string, status = 400) =>
  new ServerError("werkzeug.exceptions.BadRequest", message, status);

function checkDepth(value: unknown, depth: number): void {
  if (typeof value !== "object" || !value) return;
  if (depth > MAX_JSON_DEPTH) throw badRequest(`The request is nested more than ${MAX_JSON_DEPTH} deep.`);
  for (const item of Object.values(value)) checkDepth(item, depth + 1);
}

function parseJson(text: string): Incoming {
  let body: unknown;
  try {
    body = JSON.parse(text || "{}");
  } catch {
    throw badRequest("The request's body is not JSON.");
  }
  checkDepth(body, 0);
  if (!isDict(body) || !isDict(body.params ?? {}))
    throw badRequest("A JSON-RPC call is an object whose params are an object.");
  return { params: (body.params ?? {}) as Values, envelope: { id: body.id ?? null } };
}

export const isJsonRpc = (request: Request): boolean =>
  request.method === "POST" && /json/.test(request.headers.get("Content-Type") ?? "");

async function readForm(request: Request): Promise<NonNullable<Incoming["form"]>> {
  const form = await request
    .clone()
    .formData()
    .catch(() => Promise.reject(badRequest("The form's data is malformed.")));
  const toUpload = async (file: File): Promise<Upload> => ({
    name: file.name,
    type: file.type,
    base64: toBase64(new Uint8Array(await file.arrayBuffer())),
  });
  return Promise.all(
    [...form].map(async ([name, value]): Promise<[string, string | Upload]> => [
      name,
      typeof value === "string" ? value : await toUpload(value),
    ]),
  );
}

export async function readRequest(request: Request, isPlainHttp = false): Promise<Incoming> {
  if (Number(request.headers.get("Content-Length")) > MAX_REQUEST_BYTES)
    throw badRequest(REQUEST_TOO_LARGE, 413);
  const params = new Map<string, unknown>(new URL(request.url).searchParams);
  if (isJsonRpc(request) || !/form-/.test(request.headers.get("Content-Type") ?? "")) {
    const body = new Uint8Array(await request.clone().arrayBuffer());
    const isCall = isJsonRpc(request) && !isPlainHttp;
    return {
      ...(isCall ? parseJson(new TextDecoder().decode(body)) : { params: Object.fromEntries(params) }),
      body,
    };
  }
  const form = await readForm(request);
  for (const [name, value] of form) {
    const isAnotherFile = typeof value !== "string" && params.has(name);
    params.set(name, isAnotherFile ? [params.get(name), value].flat() : value);
  }
  return { params: Object.fromEntries(params), form };
}

export function resultResponse({ envelope }: Incoming, result: unknown): Response {
  // A copy, since the headers of a redirect cannot take a cookie.
  if (result instanceof Response) return new Response(result.body, result);
  if (envelope) return Response.json({ jsonrpc: "2.0", ...envelope, result: result ?? undefined });
  return typeof result === "string"
    ? new Response(result, { headers: { "Content-Type": "text/html; charset=utf-8" } })
    : Response.json(result ?? null);
}

const SESSION_EXPIRED = 100;

/** For a request that is no JSON-RPC call, whose failure shows in its status. */
function statusOf({ code, exception }: ServerError): number {
  if (code >= 400) return code;
  return code === SESSION_EXPIRED || /Access/.test(exception) ? 403 : 500;
}

const SUMMARIES: Record<number, string> = {
  [SESSION_EXPIRED]: "Odoo Session Expired",
  404: "404: Not Found",
};

export function errorResponse({ envelope }: Partial<Incoming>, error: ServerError): Response {
  const { code, exception, message, stack } = error;
  if (!envelope) return new Response(message, { status: statusOf(error) });
  const data = {
    name: exception,
    message,
    arguments: error.arguments ?? [message],
    context: {},
    debug: stack ?? message,
  };
  const summary = SUMMARIES[code] ?? "Odoo Server Error";
  return Response.json({ jsonrpc: "2.0", ...envelope, error: { code, message: summary, data } });
}
