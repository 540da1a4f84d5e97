import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** This file runs from `tooling/` in a checkout and from `dist/` in the package. */
function findPackageRoot(folder: string): string {
  return existsSync(path.join(folder, "package.json")) ? folder : findPackageRoot(path.dirname(folder));
}

export const packageRoot = findPackageRoot(path.dirname(fileURLToPath(import.meta.url)));

/** In a checkout, Tyto also runs from its TypeScript. */
export const IS_FROM_SOURCES = import.meta.url.endsWith(".ts");

export const inPackage = (...parts: string[]): string => path.join(packageRoot, ...parts);

export const { version } = JSON.parse(readFileSync(inPackage("package.json"), "utf8")) as { version: string };

export const packageRequire = createRequire(inPackage("package.json"));

/** The folders where Tyto's own dependencies may be, wherever npm has hoisted them. */
export const dependencyFolders = (packageRequire.resolve.paths("bootstrap") ?? []).filter(existsSync);

export function inDependency(name: string, ...parts: string[]): string {
  const folder = dependencyFolders.find((candidate) => existsSync(path.join(candidate, name)));
  return path.join(folder ?? inPackage("node_modules"), name, ...parts);
}

/** What `tyto test` writes, in the current folder. */
export const COVERAGE_FOLDER = "coverage";
export const SCREENSHOT_FOLDER = "test-results";

export function isInside(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder + path.sep);
}

export const toPosix = (file: string): string => file.split(path.sep).join("/");
