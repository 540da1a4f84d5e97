import type { Position } from "../../../formats/diagnostic";

/** A string of the manifest, with its place there. */
export interface Listed extends Position {
  value: string;
}

export type AssetEntry =
  | { directive: "append" | "prepend" | "remove" | "include"; path: Listed }
  | { directive: "before" | "after" | "replace"; target: Listed; path: Listed };

export interface Manifest {
  /** The `name` key, for people. */
  title: string;
  version: string;
  depends: Listed[];
  data: Listed[];
  demo: Listed[];
  assets: Map<string, AssetEntry[]>;
}

/** Named on the command line, found as a dependency, or shipped with Tyto. */
export type Origin = "given" | "found" | "builtin";

export interface Addon {
  /** The technical name, which is the folder's. */
  name: string;
  directory: string;
  manifest: Manifest;
  /** Ask `origin.ts` what follows from it. */
  origin: Origin;
}

export interface Project {
  /** Dependencies first. */
  addons: Addon[];
  /** Dependencies that were declared and found nowhere. */
  absent: string[];
}
