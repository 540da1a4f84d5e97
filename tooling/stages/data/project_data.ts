import type { ProjectData } from "../../../server-mock/data";
import type { Project } from "../../base/project/addon";
import type { Report } from "../../base/diagnostics/diagnose";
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
      [...addon.manifest.data, ...addon.manifest.demo].flatMap((listed) =>
        readDataFile(project, addon, listed, report),
      ),
    ),
    translations: addons.flatMap((addon) => readCatalogues(addon, report)),
  };
}
