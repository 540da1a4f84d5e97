import type { Diagnostic } from "../../formats/diagnostic";
import { messageOf } from "../../server-mock/errors";
import { Server, type BackendOptions } from "../../server-mock/server";
import { Sessions } from "../../server-mock/web/cookies";
import type { Project } from "../addons/addon";
import { diagnose, type Report } from "../diagnostics/diagnose";
import { toDiagnostic } from "./findings";
import type { BackendHost, HostOptions } from "./host";
import { loadMocks } from "./mocks";
import { readProjectData } from "./project_data";
import { readRecordings } from "./recordings";

/** Reads and installs a project. `report` goes on to hear what is only found while answering. */
export async function installProject(
  project: Project,
  { mocks: paths, ...options }: Pick<BackendOptions, "sample" | "latency" | "sessions"> & { mocks: string[] },
  report: Report,
): Promise<Server> {
  const loading = loadMocks(project, paths, report);
  const [data, recordings] = [readProjectData(project, report), readRecordings(project, paths, report)];
  return new Server({
    ...options,
    data,
    recordings,
    mocks: await loading,
    onFinding: (finding) => report(toDiagnostic(finding)),
  });
}

export async function startMock(
  first: Project,
  { mocks, sample, latency, report }: HostOptions,
): Promise<BackendHost> {
  const sessions = new Sessions();
  let diagnostics: Diagnostic[] = [];
  let server: Server | undefined;

  async function reload(project: Project): Promise<void> {
    const found: Diagnostic[] = [];
    let hear: Report = (diagnostic) => found.push(diagnostic);
    const next = await installProject(project, { mocks, sample, latency, sessions }, (diagnostic) =>
      hear(diagnostic),
    );
    try {
      if (server) next.adopt(server);
    } catch (error) {
      hear(diagnose("records_not_kept", undefined, messageOf(error)));
    }
    [server, diagnostics, hear] = [next, found, report];
  }

  await reload(first);
  return {
    get diagnostics() {
      return diagnostics;
    },
    handle: async (request) => server?.handle(request),
    reload,
    close: async () => {},
  };
}
