import type { Project } from "../addons/addon";
import { UsageError } from "../cli/usage_error";
import type { BackendHost, HostOptions } from "./host";
import { startMock } from "./mock_host";
import { startProxy } from "./proxy";

export { toDiagnostic } from "./findings";
export { installProject } from "./mock_host";
export { mockFiles } from "./mocks";
export { readProjectData } from "./project_data";
export { readRecordings } from "./recordings";

export async function startBackend(project: Project, options: HostOptions): Promise<BackendHost> {
  if (options.backend) return startProxy(project, options.backend, options);
  if (options.record)
    throw new UsageError("--record needs --backend.", "It saves the answers of a real Odoo.");
  return startMock(project, options);
}
