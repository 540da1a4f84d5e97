/**
 * The HTTP server of `dev` and `test`, over a `Workspace`. `guard.ts` refuses other sites' requests. `routes.ts` serves
 * the sites' files, and passes the rest to the backend. `hot_socket.ts` tells open pages about each build.
 */
import { createServer } from "node:http";
import { refusalOf } from "./guard";
import { serveHotSocket } from "./hot_socket";
import { listen, sendText } from "./http";
import { route } from "./routes";
import type { Workspace } from "../pipeline/workspace";

export const LOOPBACK = "127.0.0.1";

export interface RunningServer {
  url: string;
  /** Also closes the workspace. */
  close(): Promise<void>;
}

export async function serve(workspace: Workspace, port = 0, host = LOOPBACK): Promise<RunningServer> {
  const server = createServer((request, response) => {
    const refusal = refusalOf(request, host);
    if (refusal) return sendText(response, 403, refusal);
    route(workspace, request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else sendText(response, 500, String(error));
    });
  });
  const closeSockets = serveHotSocket(server, host, workspace);
  return {
    url: await listen(server, port, host),
    async close() {
      closeSockets();
      server.close().closeAllConnections();
      await workspace.close();
    },
  };
}
