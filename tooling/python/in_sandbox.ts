/**
 * The script that Node runs in an empty `vm` context, before `pyodide.asm.js`. Any object of Node's own context would
 * lead to `process`, through its constructor. So the host's functions are kept out of sight here, and only primitives
 * are taken from them: not even what they throw gets in.
 */
import type { CreateModule } from "./emscripten";
import type { Outside } from "./outside";
import { startRuntime, type Ask, type Runtime } from "./runtime";

/** What the host gets. Its own `Uint8Array` must not come in, so it fills those that `allocate` gives. */
export interface Sandbox {
  allocate(bytes: number): Uint8Array<ArrayBuffer>;
  /** Calls `done` with nothing, or with why it failed. */
  start(
    wasm: Uint8Array<ArrayBuffer>,
    snapshot: Uint8Array | undefined,
    done: (failure?: string) => void,
  ): void;
  /** Gives the snapshot, or why it failed. */
  advance(source: string): Uint8Array | string;
  /** Undefined after a crash, which `lastCrash` then gives as JSON. */
  call(message: string, ask: Ask, timeLimit: number): string | undefined;
  lastCrash(): string;
  /** Where Python stands, as the lines of a traceback. */
  frames(): string;
}

const NO_ROOM = "Maximum call stack size exceeded";

function guarded<Host extends (...args: never[]) => unknown>(host: Host): Host {
  return ((first: never, second: never) => {
    let result: unknown;
    try {
      result = host(first, second);
    } catch (error) {
      // The host's functions catch their own errors, so this is nearly always a full stack.
      // The error is the host's too, so it is not passed to any function.
      const message = (error as Partial<Error> | undefined)?.message;
      throw new Error(typeof message === "string" ? message : NO_ROOM);
    }
    return typeof result === "object" || typeof result === "function" ? undefined : result;
  }) as unknown as Host;
}

/** The least that Pyodide's script needs in order to load. It takes this for a web worker. */
function addGlobals({ now, randomByte, print }: Outside): void {
  const printError = (...parts: unknown[]): void => print(parts.join(" "), true);
  // Node would call this hook with objects of its own.
  Object.defineProperty(Error, "prepareStackTrace", { value: undefined });
  Object.defineProperty(globalThis, "Error", { writable: false, configurable: false });
  Object.assign(globalThis, {
    self: { location: { href: "" } },
    importScripts() {
      throw new Error("Python may not load scripts.");
    },
    console: { log: printError, warn: printError, error: printError },
    performance: { now },
    crypto: {
      getRandomValues(bytes: Uint8Array): Uint8Array {
        bytes.set(bytes.map(() => randomByte()));
        return bytes;
      },
    },
    clearTimeout() {},
    AbortSignal: {},
    TextEncoder: class {
      encode = (text: string) =>
        Uint8Array.from(unescape(encodeURIComponent(text)), (byte) => byte.charCodeAt(0));
    },
    TextDecoder: class {
      decode(bytes: Uint8Array): string {
        const escaped = Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");
        try {
          return decodeURIComponent(escaped);
        } catch {
          return unescape(escaped);
        }
      }
    },
  });
}

export function createSandbox(host: Outside): Sandbox {
  const outside: Outside = {
    sizeOf: guarded(host.sizeOf),
    changedAt: guarded(host.changedAt),
    namesIn: guarded(host.namesIn),
    read: guarded(host.read),
    print: guarded(host.print),
    now: guarded(host.now),
    randomByte: guarded(host.randomByte),
    noteProgress: guarded(host.noteProgress),
  };
  addGlobals(outside);
  let runtime: Runtime;
  let lastCrash = "";

  async function start(bytes: Uint8Array<ArrayBuffer>, snapshot?: Uint8Array): Promise<void> {
    const wasm = await WebAssembly.compile(bytes);
    const createModule = Reflect.get(globalThis, "_createPyodideModule") as CreateModule;
    runtime = await startRuntime({ createModule, wasm }, outside, snapshot);
  }

  return {
    allocate: (bytes) => new Uint8Array(bytes),
    start(wasm, snapshot, done) {
      const tell = guarded(done);
      start(wasm, snapshot).then(
        () => tell(),
        (error: unknown) => tell(String((error as Error).stack ?? error)),
      );
    },
    advance(source) {
      try {
        return runtime.advance(source);
      } catch (error) {
        return (error as Error).message;
      }
    },
    call(message, ask, timeLimit) {
      const result = runtime.call(message, guarded(ask), timeLimit);
      if (typeof result === "string") return result;
      lastCrash = JSON.stringify(result);
      return undefined;
    },
    lastCrash: () => lastCrash,
    frames: () => runtime.framesNow().join("\n"),
  };
}
