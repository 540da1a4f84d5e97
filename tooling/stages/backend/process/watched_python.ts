import { messageOf } from "../../../../server-mock/errors";
import type { PythonOptions } from "../../../../server-mock/python/interpreter";
import type { Addon } from "../../../base/project/addon";
import { UsageError } from "../../../base/usage_error";
import type { RunningPostgres } from "../../../postgres/start";
import { startInterpreter, type InterpreterOptions, type NodeInterpreter } from "../python/interpreter";
import { needsSql } from "../python/need";
import { CANCEL_SQL, NO_PYTHON, PYTHON_FRAMES, PYTHON_STARTS, type Pulse } from "./pulse";

const MAX_SERIAL = 2 ** 30;

/** The process's one interpreter, which starts when an install first needs it. The watchdog hears of its calls. */
export class WatchedPython {
  private starting?: Promise<NodeInterpreter>;
  private startingPostgres?: Promise<RunningPostgres | undefined>;
  private serial = 0;

  constructor(
    private readonly pulse: Pulse,
    private readonly options: InterpreterOptions,
  ) {}

  /** Settles with a function that hands Python over to the next install. Until then, the last one may use it. */
  async prepare(addons: Addon[]): Promise<() => PythonOptions> {
    if ((await this.startingPostgres)?.hasCrashed()) this.startingPostgres = undefined;
    const [interpreter, postgres] = await this.unwatched(
      Promise.all([
        (this.starting ??= this.start()),
        needsSql(addons, { withTests: true }) ? (this.startingPostgres ??= this.startPostgres()) : undefined,
      ]),
    );
    return () => {
      interpreter.setAddons(addons);
      return {
        interpreter: { call: (message, ask) => this.watch(() => interpreter.call(message, ask)) },
        addons: addons.map(({ name }) => name),
        postgres,
      };
    };
  }

  private async unwatched<Result>(starting: Promise<Result>): Promise<Result> {
    this.pulse.pythonCall = PYTHON_STARTS;
    try {
      return await starting;
    } finally {
      this.pulse.pythonCall = NO_PYTHON;
    }
  }

  /** Where it cannot start, raw SQL is a gap. */
  private async startPostgres(): Promise<RunningPostgres | undefined> {
    try {
      const { startNodePostgres } = await import("../python/postgres");
      const postgres = await startNodePostgres();
      Reflect.set(globalThis, CANCEL_SQL, postgres.cancel);
      return postgres;
    } catch (error) {
      console.warn(`PostgreSQL could not start, so raw SQL will not run: ${messageOf(error)}`);
      return undefined;
    }
  }

  private async start(): Promise<NodeInterpreter> {
    try {
      const interpreter = await startInterpreter({ ...this.options, noteProgress: () => this.beginCall() });
      Reflect.set(globalThis, PYTHON_FRAMES, () => interpreter.frames());
      return interpreter;
    } catch (error) {
      this.starting = undefined;
      const cause = this.options.pythonPath?.length ? "Check the packages of --python-path, or run" : "Run";
      throw new UsageError(messageOf(error), `${cause} with --no-python.`);
    }
  }

  private beginCall(): void {
    this.serial = (this.serial % MAX_SERIAL) + 1;
    this.pulse.pythonCall = this.serial;
  }

  private watch(call: () => string): string {
    if (this.pulse.pythonCall !== NO_PYTHON) return call();
    this.beginCall();
    try {
      return call();
    } finally {
      this.pulse.pythonCall = NO_PYTHON;
    }
  }
}
