import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { lookup } from "mrmime";
import { UsageError } from "../cli/usage_error";

export const MAX_BODY_BYTES = 64 * 1024 * 1024;

export function send(
  response: ServerResponse,
  status: number,
  name: string,
  body: string | Buffer,
  isImmutable = false,
): void {
  const type = lookup(name.replace(/\.(ts|scss)$/, ".txt")) ?? "application/octet-stream";
  response.writeHead(status, {
    "Content-Type": /^text\/|json$/.test(type) ? `${type}; charset=utf-8` : type,
    "Content-Length": Buffer.byteLength(body),
    "Cache-Control": isImmutable ? "max-age=31536000, immutable" : "no-store",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(body);
}

export const sendText = (response: ServerResponse, status: number, text: string): void =>
  send(response, status, ".txt", text);

/** Undefined when the body is past the limit. */
export async function toFetchRequest(request: IncomingMessage, url: URL): Promise<Request | undefined> {
  if (Number(request.headers["content-length"]) > MAX_BODY_BYTES) return undefined;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_BODY_BYTES) return undefined;
    chunks.push(chunk);
  }
  const headers = Object.entries(request.headers).map(([name, value]): [string, string] => [
    name,
    String(value),
  ]);
  const hasBody = request.method !== "GET" && request.method !== "HEAD";
  return new Request(url, {
    method: request.method,
    headers,
    body: hasBody ? Buffer.concat(chunks) : undefined,
  });
}

export async function sendFetchResponse(response: ServerResponse, answer: Response): Promise<void> {
  const body = Buffer.from(await answer.arrayBuffer());
  for (const [name, value] of answer.headers) response.appendHeader(name, value);
  response.statusCode = answer.status;
  response.end(body);
}

/** Gives the server's URL. */
export function listen(server: Server, port: number, host: string): Promise<string> {
  return new Promise((resolve, reject) => {
    server.once("error", ({ code, message }: NodeJS.ErrnoException) => {
      reject(
        code === "EADDRINUSE"
          ? new UsageError(
              `Port ${port} is in use.`,
              "Choose another with --port, or let --port 0 find a free one.",
            )
          : new UsageError(
              `Cannot listen on ${host}:${port} (${code ?? message}).`,
              "Check --host and --port.",
            ),
      );
    });
    server.listen(port, host, () => {
      const shown = ["0.0.0.0", "::"].includes(host) ? "127.0.0.1" : host.includes(":") ? `[${host}]` : host;
      resolve(`http://${shown}:${(server.address() as AddressInfo).port}`);
    });
  });
}
