/**
 * Lets the client's tests run on what `tyto build` writes.
 *
 * A site answers its calls inside the page, where `page.route` and `page.waitForResponse` cannot see them. So each
 * call first makes a round trip to the host, which only says "go on", after any `--latency`. A test may hold,
 * refuse or answer that request, just as it would the dev server's.
 */
import { CLIENT_PATH } from "../../formats/client_path";
import { TOKEN_HEADER } from "../../tooling/page/site/last_requests";
import { LIBRARY_MOCK } from "../server-mock/support";
import { hostFolder } from "./site_support";
import { makeFolder, runTyto } from "./support";

const GO_ON = 204;

/** Each test has a new page, and would start Python anew. `python.test.ts` has a site that runs it. */
const WITHOUT_PYTHON = ["--no-python", "--mocks", LIBRARY_MOCK];

/** Folders by the addons that were built there, so that modules with the same addons share one build. */
const built = new Map();

async function build(paths) {
  const { root } = makeFolder();
  const { status, output } = await runTyto(["build", ...paths, "--out", root, ...WITHOUT_PYTHON]);
  if (status !== 0) throw new Error(output);
  return root;
}

/** Takes the arguments of `tyto dev`: addons, and then perhaps `--latency MS`. */
export async function startSite(args) {
  const flagAt = args.indexOf("--latency");
  const paths = flagAt < 0 ? args : args.slice(0, flagAt);
  const latency = flagAt < 0 ? 0 : Number(args[flagAt + 1]);
  if (!built.has(paths.join())) built.set(paths.join(), build(paths));
  const host = await hostFolder(await built.get(paths.join()), (request, response) => {
    const { pathname, search } = new URL(request.url, "http://127.0.0.1");
    if (request.method === "POST") {
      setTimeout(() => response.writeHead(GO_ON).end(), latency);
      return true;
    }
    if (pathname === "/" || !CLIENT_PATH.test(pathname)) return false;
    // Tests name Odoo's addresses, which a site has in its hash.
    const address = pathname.startsWith("/odoo") ? `/#${pathname}${search}` : `/${search}`;
    response.writeHead(302, { Location: address }).end();
    return true;
  });
  return { url: host.origin, stop: host.close };
}

/** The service worker would answer the round trip itself. `static_site.test.ts` tests it. */
export const SITE_CONTEXT = { serviceWorkers: "block" };

/** What the site's mock answers to a request that a test has caught on its way to the host. */
export function answerOfSite(page, request) {
  const init = { method: "POST", headers: { "Content-Type": "application/json" }, body: request.postData() };
  return page.evaluate(
    async ([url, init]) => (await globalThis.askMock(url, init)).json(),
    [request.url(), init],
  );
}

/** An init script. It wraps `fetch` just after the site has set `odoo.__backend__` and put its own in place. */
export const ASK_HOST_FIRST = `{
  const askHost = fetch;
  const wrapFetch = () => {
    const askMock = fetch;
    globalThis.askMock = askMock;
    globalThis.fetch = async (url, init) => {
      // A page that is being left cannot wait for a round trip, and the site must see its last save at once.
      const isLastSave = Boolean(init?.headers?.["${TOKEN_HEADER}"]);
      if (init?.method !== "POST" || typeof init.body !== "string" || isLastSave) return askMock(url, init);
      const response = await askHost(url, init);
      return response.status === ${GO_ON} ? askMock(url, init) : response;
    };
  };
  const whenSet = (object, name, listener) =>
    Object.defineProperty(object, name, {
      configurable: true,
      set(value) {
        Object.defineProperty(object, name, { value, writable: true });
        listener(value);
      },
    });
  whenSet(globalThis, "odoo", (odoo) => whenSet(odoo, "__backend__", () => queueMicrotask(wrapFetch)));
}`;
