import { realpathSync } from "node:fs";
import path from "node:path";
import type { Project } from "../../base/project/addon";
import { fileNamed } from "../../base/project/locate";
import { LIBRARY_FILES } from "./libraries";
import { isFile } from "../../base/files/sources";
import { isInside } from "../../paths";

/** The file that a URL's path names, provided that it really is inside an addon's `static` folder. */
export function staticFileAt(project: Project, pathname: string): string | undefined {
  const library = LIBRARY_FILES.get(pathname);
  if (library) return library;
  const source = fileNamed(project, pathname);
  if (!source || !isFile(source.path) || source.file.includes("/.")) return undefined;
  const folder = path.join(source.addon.directory, "static");
  const isStatic = isInside(folder, source.path) && isInside(realpathSync(folder), realpathSync(source.path));
  return isStatic ? source.path : undefined;
}
