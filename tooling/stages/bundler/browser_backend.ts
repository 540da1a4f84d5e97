import type { Diagnostic } from "../../../formats/diagnostic";
import type { RouteDeclaration } from "../../../server-mock/data";
import type { Project } from "../../base/project/addon";
import type { Report } from "../../base/diagnostics/diagnose";
import { inDependency } from "../../paths";
import type { PagePlugin } from "./entry";

export const MSW_WORKER = {
  name: "mockServiceWorker.js",
  path: inDependency("msw", "lib", "mockServiceWorker.js"),
};

/** What a site needs to run the mock in the browser. */
export interface BrowserBackend {
  plugin: PagePlugin;
  /** The models and records, as JSON. */
  data: string;
  routes: RouteDeclaration[];
  diagnostics: Diagnostic[];
}

export async function browserBackend(
  project: Project,
  extraMocks: string[],
  page: "tests" | "site",
): Promise<BrowserBackend> {
  const { readProjectData, readRecordings, mockFiles } = await import("../backend");
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const data = {
    data: readProjectData(project, report),
    recordings: readRecordings(project, extraMocks, report),
  };
  const plugin = {
    module: page === "tests" ? "backend.ts" : "site/start.ts",
    inputs: mockFiles(project, extraMocks),
  };
  return { plugin, data: JSON.stringify(data), routes: data.data.routes, diagnostics };
}
