/**
 * What a static site runs before any addon: the mock backend, in the page.
 *
 * - `kept_records.ts` keeps what is entered in IndexedDB (`change_log.ts`), for every tab of the site.
 * - `last_requests.ts` completes a save that was sent as the page was left.
 * - `navigation.ts` keeps links and redirections, which name Odoo's addresses, inside the site.
 */
import { createBackend } from "../../../server-mock";
import { answerInPage } from "../in_page_transport";
import { prepareWorker, readProject, type MockModules } from "../mock_in_page";
import type { Page } from "../page";
import { keepRecords } from "./kept_records";
import { noteLastRequests, resendLastRequests } from "./last_requests";
import { keepNavigationInside } from "./navigation";

const REMINDER_MS = 1000;

/** A browser stops an idle service worker, and msw's forgets which pages it answers for when it wakes. */
function keepWorkerAwake(): void {
  const remind = (): void => navigator.serviceWorker.controller?.postMessage("MOCK_ACTIVATE");
  setInterval(remind, REMINDER_MS);
  // The timers of a hidden tab hardly run.
  document.addEventListener("visibilitychange", remind);
}

export default async function startSite(page: Page, mockModules: MockModules): Promise<void> {
  const basePath = page.siteRoot.pathname;
  const startWorker = prepareWorker(basePath, basePath);
  const project = await readProject(page, mockModules);
  const backend = await keepRecords(basePath, (keeper) =>
    createBackend({ ...project, keeper, basePath, origin: location.origin }),
  );
  odoo.__backend__ = backend;
  // `fetch` never depends on the worker, which is left what a page cannot catch: styles' images, and XHR.
  answerInPage(backend.handlers);
  await resendLastRequests(basePath).catch(reportError);
  noteLastRequests(basePath);
  keepNavigationInside(page.siteRoot, page.index.standalonePaths ?? []);
  if (await startWorker(backend)) keepWorkerAwake();
}
