/**
 * The first stage: from the command line's paths to a `Project`. `find.ts` finds addons' folders, `manifest.ts`
 * reads each manifest, and this file follows `depends`, so that every addon comes after those that it needs.
 */
import path from "node:path";
import { UsageError } from "../../base/usage_error";
import { diagnose, type Report } from "../../base/diagnostics/diagnose";
import { isFolder } from "../../base/files/sources";
import type { Addon, Origin, Project } from "../../base/project/addon";
import { addonAt, addonsAt, BUILTIN_FOLDER, SAMPLES, type AddonFolder } from "./find";
import { manifestLocation, readManifest } from "./manifest";

export interface ProjectOptions {
  paths: string[];
  addonsPath?: string[];
}

/** Most addons change screens that they do not ship, so these are always there to be changed. */
const ALWAYS_INSTALLED = ["base", "web", "base_setup", "mail", "contacts"];

/** Odoo's own `base` and `web` are Python and a client that Tyto replaces, so a checkout of them is passed over. */
const NEVER_FOUND = ["base", "web"];

export function loadProject({ paths, addonsPath = [] }: ProjectOptions, report: Report): Project {
  const missingFolder = addonsPath.find((folder) => !isFolder(folder));
  if (missingFolder) {
    throw new UsageError(`There is no folder ${missingFolder}.`, "--addons-path takes a folder of addons.");
  }
  const given = new Map<string, AddonFolder>();
  for (const folder of (paths.length ? paths : ["."]).flatMap(addonsAt)) {
    if (!given.has(folder.name)) given.set(folder.name, folder);
  }
  const addons = new Map<string, Addon>();
  const absent = new Set<string>();
  // The chain of addons that are being loaded. To meet one of them again is a cycle.
  const loading: string[] = [];

  /** A given addon comes first, then one in the folder `beside`, then `--addons-path`, then a built-in one. */
  function find(name: string, beside?: string): AddonFolder | undefined {
    // A name such as `../x` must not become a path.
    if (!/^[\p{L}\p{N}_-]+$/u.test(name)) return given.get(name);
    const nearby = NEVER_FOUND.includes(name) ? [] : [beside ?? [], addonsPath].flat();
    const folders = [...nearby, BUILTIN_FOLDER];
    return given.get(name) ?? folders.flatMap((folder) => addonAt(path.resolve(folder, name)) ?? [])[0];
  }

  function originOf(name: string, parent: string): Origin {
    if (given.has(name)) return "given";
    return parent === BUILTIN_FOLDER && !SAMPLES.includes(name) ? "builtin" : "found";
  }

  function load({ name, directory, parent }: AddonFolder): void {
    if (addons.has(name)) return;
    const manifest = readManifest(name, directory, report);
    loading.push(name);
    for (const dependency of manifest.depends) {
      const location = manifestLocation(name, dependency);
      const folder = find(dependency.value, parent);
      if (loading.includes(dependency.value)) {
        const cycle = [...loading.slice(loading.indexOf(dependency.value)), dependency.value];
        report(diagnose("dependency_cycle", location, cycle));
      } else if (folder) {
        load(folder);
      } else if (!absent.has(dependency.value)) {
        absent.add(dependency.value);
        report(diagnose("dependency_missing", location, name, dependency.value));
      }
    }
    loading.pop();
    addons.set(name, { name, directory, manifest, origin: originOf(name, parent) });
  }

  // A dependency beside the addon outranks a stand-in, even one that is always installed.
  const [{ parent: firstParent }] = given.values();
  for (const folder of ALWAYS_INSTALLED.flatMap((name) => find(name, firstParent) ?? [])) load(folder);
  for (const folder of given.values()) load(folder);
  return { addons: [...addons.values()], absent: [...absent] };
}
