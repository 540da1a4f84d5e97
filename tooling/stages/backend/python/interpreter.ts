/**
 * Python in Node. `sandbox.ts` runs `tooling/python/` apart from the rest of the process, `folders.ts` decides what
 * it may read, and `snapshots.ts` makes it start quickly.
 */
import type { Interpreter } from "../../../../server-mock/python/interpreter";
import { IMPORT_STANDARD_MODULES, IMPORT_TYTO } from "../../../python/start_up";
import { Folders, type AddonFolder } from "./folders";
import { release } from "./release";
import { Sandbox, type Listeners } from "./sandbox";
import { readSnapshot, snapshotNames, storeSnapshot, type SnapshotNames } from "./snapshots";

/** Without a `print`, Python's output goes to this process's own. */
export interface InterpreterOptions extends Listeners {
  /** `--python-path`: folders of more packages. */
  pythonPath?: string[];
  /** How long a call may run, in milliseconds. Zero, the default, is for ever. */
  timeLimit?: number;
  /** Takes the place of the package's `python/` folder. */
  home?: string;
}

export interface NodeInterpreter extends Interpreter {
  /** Shows these folders, and no others, at `/addons/<name>/`. Python reads them from the disk as they are then. */
  setAddons(addons: AddonFolder[]): void;
  /** Where Python stands, as the lines of a traceback. */
  frames(): string;
}

/** The slow start, for when a snapshot is missing. It stores both, and gives them as gzip. */
async function startAndImport(
  folders: Folders,
  listeners: Listeners,
  names: SnapshotNames,
): Promise<{ sandbox: Sandbox; standard: Buffer; whole: Buffer }> {
  const known = await readSnapshot(names.standard);
  const sandbox = await Sandbox.start(folders, listeners, known?.memory);
  const standard = known?.packed ?? storeSnapshot(names.standard, sandbox.advance(IMPORT_STANDARD_MODULES));
  return { sandbox, standard, whole: storeSnapshot(names.whole, sandbox.advance(IMPORT_TYTO)) };
}

async function startSandbox(folders: Folders, listeners: Listeners): Promise<Sandbox> {
  const names = snapshotNames(folders);
  const whole = await readSnapshot(names.whole);
  if (!whole) return (await startAndImport(folders, listeners, names)).sandbox;
  release(whole.packed);
  return Sandbox.start(folders, listeners, whole.memory);
}

/** A snapshot's name, and its gzip. It is made if need be. */
export async function packedSnapshot(folders: Folders, kind: keyof SnapshotNames): Promise<[string, Buffer]> {
  const names = snapshotNames(folders);
  const known = await readSnapshot(names[kind]);
  return [names[kind], known?.packed ?? (await startAndImport(folders, {}, names))[kind]];
}

export async function startInterpreter(options: InterpreterOptions = {}): Promise<NodeInterpreter> {
  const { pythonPath = [], timeLimit = 0, home } = options;
  const folders = new Folders(pythonPath, home);
  const sandbox = await startSandbox(folders, options);
  return {
    call: (message, ask) => sandbox.call(message, ask, timeLimit),
    setAddons: (addons) => folders.setAddons(addons),
    frames: () => sandbox.frames(),
  };
}
