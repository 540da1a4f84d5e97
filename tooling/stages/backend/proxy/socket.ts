import * as http from "node:http";
import * as https from "node:https";
import { pipeline, type Duplex } from "node:stream";
import type { Odoo } from "./odoo";

/** Passes a WebSocket's handshake on to Odoo, whose bus it is for, and then joins the two connections. */
export function tunnel(odoo: Odoo, request: Request, browser: Duplex, head: Buffer): void {
  const { pathname, search } = new URL(request.url);
  const headers = {
    ...Object.fromEntries(odoo.headersFor(request)),
    connection: "Upgrade",
    upgrade: "websocket",
  };
  const asked = (odoo.base.startsWith("https:") ? https : http).request(odoo.base + pathname + search, {
    headers,
  });
  const refuse = (status = 502): void => {
    browser.end(`HTTP/1.1 ${status} ${http.STATUS_CODES[status]}\r\n\r\n`);
  };
  browser.on("error", () => asked.destroy());
  asked.on("error", () => refuse());
  asked.on("response", (answer) => refuse(answer.resume().statusCode));
  asked.on("upgrade", (answer, server, serverHead) => {
    const agreed = Object.entries(answer.headers).filter(([name]) => name.startsWith("sec-websocket-"));
    const lines = ["Connection: Upgrade", "Upgrade: websocket", ...agreed.map((header) => header.join(": "))];
    browser.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join("\r\n")}\r\n\r\n`);
    browser.write(serverHead);
    server.write(head);
    pipeline(browser, server, () => browser.destroy());
    pipeline(server, browser, () => server.destroy());
  });
  asked.end();
}
