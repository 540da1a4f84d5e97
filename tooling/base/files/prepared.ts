/**
 * What the package's build has read from Tyto's own addons, so that no run has to, whatever its cache holds.
 * Each key is a digest of what was read. The values lie in the folder of the built command and are replaced with it,
 * so they always come from the code that reads them.
 */
import { inPackage, IS_FROM_SOURCES } from "../../paths";
import { readCached, storeCached } from "./cache";

const FOLDER = inPackage("dist", "node", "prepared");

export function storePrepared(key: string, value: unknown): void {
  storeCached(key, value, new Uint8Array(), FOLDER);
}

/** The sources may have changed since the build, so they take nothing from it, and work out no key. */
export function readPrepared(key: () => string): unknown {
  return IS_FROM_SOURCES ? undefined : readCached(key(), FOLDER)?.[0];
}
