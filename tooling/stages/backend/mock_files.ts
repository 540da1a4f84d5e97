import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import type { Location } from "../../../formats/diagnostic";
import type { Project } from "../../base/project/addon";
import { fileAt } from "../../base/project/locate";
import { isUsers } from "../../base/project/origin";
import { UsageError } from "../../base/usage_error";
import { isFolder } from "../../base/files/sources";
import type { MockPlace } from "./mock_places";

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

/** The user's mocks, without those of the built-in addons. */
export const ownMockFiles = (project: Project, extraPaths: string[]): string[] =>
  mockFiles(project, extraPaths).filter((file) => isUsers(fileAt(project, file)?.addon));

export function locationOfMock(project: Project, { path: file, line, column }: MockPlace): Location {
  return { file: nameInProject(project, file), line, column };
}
