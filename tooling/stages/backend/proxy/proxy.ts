/**
 * `--backend`: the client stays local, and all that it asks of a server goes to a real Odoo. Only the login
 * is answered here, since Odoo's own page would lead to Odoo's own client.
 */
import { CLIENT_PATH } from "../../../../formats/client_path";
import { ServerError } from "../../../../server-mock/errors";
import { errorResponse, isJsonRpc, readRequest } from "../../../../server-mock/web/requests";
import type { Project } from "../../../base/project/addon";
import { delay, type BackendHost, type HostOptions } from "../host";
import { readProjectData } from "../../data/project_data";
import { openRecording } from "../recordings";
import { admit, logIn } from "./login";
import { LOGIN_PATH } from "./login_page";
import { Odoo } from "./odoo";
import { toRecordedAnswer } from "./recorder";
import { tunnel } from "./socket";

export function startProxy(project: Project, backend: string, options: HostOptions): BackendHost {
  const odoo = new Odoo(backend);
  const record = options.record ? openRecording(options.record) : undefined;
  // Only a recording needs the declarations, to tell the addons' own methods from Odoo's.
  let data = record && readProjectData(project, () => {});

  async function forward(request: Request, path: string): Promise<Response> {
    const params = data && isJsonRpc(request) ? (await readRequest(request)).params : undefined;
    const response = await odoo.forward(request);
    if (data && params) {
      const copy = response.clone();
      const answer = toRecordedAnswer(data, path, params, await copy.json().catch(() => undefined));
      if (answer) record?.(answer);
    }
    await delay(request, options);
    return response;
  }

  function route(request: Request): Promise<Response> {
    const { pathname } = new URL(request.url);
    // The page fetches Odoo's own login page for the CSRF token in it.
    if (pathname === LOGIN_PATH && !request.headers.has("X-Requested-With")) return logIn(odoo, request);
    return request.method === "GET" && CLIENT_PATH.test(pathname)
      ? admit(odoo, request)
      : forward(request, pathname);
  }

  return {
    diagnostics: [],
    handle: (request) =>
      route(request).catch((error: unknown) => {
        if (!(error instanceof ServerError)) throw error;
        return errorResponse(isJsonRpc(request) ? { envelope: { id: null } } : {}, error);
      }),
    upgrade: (request, connection, head) => tunnel(odoo, request, connection, head),
    async reload(edited) {
      if (data) data = readProjectData(edited, () => {});
    },
    close: async () => {},
  };
}
