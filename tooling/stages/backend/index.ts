/**
 * The backend's stage: it installs what `data/` has read, with the user's mocks, and answers a page's calls.
 *
 * - `start.ts` starts a `BackendHost`: the mock in a process of its own (`mock_host.ts`, `process/`), or a proxy
 *   to a real Odoo (`proxy/`). Commands always go this way, so that no mock can hang or crash them.
 * - `install.ts` does the same work in the calling process, for that process, tests and benchmarks.
 * - `keep/` is the file of `--keep`.
 */
export { readProjectData } from "../data/project_data";
export { installProject } from "./install";
export { startBackend } from "./start";
