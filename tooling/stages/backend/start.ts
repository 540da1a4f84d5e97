import type { Project } from "../../base/project/addon";
import { UsageError } from "../../base/usage_error";
import type { BackendHost, HostOptions } from "./host";

/** Each kind of host is loaded only when it is chosen: the proxy brings the readers of Python and data. */
export async function startBackend(project: Project, options: HostOptions): Promise<BackendHost> {
  if (options.backend && options.keep !== undefined)
    throw new UsageError("--keep cannot go with --backend.", "That Odoo keeps the records itself.");
  if (options.backend) return (await import("./proxy/proxy")).startProxy(project, options.backend, options);
  if (options.record)
    throw new UsageError("--record needs --backend.", "It saves the answers of a real Odoo.");
  return (await import("./mock_host")).startMock(project, options);
}
