import type { Project } from "../../base/project/addon";
import { UsageError } from "../../base/usage_error";
import type { BackendHost, HostOptions } from "./host";
import { startMock } from "./mock_host";

/** The proxy is loaded only when it is chosen, since it brings the readers of Python and data. */
export async function startBackend(project: Project, options: HostOptions): Promise<BackendHost> {
  if (options.backend && options.keep !== undefined)
    throw new UsageError("--keep cannot go with --backend.", "That Odoo keeps the records itself.");
  if (options.backend) return (await import("./proxy/proxy")).startProxy(project, options.backend, options);
  if (options.record)
    throw new UsageError("--record needs --backend.", "It saves the answers of a real Odoo.");
  return startMock(project, options);
}
