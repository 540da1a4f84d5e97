import { readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { UsageError } from "../../base/usage_error";
import { isFile, isFolder } from "../../base/files/sources";
import { inPackage } from "../../paths";

export const MANIFEST = "__manifest__.py";

export const BUILTIN_FOLDER = inPackage("addons");

/** In a checkout of Tyto these lie among the built-in addons, but they are addons like any user's. */
export const SAMPLES = ["library", "showcase"];

export interface AddonFolder {
  name: string;
  /** With symbolic links resolved. */
  directory: string;
  /** The folder that holds it, where its dependencies are looked for first. */
  parent: string;
}

export function addonAt(folder: string): AddonFolder | undefined {
  if (!isFile(path.join(folder, MANIFEST))) return undefined;
  return { name: path.basename(folder), directory: realpathSync(folder), parent: path.dirname(folder) };
}

function addonsIn(folder: string): AddonFolder[] {
  const own = addonAt(folder);
  if (own) return [own];
  const names = readdirSync(folder).sort();
  return names.flatMap((name) => addonAt(path.join(folder, name)) ?? []);
}

export const holdsAddons = (folder: string): boolean => isFolder(folder) && addonsIn(folder).length > 0;

/** The addon at `given`, the addons directly inside it, or the addon that it is inside of. */
export function addonsAt(given: string): AddonFolder[] {
  const folder = path.resolve(path.basename(given) === MANIFEST ? path.dirname(given) : given);
  if (!isFolder(folder)) {
    throw new UsageError(
      `There is no folder ${given}.`,
      "Give the path of an addon, or of a folder of addons.",
    );
  }
  const inside = addonsIn(folder);
  if (inside.length) return inside;
  for (let above = folder; above !== path.dirname(above); above = path.dirname(above)) {
    const enclosing = addonAt(above);
    if (enclosing) return [enclosing];
  }
  throw new UsageError(
    `There is no addon in ${given === "." ? "the current folder" : given}.`,
    `An addon is a folder with a ${MANIFEST}. To start one, run: tyto new NAME`,
  );
}
