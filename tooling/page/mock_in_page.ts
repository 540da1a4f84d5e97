import { setupWorker } from "msw/browser";
import type { Backend, BackendOptions, Mock } from "../../server-mock";
import type { Finding, FindingDetails } from "../../server-mock/findings";
import { fetchJson } from "./elements";
import type { Thunk } from "./modules";
import type { Page } from "./page";
import { startPython } from "./python";

export type MockModules = [file: string, load: Thunk][];

/** The project's models, data, mocks and Python. */
export async function readProject(page: Page, mockModules: MockModules): Promise<BackendOptions> {
  const [stored, python] = await Promise.all([
    fetchJson<Pick<BackendOptions, "data" | "recordings">>(new URL(page.index.data ?? "", page.indexUrl)),
    startPython(page),
  ]);
  const mocks = mockModules.flatMap(([file, load]) => {
    const mock = page.attempt(file, load) as Mock | undefined;
    return mock ? [{ file, mock }] : [];
  });
  // The command's own install has reported the rest.
  const onFinding = ({ code, details, location }: Finding): void => {
    if (code === "python_gap")
      page.onMishap({ kind: code, details: details as FindingDetails[typeof code], location });
  };
  return { ...stored, mocks, python, onFinding };
}

/** Fails where a browser allows no service worker: without HTTPS, and in some private windows. */
async function register(url: string, scope: string): Promise<void> {
  const { serviceWorker } = navigator;
  const claimed = new Promise((resolve) => serviceWorker.addEventListener("controllerchange", resolve));
  const registration = await serviceWorker.register(url, { scope });
  // msw asks for an update at once. Chrome holds that back for seconds, and the next page's `register` waits behind it.
  registration.update = () => Promise.resolve(registration);
  // msw reloads a page that has a worker but is not yet under its control.
  const arriving = registration.installing ?? registration.waiting ?? registration.active;
  if (serviceWorker.controller || arriving?.state === "activated") return;
  const failed = new Promise((_, reject) =>
    arriving?.addEventListener("statechange", () => {
      if (arriving.state === "redundant") reject();
    }),
  );
  await Promise.race([claimed, failed]);
}

/**
 * Starts msw's service worker, which lies in `folder`, in another thread while the backend installs. Gives a
 * function that hands it the backend, and says whether that worked.
 */
export function prepareWorker(folder: string, scope: string): (backend: Backend) => Promise<boolean> {
  const url = `${folder}mockServiceWorker.js`;
  const registered = register(url, scope);
  registered.catch(() => {});
  return async ({ handlers }) => {
    try {
      await registered;
      const serviceWorker = { url, options: { scope } };
      await setupWorker(...handlers).start({ quiet: true, onUnhandledRequest: "bypass", serviceWorker });
      return true;
    } catch {
      return false;
    }
  };
}
