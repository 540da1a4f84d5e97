import path from "node:path";
import type { Project } from "../../base/project/addon";
import type { PagePython } from "../../page/site_index";
import { DEFAULT_MOCK_TIMEOUT, type HostOptions } from "../backend/host";
import { needsSql } from "../backend/python/need";
import { analyseScript } from "../scripts/analyse";
import { resolveModule } from "../scripts/resolve";
import type { Plan } from "./plan";
import { addFile, type Files } from "./resources";

const TESTING_MODULE = "tyto-web/testing";

export interface PythonFiles {
  files: Files;
  /** What the site's index says of them. */
  index: PagePython;
}

export async function buildPythonFiles(
  project: Project,
  addons: string[],
  { pythonPath = [], mockTimeout = DEFAULT_MOCK_TIMEOUT }: Pick<HostOptions, "pythonPath" | "mockTimeout">,
): Promise<PythonFiles> {
  const { pythonForPage } = await import("../backend/python/for_page");
  const running = project.addons.filter(({ name }) => addons.includes(name));
  const parts = await pythonForPage(running, pythonPath);
  const files: Files = new Map();
  const names = {
    script: addFile(files, "pyodide", "js", parts.script),
    wasm: addFile(files, "pyodide", "wasm", parts.wasm),
    // Some hosts unpack a file whose name ends in `.gz`, and some refuse it.
    snapshot: addFile(files, "python_memory", "bin", parts.snapshot),
    standardLibrary: addFile(files, "python_library", "zip", parts.standardLibrary),
    sources: addFile(files, "python_sources", "json", parts.sources),
  };
  const postgres = needsSql(running, { withTests: false }) ? await addPostgres(files) : undefined;
  return { files, index: { files: names, postgres, addons, timeLimit: mockTimeout } };
}

async function addPostgres(files: Files): Promise<PagePython["postgres"]> {
  const { postgresForPage } = await import("../backend/python/postgres");
  const parts = await postgresForPage();
  return {
    script: addFile(files, "postgres", "js", parts.script),
    wasm: addFile(files, "postgres", "wasm", parts.wasm),
    share: addFile(files, "postgres_share", "bin", parts.share),
    database: addFile(files, "postgres_database", "bin", parts.database),
  };
}

/** The scripts that import `tyto-web/testing`, directly or through others. Only their tests meet the Python. */
export function scriptsThatMeetPython({ project, modules }: Plan): string[] {
  const importers = new Map<string, string[]>();
  for (const source of modules.scripts) {
    for (const { specifier } of analyseScript(source).imports) {
      const target = resolveModule(project, modules, specifier, path.dirname(source.path));
      const key = specifier === TESTING_MODULE || target.kind !== "file" ? specifier : target.path;
      importers.set(key, [...(importers.get(key) ?? []), source.path]);
    }
  }
  // A loop over a set also visits what is added to it meanwhile.
  const reached = new Set([TESTING_MODULE]);
  for (const imported of reached) for (const importer of importers.get(imported) ?? []) reached.add(importer);
  return modules.scripts.filter((source) => reached.has(source.path)).map(({ file }) => file);
}
