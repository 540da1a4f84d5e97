import type { Server } from "node:http";
import { createHeaders } from "@remix-run/node-fetch-server";
import { WebSocketServer, type WebSocket } from "ws";
import type { HotMessage } from "../page/hot";
import type { Mishap } from "../page/page";
import type { SiteName } from "../pipeline/live_site";
import { refusalOf } from "./guard";
import { explainMishap } from "./mishaps";
import { siteAt } from "./routes";
import type { Workspace } from "../pipeline/workspace";

const MAX_MESSAGE_BYTES = 1024 * 1024;

/** Tells open pages about each build, and hears what goes wrong in them. Gives a function that ends it. */
export function serveHotSocket(server: Server, host: string, workspace: Workspace): () => void {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const pages = new Map<WebSocket, SiteName>();
  const tell = (socket: WebSocket, message: HotMessage): void => socket.send(JSON.stringify(message));

  function tellState(socket: WebSocket, name: SiteName): void {
    const index = workspace.sites.get(name)?.index;
    if (index) tell(socket, { index, diagnostics: workspace.diagnostics });
  }

  function welcome(socket: WebSocket, name: SiteName): void {
    pages.set(socket, name);
    socket.on("close", () => pages.delete(socket)).on("error", () => socket.terminate());
    socket.on("message", (data) => {
      try {
        workspace.report(explainMishap(workspace.sites.get(name)!, JSON.parse(String(data)) as Mishap));
      } catch {
        socket.close(1003, "That is not a report.");
      }
    });
    tellState(socket, name);
  }

  server.on("upgrade", (request, connection, head) => {
    connection.on("error", () => connection.destroy());
    const [name, file] = siteAt(request.url ?? "") ?? [];
    const refuse = (status: string): void => {
      connection.end(`HTTP/1.1 ${status}\r\n\r\n`);
    };
    if (refusalOf(request, host)) return refuse("403 Forbidden");
    if (!name && workspace.backend?.upgrade && request.url?.startsWith("/")) {
      const url = `http://${request.headers.host}${request.url}`;
      return workspace.backend.upgrade(
        new Request(url, { headers: createHeaders(request) }),
        connection,
        head,
      );
    }
    if (!name || file !== "hot") return refuse("404 Not Found");
    sockets.handleUpgrade(request, connection, head, (socket) => welcome(socket, name));
  });
  workspace.on("diagnostics", () => pages.forEach((name, socket) => tellState(socket, name)));
  workspace.on("status", (status) => pages.forEach((_, socket) => tell(socket, { status })));
  return () => pages.forEach((_, socket) => socket.terminate());
}
