import { createRequire } from "node:module";
import path from "node:path";
import { compileFunction } from "node:vm";
import { build, type BuildFailure } from "esbuild";
import { isDict } from "../../../formats/python";
import * as mockApi from "../../../server-mock/api";
import { messageOf } from "../../../server-mock/errors";
import type { LoadedMock } from "../../../server-mock/mock";
import type { Project } from "../../base/project/addon";
import { fileAt } from "../../base/project/locate";
import { diagnose, type Report } from "../../base/diagnostics/diagnose";
import { isUsers } from "../../base/project/origin";
import { mockFiles, nameInProject } from "./mock_files";
import type { CompiledMock } from "./mock_places";

const API = "tyto-web/mock";

export interface MockLoading {
  /** The paths of mocks to pass over. */
  leftOut?: string[];
  /** Hears of each mock of the user's before it runs. */
  onCompiled?(mock: CompiledMock): void;
}

async function compile(entry: string): Promise<{ code: string; sourceMap: string }> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    // Nothing is written. An output beside the entry makes the source map's paths relative to the entry's folder.
    outfile: `${entry}.cjs`,
    write: false,
    bundle: true,
    format: "cjs",
    platform: "node",
    sourcemap: "external",
    sourcesContent: false,
    external: [API],
    tsconfigRaw: {},
    logLevel: "silent",
  });
  const textOf = (extension: string): string =>
    outputFiles.find((file) => file.path.endsWith(extension))!.text;
  return { code: textOf(".cjs"), sourceMap: textOf(".cjs.map") };
}

async function loadMock(
  project: Project,
  entry: string,
  report: Report,
  { onCompiled }: MockLoading,
): Promise<LoadedMock[]> {
  const file = nameInProject(project, entry);
  try {
    const { code, sourceMap } = await compile(entry);
    if (isUsers(fileAt(project, entry)?.addon)) onCompiled?.({ entry, sourceMap });
    const module = { exports: {} as { default?: unknown } };
    const require = (name: string) => (name === API ? mockApi : createRequire(entry)(name));
    compileFunction(code, ["module", "exports", "require"], { filename: entry })(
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
  loading: MockLoading = {},
): Promise<LoadedMock[]> {
  const files = mockFiles(project, extraPaths).filter((file) => !loading.leftOut?.includes(file));
  const loaded = await Promise.all(files.map((file) => loadMock(project, file, report, loading)));
  return loaded.flat();
}
