import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { compileFunction } from "node:vm";
import { build, type BuildFailure } from "esbuild";
import { isDict } from "../../formats/python";
import * as mockApi from "../../server-mock/api";
import { messageOf } from "../../server-mock/errors";
import type { LoadedMock } from "../../server-mock/mock";
import type { Project } from "../addons/addon";
import { fileAt } from "../addons/locate";
import { UsageError } from "../cli/usage_error";
import { diagnose, type Report } from "../diagnostics/diagnose";
import { isFolder } from "../files/sources";

const API = "tyto-web/mock";

export const isScript = (file: string): boolean => /\.m?[jt]s$/.test(file) && !/\.(d|test)\.\w+$/.test(file);

/** A folder's own files. Those in subfolders, or whose name starts with `_`, are for mocks to import. */
function filesIn(folder: string): string[] {
  const names = isFolder(folder) ? readdirSync(folder).sort() : [];
  return names
    .filter((name) => !/^[_.]/.test(name) && (isScript(name) || name.endsWith(".jsonl")))
    .map((name) => path.join(folder, name));
}

/** Mocks and recordings: the addons' own in their order, then those of `--mocks`. */
export function answerFiles(project: Project, extraPaths: string[]): string[] {
  const missing = extraPaths.find((given) => !existsSync(given));
  if (missing)
    throw new UsageError(
      `There is no file or folder ${missing}.`,
      "--mocks takes a TypeScript file, a folder of them, or a recording.",
    );
  const extra = extraPaths.flatMap((given) =>
    isFolder(given) ? filesIn(path.resolve(given)) : path.resolve(given),
  );
  return [
    ...new Set([
      ...project.addons.flatMap((addon) => filesIn(path.join(addon.directory, "mocks"))),
      ...extra,
    ]),
  ];
}

/** The absolute paths of the modules whose default exports are the project's mocks, the weakest first. */
export const mockFiles = (project: Project, extraPaths: string[]): string[] =>
  answerFiles(project, extraPaths).filter(isScript);

/** The name that a `Location` has for the file. One outside every addon keeps its path. */
export function nameInProject(project: Project, file: string): string {
  return fileAt(project, file)?.file ?? file;
}

async function loadMock(project: Project, entry: string, report: Report): Promise<LoadedMock[]> {
  const file = nameInProject(project, entry);
  try {
    const options = {
      bundle: true,
      write: false,
      format: "cjs",
      platform: "node",
      logLevel: "silent",
    } as const;
    const { outputFiles } = await build({
      ...options,
      entryPoints: [entry],
      external: [API],
      tsconfigRaw: {},
    });
    const module = { exports: {} as { default?: unknown } };
    const require = (name: string) => (name === API ? mockApi : createRequire(entry)(name));
    compileFunction(outputFiles[0].text, ["module", "exports", "require"], { filename: entry })(
      module,
      module.exports,
      require,
    );
    if (!isDict(module.exports.default)) throw new Error("it has no `export default defineMock({ … })`");
    return [{ file, mock: module.exports.default }];
  } catch (error) {
    const [first] = (error as BuildFailure).errors ?? [];
    const at = first?.location;
    const location = at
      ? { file: nameInProject(project, path.resolve(at.file)), line: at.line, column: at.column + 1 }
      : { file, line: 1, column: 1 };
    report(diagnose("mock_failed", location, first?.text ?? messageOf(error)));
    return [];
  }
}

/** Compiles and runs each mock afresh. One that fails is reported, and costs only itself. */
export async function loadMocks(
  project: Project,
  extraPaths: string[],
  report: Report,
): Promise<LoadedMock[]> {
  const loaded = await Promise.all(
    mockFiles(project, extraPaths).map((file) => loadMock(project, file, report)),
  );
  return loaded.flat();
}
