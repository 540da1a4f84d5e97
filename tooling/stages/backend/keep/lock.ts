import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { UsageError } from "../../../base/usage_error";

/** A lock with this process's id in it may be left from an earlier one that had the same id. */
const heldHere = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** The process that holds the lock. One that was killed leaves its file behind, and holds nothing. */
function holderOf(lock: string): number | undefined {
  const pid = Number(readFileSync(lock, "utf8"));
  const holds = pid === process.pid ? heldHere.has(lock) : pid > 0 && isRunning(pid);
  return holds ? pid : undefined;
}

/** Keeps other servers off a file. Gives a function that lets them in again. */
export function lockFile(file: string, shownAs: string): () => void {
  const lock = `${file}.lock`;
  const create = (): void => writeFileSync(lock, String(process.pid), { flag: "wx" });
  try {
    create();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    const holder = holderOf(lock);
    if (holder) {
      throw new UsageError(
        `Another server, process ${holder}, keeps its records in ${shownAs}.`,
        `Stop it, or give --keep another file. If that process is no Tyto, delete ${lock}.`,
      );
    }
    rmSync(lock);
    create();
  }
  heldHere.add(lock);
  const release = (): void => {
    process.off("exit", release);
    if (heldHere.delete(lock)) rmSync(lock, { force: true });
  };
  process.on("exit", release);
  return release;
}
