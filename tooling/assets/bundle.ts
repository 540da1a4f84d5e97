import picomatch from "picomatch";
import type { Addon, AssetEntry, Listed, Project } from "../addons/addon";
import { fileNamed } from "../addons/locate";
import { manifestLocation } from "../addons/manifest";
import { diagnose, type Report } from "../diagnostics/diagnose";
import { nameOf, type Asset, type Bundle } from "./asset";
import { expandPath } from "./expand";
import { BUNDLE_ALIASES, LIBRARY_BUNDLES } from "./libraries";

export function bundleNames(project: Project): string[] {
  const declared = project.addons.flatMap((addon) => [...addon.manifest.assets.keys()]);
  return [...new Set([...declared, ...LIBRARY_BUNDLES.keys()])];
}

/** Applies every addon's directives to one list of assets, in which a file keeps its first position. */
class AssetList {
  assets: Asset[] = [];
  private readonly including: string[] = [];

  constructor(
    private readonly project: Project,
    private readonly report: Report,
  ) {}

  include(name: string): void {
    const start = this.assets.length;
    const library = LIBRARY_BUNDLES.get(name);
    if (library) this.insert(start, [{ kind: "script", url: library }]);
    this.including.push(name);
    const alias = BUNDLE_ALIASES.get(name);
    if (alias) this.include(alias);
    for (const addon of this.project.addons) {
      for (const entry of addon.manifest.assets.get(name) ?? []) this.apply(entry, addon, start);
    }
    this.including.pop();
  }

  private apply(entry: AssetEntry, addon: Addon, start: number): void {
    const { value } = entry.path;
    const location = manifestLocation(addon.name, entry.path);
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
        return this.remove(this.matching(entry.path, addon));
      default: {
        const targets = this.matching(entry.target, addon);
        const added = expand();
        if (targets.length) {
          this.insert(this.assets.indexOf(targets[0]) + Number(entry.directive === "after"), added);
        } else {
          this.insert(
            entry.directive === "before" && /variables/.test(entry.target.value) ? start : this.assets.length,
            added,
          );
        }
        if (entry.directive !== "replace") return;
        this.remove(targets.filter((target) => !added.some((asset) => nameOf(asset) === nameOf(target))));
      }
    }
  }

  /**
   * A target among Odoo's own files matches nothing, and that is no mistake: the built-in addons are
   * split into other files, and taking one of ours out, or going ahead of it, would break the rest.
   */
  private matching(target: Listed, addon: Addon): Asset[] {
    const pattern = target.value.replace(/^\/(?!\/)/, "");
    const owner = fileNamed(this.project, pattern)?.addon;
    if (owner?.origin === "builtin" && owner !== addon) return [];
    const isMatch = picomatch(pattern || "/", { nobrace: true, noextglob: true });
    const found = this.assets.filter((asset) => nameOf(asset) === pattern || isMatch(nameOf(asset)));
    if (!found.length && owner && owner.origin !== "builtin") {
      const location = manifestLocation(addon.name, target);
      this.report(diagnose("asset_target_missing", location, target.value, this.including.at(-1)!));
    }
    return found;
  }

  private insert(index: number, assets: Asset[]): void {
    const present = new Set(this.assets.map(nameOf));
    this.assets.splice(index, 0, ...assets.filter((asset) => !present.has(nameOf(asset))));
  }

  private remove(targets: Asset[]): void {
    this.assets = this.assets.filter((asset) => !targets.includes(asset));
  }
}

/** The assets of the named bundles, one after the other, under the first one's name. */
export function resolveBundle(project: Project, names: string[], report: Report): Bundle {
  const list = new AssetList(project, report);
  for (const name of names) list.include(name);
  return {
    name: names[0],
    files: list.assets.filter((asset) => "file" in asset),
    urls: list.assets.filter((asset) => "url" in asset),
  };
}
