import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { finished } from "node:stream";
import { createRequest } from "@remix-run/node-fetch-server";
import { lookup } from "mrmime";
import { MAX_REQUEST_BYTES, REQUEST_TOO_LARGE } from "../../formats/request_limit";
import { UsageError } from "../base/usage_error";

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

/** The request with its whole body read. Undefined when the body is past the limit. */
export async function readWithinLimit(
  incoming: IncomingMessage,
  response: ServerResponse,
): Promise<Request | undefined> {
  if (Number(incoming.headers["content-length"]) > MAX_REQUEST_BYTES) return undefined;
  const request = createRequest(incoming, response);
  if (!request.body) return request;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body as unknown as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_REQUEST_BYTES) return undefined;
    chunks.push(chunk);
  }
  return new Request(request, { body: Buffer.concat(chunks) });
}

/** How long a sender that does not read the refusal may go on sending. */
const DRAIN_MS = 30_000;

/**
 * Answers at once, and then reads and drops the rest. Closing instead would break the pipe of a sender that
 * is still writing, and it would never see the answer.
 */
export function refuseLargeBody(request: IncomingMessage, response: ServerResponse): void {
  response.writeHead(413, {
    "Content-Type": "text/plain; charset=utf-8",
    "Content-Length": Buffer.byteLength(REQUEST_TOO_LARGE),
    // A sender that stops half way must not use the connection again: its next request would be dropped as body.
    Connection: "close",
  });
  response.write(REQUEST_TOO_LARGE);
  const giveUp = setTimeout(() => request.destroy(), DRAIN_MS);
  finished(request.resume(), () => {
    clearTimeout(giveUp);
    response.end();
  });
}

function hostInUrl(host: string): string {
  if (host === "0.0.0.0" || host === "::") return "127.0.0.1";
  return host.includes(":") ? `[${host}]` : host;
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
      resolve(`http://${hostInUrl(host)}:${(server.address() as AddressInfo).port}`);
    });
  });
}
