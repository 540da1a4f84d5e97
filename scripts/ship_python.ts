import { rmSync } from "node:fs";
import path from "node:path";
import { writeWhole } from "../tooling/base/files/write";
import { Folders } from "../tooling/stages/backend/python/folders";
import { packedSnapshot } from "../tooling/stages/backend/python/interpreter";
import { emptyDatabase } from "../tooling/stages/backend/python/postgres";
import { SHIPPED_SNAPSHOTS } from "../tooling/stages/backend/python/snapshots";

/** Puts Python's snapshots and PostgreSQL's empty database in the package, so that a first run is as quick as any other. */
export async function shipPython(): Promise<void> {
  const folders = new Folders([]);
  const snapshots = [await packedSnapshot(folders, "whole"), await packedSnapshot(folders, "standard")];
  const database = await emptyDatabase();
  snapshots.push([database.name, database.packed]);
  rmSync(SHIPPED_SNAPSHOTS, { recursive: true, force: true });
  for (const [name, packed] of snapshots) writeWhole(path.join(SHIPPED_SNAPSHOTS, name), packed);
}
