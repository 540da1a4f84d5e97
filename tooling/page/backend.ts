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
  if (!(await startWorker(backend))) answerInPage(backend.handlers);
}
