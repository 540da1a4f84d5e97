/**
 * The assets' stage: from a bundle's name to its files, in order. This file applies the directives of the
 * manifests, and those of `ir.asset` records (`records.ts`). `expand.ts` turns one path or glob into files.
 *
 * For example, with `a.js, b.js` in the list, `("before", "b.js", "x.js")` gives `a.js, x.js, b.js`. Listing
 * `a.js` again changes nothing, and `prepend` goes to where the bundle being included starts.
 */
import type { Location } from "../../../formats/diagnostic";
import type { Addon, AssetEntry, Listed, Project } from "../../base/project/addon";
import { fileNamed } from "../../base/project/locate";
import { hasTytoClient } from "../../base/project/origin";
import { manifestLocation } from "../addons/manifest";
import { diagnose, type Report } from "../../base/diagnostics/diagnose";
import { nameOf, type Asset, type Bundle } from "./asset";
import { expandPath } from "./expand";
import { globMatcher, isGlob } from "./glob";
import { BUNDLE_ALIASES, LIBRARY_BUNDLES } from "./libraries";
import { assetRecords, type AssetRecord } from "./records";

export function bundleNames(project: Project): string[] {
  const declared = project.addons.flatMap((addon) => [...addon.manifest.assets.keys()]);
  const recorded = assetRecords(project).map(({ bundle }) => bundle);
  return [...new Set([...declared, ...recorded, ...LIBRARY_BUNDLES.keys()])];
}

/** Applies every addon's directives to one list of assets, in which a file keeps its first position. */
class AssetList {
  assets: Asset[] = [];
  private readonly present = new Set<string>();
  /** The bundles being included, the outermost first. */
  private readonly including: string[] = [];

  constructor(
    private readonly project: Project,
    private readonly records: AssetRecord[],
    private readonly report: Report,
  ) {}

  include(name: string): void {
    const start = this.assets.length;
    const library = LIBRARY_BUNDLES.get(name);
    if (library) this.insert(start, [{ kind: "script", url: library }]);
    this.including.push(name);
    const alias = BUNDLE_ALIASES.get(name);
    if (alias) this.include(alias);
    const records = this.records.filter(({ bundle }) => bundle === name);
    for (const { entry, addon, file } of records.filter(({ isEarly }) => isEarly))
      this.apply(entry, addon, start, file);
    for (const addon of this.project.addons) {
      for (const entry of addon.manifest.assets.get(name) ?? []) this.apply(entry, addon, start);
    }
    for (const { entry, addon, file } of records.filter(({ isEarly }) => !isEarly))
      this.apply(entry, addon, start, file);
    this.including.pop();
  }

  /** `start` is where the current bundle begins in the list. `file` is where the entry is written, if not in the manifest. */
  private apply(entry: AssetEntry, addon: Addon, start: number, file?: string): void {
    const { value } = entry.path;
    const locate = (listed: Listed): Location => {
      const inManifest = manifestLocation(addon.name, listed);
      return { ...inManifest, file: file ?? inManifest.file };
    };
    const location = locate(entry.path);
    const expand = (): Asset[] => expandPath(this.project, value, location, this.report);
    switch (entry.directive) {
      case "include":
        if (!this.including.includes(value)) return this.include(value);
        return this.report(diagnose("bundle_cycle", location, [...this.including, value]));
      case "append":
        return this.insert(this.assets.length, expand());
      case "prepend":
        return this.insert(start, expand());
      case "remove":
        return this.remove(this.matching(entry.path, addon, location));
      default: {
        const targets = this.matching(entry.target, addon, locate(entry.target));
        const added = expand();
        let index = this.assets.length;
        if (targets.length) {
          index = this.assets.indexOf(targets[0]) + (entry.directive === "after" ? 1 : 0);
        } else if (entry.directive === "before" && /variables/.test(entry.target.value)) {
          // To go before Odoo's variables is to override them, which works only ahead of ours too.
          index = start;
        }
        this.insert(index, added);
        if (entry.directive !== "replace") return;
        this.remove(targets.filter((target) => !added.some((asset) => nameOf(asset) === nameOf(target))));
      }
    }
  }

  /**
   * A target among Odoo's own files matches nothing, and that is no mistake: the built-in addons are
   * split into other files, and taking one of ours out, or going ahead of it, would break the rest.
   */
  private matching(target: Listed, addon: Addon, location: Location): Asset[] {
    const pattern = target.value.replace(/^\/(?!\/)/, "");
    const owner = fileNamed(this.project, pattern)?.addon;
    if (hasTytoClient(owner) && owner !== addon) return [];
    const isMatch = isGlob(pattern) ? globMatcher(pattern) : () => false;
    const found = this.assets.filter((asset) => nameOf(asset) === pattern || isMatch(nameOf(asset)));
    if (!found.length && owner && !hasTytoClient(owner)) {
      this.report(diagnose("asset_target_missing", location, target.value, this.including.at(-1)!));
    }
    return found;
  }

  private insert(index: number, assets: Asset[]): void {
    const added = assets.filter((asset) => !this.present.has(nameOf(asset)));
    for (const asset of added) this.present.add(nameOf(asset));
    this.assets.splice(index, 0, ...added);
  }

  private remove(targets: Asset[]): void {
    for (const target of targets) this.present.delete(nameOf(target));
    this.assets = this.assets.filter((asset) => this.present.has(nameOf(asset)));
  }
}

/** The assets of the named bundles, one after the other, under the first one's name. */
export function resolveBundle(
  project: Project,
  names: string[],
  report: Report,
  records = assetRecords(project),
): Bundle {
  const list = new AssetList(project, records, report);
  for (const name of names) list.include(name);
  return {
    name: names[0],
    files: list.assets.filter((asset) => "file" in asset),
    urls: list.assets.filter((asset) => "url" in asset),
  };
}
