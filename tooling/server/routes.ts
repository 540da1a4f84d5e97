import { readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { sendResponse } from "@remix-run/node-fetch-server";
import { CLIENT_PATH } from "../../formats/client_path";
import type { SiteName } from "../pipeline/live_site";
import { MSW_WORKER } from "../stages/assets/libraries";
import { planCore } from "../stages/bundler/core";
import { beginCore, CORE_MAP } from "../stages/bundler/core_script";
import { ENTRY, LOADER, loaderScript, pageHtml } from "../stages/bundler/html";
import { PLACE_ROUTE } from "../page/test_events";
import { readWithinLimit, refuseLargeBody, send, sendText } from "./http";
import { staticFileAt } from "../stages/assets/static_files";
import { describePlace, locateFailure } from "./test_places";
import type { Workspace } from "../pipeline/workspace";

const SITE_FOLDERS: Record<SiteName, string> = { dev: "/tyto/assets/", test: "/tyto/tests/" };

export const TESTS_PATH = "/web/tests";

/** Which site's assets a path is among, and the file's name there. */
export function siteAt(pathname: string): [SiteName, string] | undefined {
  const found = Object.entries(SITE_FOLDERS).find(([, folder]) => pathname.startsWith(folder));
  return found && [found[0] as SiteName, pathname.slice(found[1].length)];
}

function decode(pathname: string): string {
  try {
    return decodeURIComponent(pathname);
  } catch {
    return pathname;
  }
}

/** The loader and the core do not wait for the site, so a page can parse the core while the addons compile. */
async function coreFile(
  { project }: Workspace,
  site: SiteName,
  name: string,
): Promise<string | Buffer | undefined> {
  if (name !== LOADER && !name.startsWith("core.")) return undefined;
  const { compiled, sourceMap } = await beginCore(planCore(project, site === "test"));
  if (name === CORE_MAP) return sourceMap();
  const core = await compiled;
  if (name === LOADER) return loaderScript([core.name, ENTRY]);
  return name === core.name ? core.code : undefined;
}

/** Answers with the site's own files, and says whether it did. */
async function serveFile(workspace: Workspace, pathname: string, response: ServerResponse): Promise<boolean> {
  const [siteName, name = ""] = siteAt(pathname) ?? [];
  if (siteName) {
    const isHashed = /\.[0-9a-f]{10}\./.test(name);
    const known = isHashed ? workspace.sites.get(siteName)?.files.get(name) : undefined;
    const content =
      known ??
      (await coreFile(workspace, siteName, name)) ??
      (await workspace.site(siteName)).files.get(name);
    if (content === undefined) sendText(response, 404, "There is no such asset.");
    else send(response, 200, name, content, isHashed);
    return true;
  }
  // The worker sits beside the tests' page, so that its scope leaves the client's pages alone.
  const file =
    pathname === `/web/${MSW_WORKER.name}` ? MSW_WORKER.path : staticFileAt(workspace.project, pathname);
  if (file) send(response, 200, file, await readFile(file));
  else if (pathname === TESTS_PATH) send(response, 200, ".html", pageHtml(SITE_FOLDERS.test + LOADER));
  return file !== undefined || pathname === TESTS_PATH;
}

export async function route(
  workspace: Workspace,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const url = new URL(`http://${request.headers.host}${request.url}`);
  const pathname = decode(url.pathname);
  const isRead = request.method === "GET" || request.method === "HEAD";
  if (isRead && (await serveFile(workspace, pathname, response))) return;
  const isClient = isRead && CLIENT_PATH.test(pathname);
  if (isClient) await workspace.site("dev");
  else if (!workspace.backend) await workspace.idle;
  const call = await readWithinLimit(request, response);
  if (!call) return refuseLargeBody(request, response);
  if (pathname === SITE_FOLDERS.test + PLACE_ROUTE) {
    const location = locateFailure(await workspace.site("test"), await call.text());
    return sendText(response, 200, location ? describePlace(workspace.project, location).join("\n") : "");
  }
  const answer = await workspace.backend?.handle(call);
  // The backend sees a visit to the client first: it logs in, or sends the visitor to its login page.
  if (isClient && (!answer || answer.status === 204)) {
    response.setHeader("Set-Cookie", answer?.headers.getSetCookie() ?? []);
    return send(response, 200, ".html", pageHtml(SITE_FOLDERS.dev + LOADER));
  }
  return answer
    ? sendResponse(response, answer)
    : sendText(response, 404, `Nothing is served at ${url.pathname}`);
}
