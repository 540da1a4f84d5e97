import type { LoadedMock } from "../../../server-mock/mock";
import { Server, type BackendOptions } from "../../../server-mock/server";
import type { Project } from "../../base/project/addon";
import type { Report } from "../../base/diagnostics/diagnose";
import { toDiagnostic } from "./findings";
import { loadMocks, type MockLoading } from "./mocks";
import { readProjectData } from "../data/project_data";
import { readRecordings } from "./recordings";

/** All that a backend is made from. `report` goes on to hear what is only found while answering. */
export async function readForInstall(
  project: Project,
  mockPaths: string[],
  report: Report,
  loading?: MockLoading,
): Promise<Omit<BackendOptions, "mocks"> & { mocks: LoadedMock[] }> {
  // esbuild compiles the mocks in its own process while the data is read.
  const mocks = loadMocks(project, mockPaths, report, loading);
  mocks.catch(() => {});
  return {
    data: readProjectData(project, report),
    recordings: readRecordings(project, mockPaths, report),
    mocks: await mocks,
    onFinding: (finding) => report(toDiagnostic(finding)),
  };
}

/** Reads and installs a project, in this process. */
export async function installProject(
  project: Project,
  {
    mocks,
    ...options
  }: Pick<BackendOptions, "sample" | "latency" | "sessions" | "keeper"> & { mocks: string[] },
  report: Report,
): Promise<Server> {
  return new Server({ ...options, ...(await readForInstall(project, mocks, report)) });
}
