/**
 * The data's stage: it reads what Odoo's server would, into the plain JSON that `server-mock` installs.
 *
 * - `python/` reads models and routes from the syntax tree. `package.ts` follows imports, `module.ts` parses one
 *   file, and `declarations.ts` and `fields.ts` say what its classes declare.
 * - `records/` turns XML and CSV data files into operations, and `translations.ts` reads `.po` files.
 */
import type { ProjectData } from "../../../server-mock/data";
import type { Project } from "../../base/project/addon";
import type { Report } from "../../base/diagnostics/diagnose";
import { dataAndDemo } from "../../base/project/locate";
import { hasSketchedModels } from "../../base/project/origin";
import { readDataFile } from "./records/file";
import { readCatalogues } from "./translations";
import { readDeclarations } from "./python/declarations";

/** Reads the addons' Python declarations, data files and translations, without running anything. */
export function readProjectData(project: Project, report: Report): ProjectData {
  const { addons, absent } = project;
  return {
    absent,
    addons: addons.map((addon) => ({
      name: addon.name,
      title: addon.manifest.title,
      version: addon.manifest.version,
      isBuiltin: hasSketchedModels(addon),
    })),
    ...readDeclarations(project, report),
    operations: addons.flatMap((addon) =>
      dataAndDemo(addon).flatMap((listed) => readDataFile(project, addon, listed, report)),
    ),
    translations: addons.flatMap((addon) => readCatalogues(addon, report)),
  };
}
