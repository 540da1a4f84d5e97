import { setupWorker } from "msw/browser";
import { createBackend, type Backend, type BackendOptions, type Mock, type RpcCall } from "../../server-mock";
import { fetchJson } from "./elements";
import { answerInPage } from "./in_page_transport";
import type { Thunk } from "./modules";
import type { Page } from "./page";

function describeCall({ route, params, model, method, args, kwargs }: RpcCall): string {
  const { context: _, ...named } = kwargs ?? {};
  return model
    ? `${model}.${method} ${JSON.stringify(args)} ${JSON.stringify(named)}`
    : `${route} ${JSON.stringify(params)}`;
}

/** Entered records outlive a reload, and go with the tab. */
function keepForTab(backend: Backend, key: string): void {
  const attempt = (step: () => unknown): void => {
    try {
      step();
    } catch (error) {
      console.warn("Entered records cannot be kept over a reload.", error);
    }
  };
  attempt(() => backend.load(JSON.parse(sessionStorage.getItem(key) ?? "null")));
  const save = (): void => attempt(() => sessionStorage.setItem(key, JSON.stringify(backend.dump())));
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);
}

const workerUrl = (): string => new URL("mockServiceWorker.js", location.href).pathname;

/** Fails where a browser allows no service worker: without HTTPS, and in some private windows. */
async function registerWorker(scope: string): Promise<void> {
  const { serviceWorker } = navigator;
  const claimed = new Promise((resolve) => serviceWorker.addEventListener("controllerchange", resolve));
  const registration = await serviceWorker.register(workerUrl(), { scope });
  // msw asks for an update at once. Chrome holds that back for seconds, and the next page's `register` waits behind it.
  registration.update = () => Promise.resolve(registration);
  // msw reloads a page that has a worker but is not yet under its control.
  const arriving = registration.installing ?? registration.waiting ?? registration.active;
  if (serviceWorker.controller || arriving?.state === "activated") return;
  const failed = new Promise((_, reject) =>
    arriving?.addEventListener("statechange", () => arriving.state === "redundant" && reject()),
  );
  await Promise.race([claimed, failed]);
}

/** Runs the mock backend in the page, for tests and for a static site. */
export default async function startBackend(
  page: Page,
  mockModules: [file: string, load: Thunk][],
): Promise<void> {
  const isTest = page.index.mode === "test";
  const basePath = isTest ? "/" : new URL(".", location.href).pathname;
  const scope = isTest ? location.pathname : basePath;
  // The worker starts in another thread while the backend installs.
  const registered = registerWorker(scope);
  registered.catch(() => {});
  const stored = await fetchJson<Pick<BackendOptions, "data" | "recordings">>(
    new URL(page.index.data ?? "", page.indexUrl),
  );
  const mocks = mockModules.flatMap(([file, load]) => {
    const mock = page.attempt(file, load) as Mock | undefined;
    return mock ? [{ file, mock }] : [];
  });
  const backend = createBackend({ ...stored, mocks, basePath, origin: location.origin });
  if (!isTest) keepForTab(backend, `tyto.records ${basePath}`);
  // The test helpers find it here.
  odoo.__backend__ = backend;
  page.takeBackendCalls = () => backend.calls.splice(0).map(describeCall);
  try {
    await registered;
    await setupWorker(...backend.handlers).start({
      quiet: true,
      onUnhandledRequest: "bypass",
      serviceWorker: { url: workerUrl(), options: { scope } },
    });
  } catch {
    answerInPage(backend.handlers);
  }
}
