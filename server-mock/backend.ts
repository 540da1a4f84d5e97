import { http, type HttpHandler } from "msw";
import { Server, type BackendOptions } from "./server";

export interface Backend extends Server {
  /** For msw's `setupWorker` or `setupServer`. What no route matches goes on to the network. */
  readonly handlers: HttpHandler[];
}

/** Installs a project. `origin` keeps the handlers off requests to other hosts. */
export function createBackend(options: BackendOptions & { origin?: string }): Backend {
  const server = new Server(options);
  // Given a path with a wildcard, msw decodes what it matched, and throws on an escape such as `%zz`.
  const isOurs = ({ request }: { request: Request }) => request.url.startsWith(options.origin ?? "");
  const handler = http.all(isOurs, ({ request }) => server.handle(request));
  return Object.assign(server, { handlers: [handler] });
}
