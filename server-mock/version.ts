/** All that the backend knows about Odoo's versions. No other file of it names one. */
export interface VersionProfile {
  /** As in a manifest's version, and as `version` in a data file's expressions. */
  series: string;
  /** What `server_version_info` answers. */
  info: [major: number, minor: number, micro: number, level: string, serial: number, edition: string];
  /** View types that earlier versions called otherwise. Addons may use either name. */
  renamedViewTypes: Record<string, string>;
}

/** The mock answers as Odoo 18, and takes addons for 17 too, since their forms can run side by side. */
export const PROFILE: VersionProfile = {
  series: "18.0",
  info: [18, 0, 0, "final", 0, ""],
  renamedViewTypes: { tree: "list" },
};

/** A view type's name in this version. */
export function viewType(written: unknown): string {
  const name = String(written);
  return Object.hasOwn(PROFILE.renamedViewTypes, name) ? PROFILE.renamedViewTypes[name] : name;
}

/** Every name that a view type goes by, its present one first. */
export function namesOfViewType(type: string): string[] {
  const earlier = Object.keys(PROFILE.renamedViewTypes).filter((name) => viewType(name) === type);
  return [type, ...earlier];
}
