/**
 * Pyodide is CPython compiled by Emscripten, with a JavaScript interface on top. We start only the first, so Python
 * has no `js` module and no JavaScript object, and all of its state is in one block of memory.
 * These are the insides of Pyodide's build, which is why `package.json` names an exact version.
 */
import type { EmscriptenFiles } from "./file_system";
import type { Outside } from "./outside";

export type Pointer = number;

export interface Emscripten {
  /** These views are replaced whenever the memory grows. */
  HEAPU8: Uint8Array;
  HEAPU16: Uint16Array;
  HEAP32: Int32Array;
  FS: EmscriptenFiles;
  ENV: Record<string, string>;
  wasmTable: WebAssembly.Table;
  addFunction(implementation: (...args: number[]) => number, signature: string): Pointer;
  stringToNewUTF8(text: string): Pointer;
  stackSave(): Pointer;
  stackRestore(top: Pointer): void;
  __PyRuntime: Pointer;
  __PyEM_EMSCRIPTEN_COUNT_ARGS_OFFSET: Pointer;
  _Py_EMSCRIPTEN_SIGNAL_HANDLING: Pointer;
}

/** The function that `pyodide.asm.js` defines. */
export type CreateModule = (settings: object) => Promise<Emscripten>;

/** Pyodide's two halves, which each host gets in its own way. */
export interface Engine {
  createModule: CreateModule;
  wasm: WebAssembly.Module;
}

export interface Settings {
  outside: Outside;
  /** Without it, Python starts from nothing, which takes seconds. */
  snapshotSize?: number;
  beforeStart(module: Emscripten): void;
  /** Python asks this every few instructions. It gives a signal's number, or zero. */
  pendingSignal(): number;
  /** Sleeping is a loop over this clock. */
  readClock(): number;
}

type Imports = Record<string, { (...args: never[]): unknown; sig?: string }>;

const PAGE_BYTES = 65_536;
const FIRST_PAGES = 320;
/** Past this, Python gets a MemoryError. */
const MAX_BYTES = 1024 ** 3;
const PERMISSION_DENIED = 2;

/** Python's local time is UTC, as on Odoo's server. */
function utcClock(imports: Imports, memory: WebAssembly.Memory): Imports {
  return {
    _localtime_js: imports._gmtime_js,
    _mktime_js: imports._timegm_js,
    _tzset_js(_offset: Pointer, _hasSummerTime: Pointer, ...names: Pointer[]) {
      const utc = [..."UTC\0"].map((character) => character.charCodeAt(0));
      for (const name of names) new Uint8Array(memory.buffer).set(utc, name);
    },
  };
}

/**
 * Python could start Pyodide's interface by itself. So each function that takes or gives a JavaScript value works
 * only while the module starts. Emscripten notes each one's signature, in which `e` stands for such a value.
 */
function withoutJavaScriptValues(imports: Imports, hasStarted: () => boolean): Imports {
  const passing = Object.entries(imports).filter(([, imported]) => imported.sig?.includes("e"));
  return Object.fromEntries(
    passing.map(([name, imported]) => [
      name,
      (...args: never[]) => {
        if (hasStarted()) throw new Error("Python may not use JavaScript");
        return imported(...args);
      },
    ]),
  );
}

/**
 * C functions of Python are called with more arguments than some of them declare, which WebAssembly forbids. Given
 * a function that counts a callee's parameters, Python calls it directly. Without one, each call detours through
 * JavaScript, which is slower and fills the stack sooner. The result goes into the memory again after a snapshot has.
 */
export function makeParameterCounter(module: Emscripten): () => void {
  const counts: number[] = [];
  const count = (callee: Pointer): number => (counts[callee] ??= module.wasmTable.get(callee).length);
  const counter = module.addFunction(count, "ii");
  return () => {
    const offset = module.HEAP32[module.__PyEM_EMSCRIPTEN_COUNT_ARGS_OFFSET / 4];
    module.HEAP32[(module.__PyRuntime + offset) / 4] = counter;
  };
}

export async function startEmscripten(
  { createModule, wasm }: Engine,
  { outside, snapshotSize, beforeStart, pendingSignal, readClock }: Settings,
): Promise<{ module: Emscripten; exports: WebAssembly.Exports }> {
  const initial = Math.max(FIRST_PAGES, Math.ceil((snapshotSize ?? 0) / PAGE_BYTES));
  const wasmMemory = new WebAssembly.Memory({ initial, maximum: MAX_BYTES / PAGE_BYTES });
  let exports: WebAssembly.Exports = {};
  let hasStarted = false;
  const module = await new Promise<Emscripten>((resolve, reject) => {
    const settings = {
      API: { config: {} },
      wasmMemory,
      noInitialRun: snapshotSize !== undefined,
      preRun: [beforeStart],
      stdin: () => null,
      print: (line: string) => outside.print(line, false),
      printErr: (line: string) => outside.print(line, true),
      instantiateWasm(imports: Record<string, Imports>, receive: (...parts: unknown[]) => void) {
        Object.assign(
          imports.env,
          utcClock(imports.env, wasmMemory),
          withoutJavaScriptValues(imports.env, () => hasStarted),
          {
            _Py_CheckEmscriptenSignals_Helper: pendingSignal,
            emscripten_get_now: readClock,
            __syscall_socket: () => -PERMISSION_DENIED,
          },
        );
        WebAssembly.instantiate(wasm, imports)
          .then((instance) => {
            exports = instance.exports;
            receive(instance, wasm);
          })
          .catch(reject);
        return {};
      },
    };
    createModule(settings).then(resolve, reject);
  });
  hasStarted = true;
  return { module, exports };
}
