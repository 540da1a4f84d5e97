/**
 * Runs Python, in Node and in a browser alike. It uses neither the DOM nor `node:*`.
 *
 * - `emscripten.ts` starts Pyodide's CPython, `c_api.ts` calls it, and `start_up.ts` is what it runs first.
 * - `outside.ts` is all that it can reach. `file_system.ts` shows it the files, and `time_limit.ts` stops a loop.
 * - `stages/backend/python/` hosts it in Node, through `in_sandbox.ts`, and `page/python.ts` in a page.
 *
 * A snapshot is a copy of Python's memory. Starting from one is quick, and so is starting again after a crash.
 */
import { CApi } from "./c_api";
import {
  makeParameterCounter,
  startEmscripten,
  type Emscripten,
  type Engine,
  type Pointer,
} from "./emscripten";
import { readOnlyFileSystem, resetStreams } from "./file_system";
import { PLACES, type Outside } from "./outside";
import { WAKE } from "./start_up";
import { Overdue, TimeLimit } from "./time_limit";

export type Ask = (message: string) => string;

/** Why a call gave no answer. */
export interface Crash {
  reason: string;
  frames: string[];
}

const MOUNTS = ["/lib", PLACES.tyto, PLACES.addons, PLACES.packages];

const ENVIRONMENT = {
  HOME: "/tmp",
  TZ: "UTC",
  PYTHONDONTWRITEBYTECODE: "1",
  PYTHONUNBUFFERED: "1",
};

export async function startRuntime(
  engine: Engine,
  outside: Outside,
  snapshot?: Uint8Array,
): Promise<Runtime> {
  const output = new Output(outside);
  const limit = new TimeLimit(outside);
  const read = (path: string): string | undefined => {
    limit.noteReading(path);
    return outside.read(path);
  };
  const { module, exports } = await startEmscripten(engine, {
    outside: { ...outside, print: output.print },
    snapshotSize: snapshot?.length,
    pendingSignal: limit.pendingSignal,
    readClock: limit.readClock,
    beforeStart({ FS, ENV }) {
      Object.assign(ENV, ENVIRONMENT);
      for (const path of MOUNTS) {
        FS.mkdir(path);
        FS.mount(readOnlyFileSystem(FS, { ...outside, read }), {}, path);
      }
    },
  });
  return new Runtime(module, exports, output, limit, snapshot);
}

/** Passes on what Python prints, unless it is being collected. */
class Output {
  private collected?: string[];

  constructor(private readonly outside: Outside) {}

  readonly print: Outside["print"] = (line, isError) => {
    if (this.collected) this.collected.push(line);
    else this.outside.print(line, isError);
  };

  /** What `work` printed, even if it then failed. */
  collect(work: () => void): string[] {
    const lines: string[] = (this.collected = []);
    try {
      work();
    } catch {
      // Python has crashed already.
    }
    this.collected = undefined;
    return lines;
  }
}

export class Runtime {
  private python: CApi;
  private readonly countParameters: () => void;
  private readonly askInC: Pointer;
  private readonly emptyStack: Pointer;
  /** Python's `_tyto.entry.answer` and our `ask`. They are found at the first call. */
  private entry?: { answer: Pointer; ask: Pointer };
  /** One for each open call, the innermost last. */
  private readonly asks: Ask[] = [];
  private crash?: Crash;

  constructor(
    private readonly module: Emscripten,
    private readonly exports: WebAssembly.Exports,
    private readonly output: Output,
    private readonly limit: TimeLimit,
    private snapshot?: Uint8Array,
  ) {
    this.countParameters = makeParameterCounter(module);
    this.askInC = module.addFunction((_self, message) => this.answerPython(message), "iii");
    this.emptyStack = module.stackSave();
    this.python = new CApi(module, exports);
    this.restore();
  }

  /** Runs a step of the start, and gives the snapshot from which Python starts from now on. */
  advance(source: string): Uint8Array {
    const printed = this.output.collect(() => {
      if (this.python.run(source)) this.snapshot = this.module.HEAPU8.slice(0, this.python.memoryEnd);
      else this.snapshot = undefined;
    });
    if (!this.snapshot) throw new Error(`Python could not start.\n${printed.join("\n")}`);
    return this.snapshot;
  }

  /** Calls `_tyto.entry.answer`. The time limit, in milliseconds, is that of the outermost call. */
  call(message: string, ask: Ask, timeLimit: number): string | Crash {
    const isOutermost = this.asks.length === 0;
    this.asks.push(ask);
    try {
      if (isOutermost) this.prepare(timeLimit);
      if (this.crash || !this.entry) return this.crash ?? this.failToAnswer();
      return this.python.callWith(this.entry.answer, message, this.entry.ask) ?? this.failToAnswer();
    } catch (error) {
      return (this.crash ??= { reason: explain(error, timeLimit), frames: this.framesNow() });
    } finally {
      this.asks.pop();
      if (isOutermost) this.limit.end();
    }
  }

  private prepare(timeLimit: number): void {
    if (this.crash) this.restore();
    if (!this.entry) {
      const answer = this.python.run(WAKE) && this.python.find("_tyto.entry", "answer");
      if (answer) this.entry = { answer, ask: this.python.makeFunction("ask", this.askInC) };
    }
    this.limit.begin(timeLimit);
  }

  private restore(): void {
    const { module, snapshot } = this;
    if (snapshot) module.HEAPU8.set(snapshot);
    module.stackRestore(this.emptyStack);
    module.HEAPU8[module._Py_EMSCRIPTEN_SIGNAL_HANDLING] = 1;
    resetStreams(module.FS);
    this.countParameters();
    this.python = new CApi(module, this.exports);
    this.entry = this.crash = undefined;
  }

  /** Whatever this throws passes through Python's frames and leaves them half done, which is a crash. */
  private answerPython(question: Pointer): Pointer {
    const message = this.python.fromPython(question);
    if (message === undefined) return 0;
    const answer = this.asks[this.asks.length - 1](message);
    if (this.crash) throw new Error("An inner call has crashed.");
    return this.python.toPython(answer);
  }

  /** `answer` catches every exception of the addons, so one that gets out is from Tyto's own Python. */
  private failToAnswer(): Crash {
    this.limit.end();
    const printed = this.output.collect(() => this.python.printException());
    const frames = printed.filter((line) => line.startsWith("  File "));
    const exception = printed.at(-1) ?? "an unknown error";
    const reason = exception.startsWith("KeyboardInterrupt")
      ? "it ran for too long"
      : `it failed with ${exception}`;
    return (this.crash = { reason, frames });
  }

  /** Where Python stands, as the lines of a traceback. */
  framesNow(): string[] {
    const printed = this.output.collect(() => this.python.printStack());
    const frames = printed.filter((line) => line.startsWith("  File "));
    return frames.reverse().map((frame) => frame.replace(/(, line \d+) in /, "$1, in "));
  }
}

function explain(error: unknown, timeLimit: number): string {
  if (error instanceof Overdue) return `it ran for over ${timeLimit / 1000} s`;
  const { name, message } = Object(error) as Partial<Error>;
  if (/call stack|too much recursion/i.test(message ?? "")) return "its calls were nested too deeply";
  return name === "ExitStatus" ? "it exited" : `it crashed (${message ?? "for no known cause"})`;
}
