/**
 * Python in Node. `sandbox.ts` runs `tooling/python/` apart from the rest of the process, `folders.ts` decides what
 * it may read, and `snapshots.ts` makes it start quickly.
 */
import type { Interpreter } from "../../../../server-mock/python/interpreter";
import { IMPORT_STANDARD_MODULES, IMPORT_TYTO } from "../../../python/start_up";
import { Folders, type AddonFolder } from "./folders";
import { printToTerminal, Sandbox, type Print } from "./sandbox";
import { readSnapshot, snapshotNames, storeSnapshot } from "./snapshots";

export interface InterpreterOptions {
  /** `--python-path`: folders of more packages. */
  pythonPath?: string[];
  /** How long a call may run, in milliseconds. Zero, the default, is for ever. */
  timeLimit?: number;
  /** Takes each line of Python's output, which otherwise goes to this process's own. */
  print?: Print;
  /** Takes the place of the package's `python/` folder. */
  home?: string;
}

export interface NodeInterpreter extends Interpreter {
  /** Shows these folders, and no others, at `/addons/<name>/`. Python reads them from the disk as they are then. */
  setAddons(addons: AddonFolder[]): void;
}

/** Starts from the fullest snapshot that there is, and stores those that were missing. */
async function startSandbox(folders: Folders, print: Print): Promise<Sandbox> {
  const names = snapshotNames(folders);
  const whole = await readSnapshot(names.whole);
  if (whole) return Sandbox.start(folders, print, whole);
  const standard = await readSnapshot(names.standard);
  const sandbox = await Sandbox.start(folders, print, standard);
  if (!standard) storeSnapshot(names.standard, sandbox.advance(IMPORT_STANDARD_MODULES));
  storeSnapshot(names.whole, sandbox.advance(IMPORT_TYTO));
  return sandbox;
}

export async function startInterpreter(options: InterpreterOptions = {}): Promise<NodeInterpreter> {
  const { pythonPath = [], timeLimit = 0, print = printToTerminal, home } = options;
  const folders = new Folders(pythonPath, home);
  const sandbox = await startSandbox(folders, print);
  return {
    call: (message, ask) => sandbox.call(message, ask, timeLimit),
    setAddons: (addons) => folders.setAddons(addons),
  };
}
