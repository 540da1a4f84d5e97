import { createBackend, type RpcCall } from "../../server-mock";
import { answerInPage } from "./in_page_transport";
import { prepareWorker, readProject, type MockModules } from "./mock_in_page";
import type { Page } from "./page";

function describeCall({ route, params, model, method, args, kwargs }: RpcCall): string {
  const { context: _, ...named } = kwargs ?? {};
  return model
    ? `${model}.${method} ${JSON.stringify(args)} ${JSON.stringify(named)}`
    : `${route} ${JSON.stringify(params)}`;
}

/**
 * msw stops for good at `beforeunload`, which tests send to see what a form does. So the listeners that `start`
 * adds for it hear only the browser's own.
 */
async function ignoringStagedUnloads<T>(start: () => Promise<T>): Promise<T> {
  const add = EventTarget.prototype.addEventListener.bind(window);
  window.addEventListener = (
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: unknown,
  ) => {
    const isGuarded = type === "beforeunload" && typeof listener === "function";
    const heard = isGuarded ? (event: Event) => event.isTrusted && listener(event) : listener;
    add(type, heard, options as AddEventListenerOptions);
  };
  try {
    return await start();
  } finally {
    Reflect.deleteProperty(window, "addEventListener");
  }
}

/** Runs the mock backend in the tests' page. */
export default async function startBackend(page: Page, mockModules: MockModules): Promise<void> {
  const startWorker = prepareWorker(new URL(".", location.href).pathname, location.pathname);
  const backend = createBackend({ ...(await readProject(page, mockModules)), origin: location.origin });
  // The test helpers find it here.
  odoo.__backend__ = backend;
  page.beforeTestIn = (file) => {
    if (backend.python) backend.python.isPaused = !page.index.python?.testFiles?.includes(file);
  };
  const tracebacks: string[] = [];
  if (backend.python) backend.python.onRaised = (traceback) => tracebacks.push(traceback);
  page.takeBackendTrace = () => ({
    calls: backend.calls.splice(0).map(describeCall),
    traceback: tracebacks.splice(0).at(-1),
  });
  if (!(await ignoringStagedUnloads(() => startWorker(backend)))) answerInPage(backend.handlers);
}
