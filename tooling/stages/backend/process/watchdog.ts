/**
 * A second thread of the backend's process. When the main thread stops beating, this looks at its stack
 * through the inspector, and so can say in which line of which mock it is stuck. Python stops its own loops, so
 * a call of Python is left alone until it has failed to.
 */
import { Session } from "node:inspector";
import { fileURLToPath } from "node:url";
import { parentPort, workerData } from "node:worker_threads";
import { GRACE_MS } from "../../../python/time_limit";
import { MockPlaces, type CompiledMock, type Frame, type MockPlace } from "../mock_places";
import { tellStatus } from "./messages";
import { CANCEL_SQL, NO_PYTHON, Pulse, PYTHON_FRAMES, PYTHON_STARTS } from "./pulse";

export interface WatchdogData {
  /** Of the `Pulse`, which beats several times in each `TICK_MS`. */
  shared: Int32Array<SharedArrayBuffer>;
  mockTimeout: number;
}

const TICK_MS = 250;
/** Tyto's own code may take this many times a mock's limit: 120 s by default, which is Odoo's limit. */
const OWN_CODE_FACTOR = 12;

/** How much later than it should Python may stop itself. */
const MARGIN_MS = 1000;
/** How long the main thread has to say where it stands. */
const LOOK_MS = 5000;

const { shared, mockTimeout } = workerData as WatchdogData;
const pulse = new Pulse(shared);
const places = new MockPlaces();
parentPort?.on("message", (mock: CompiledMock) => places.add(mock));

/** The inspector runs this in the main thread, in the middle of whatever that is doing. */
function evaluateInMainThread(expression: string, onAnswer: (value: string) => void = () => {}): void {
  const session = new Session();
  session.connectToMainThread();
  session.post("Runtime.evaluate", { expression }, (_error, answer) =>
    onAnswer(String(answer?.result.value ?? "")),
  );
}

/** Pauses the main thread for a moment, each time that it is asked to. */
class Sampler {
  private readonly session = new Session();
  private readonly scripts = new Map<string, string>();

  constructor(onSample: (frames: Frame[]) => void) {
    const { session, scripts } = this;
    session.connectToMainThread();
    session.on("Debugger.scriptParsed", ({ params: { scriptId, url } }) => {
      scripts.set(scriptId, url.startsWith("file:") ? fileURLToPath(url) : url);
    });
    session.on("Debugger.paused", ({ params }) => {
      const frames = params.callFrames.map(({ location: { scriptId, lineNumber, columnNumber = 0 } }) => ({
        script: scripts.get(scriptId) ?? "",
        line: lineNumber + 1,
        column: columnNumber + 1,
      }));
      onSample(frames);
      session.post("Debugger.resume");
    });
    session.post("Debugger.enable");
  }

  sample(): void {
    this.session.post("Debugger.pause");
  }

  close(): void {
    this.session.disconnect();
  }
}

/**
 * A time during which the main thread does not beat. Long work may pass through mocks a million times, so a
 * mock only counts as stuck when no sample has been without one.
 */
class Silence {
  /** It is counted in ticks and not by the clock, so that the time a computer sleeps is left out. */
  private milliseconds = 0;
  /** A first start may take any time. The mocks load meanwhile, and are still watched. */
  private whilePythonStarts = 0;
  private lastOutsideMocks = 0;
  private place?: MockPlace;
  private sampler?: Sampler;
  private sampleCount = 0;
  /** The call of Python that is running, with the count of samples from before it. */
  private python: { call: number; milliseconds: number; sampleCount: number; frames?: string } = {
    call: NO_PYTHON,
    milliseconds: 0,
    sampleCount: 0,
  };

  tick(): void {
    const call = pulse.pythonCall;
    this.milliseconds += TICK_MS;
    if (call === PYTHON_STARTS) this.whilePythonStarts += TICK_MS;
    else if (call !== NO_PYTHON && call === this.python.call) return this.tickInPython();
    this.python = { call, milliseconds: 0, sampleCount: this.sampleCount };
    const { milliseconds, place } = this;
    // The debugger slows the code that it watches, so it comes late.
    if (milliseconds < mockTimeout / 2) return;
    // On a busy machine the first sample may be slow to come. No mock is blamed until one has been seen.
    const isStuck = place !== undefined && milliseconds - this.lastOutsideMocks > mockTimeout;
    if (isStuck || milliseconds - this.whilePythonStarts > mockTimeout * OWN_CODE_FACTOR) {
      const limit = isStuck ? mockTimeout : mockTimeout * OWN_CODE_FACTOR;
      return tellStatus({ stuck: { milliseconds: limit, place } });
    }
    this.sample();
  }

  /** Python cannot stop a loop in one of its C functions, nor in a mock or a statement that it has called. */
  private tickInPython(): void {
    const { python, place } = this;
    python.milliseconds += TICK_MS;
    const sinceLimit = python.milliseconds - mockTimeout;
    if (sinceLimit > 0 && sinceLimit <= TICK_MS) evaluateInMainThread(`globalThis.${CANCEL_SQL}?.()`);
    const overdue = sinceLimit - GRACE_MS - MARGIN_MS;
    if (overdue <= 0) {
      this.lastOutsideMocks = this.milliseconds;
      return;
    }
    if (overdue <= TICK_MS) evaluateInMainThread(`${PYTHON_FRAMES}()`, (frames) => (python.frames = frames));
    const hasLooked =
      python.frames !== undefined && (places.isEmpty || this.sampleCount > python.sampleCount);
    if (hasLooked || overdue > LOOK_MS)
      tellStatus({ stuck: { milliseconds: mockTimeout, place, pythonFrames: python.frames ?? "" } });
    else if (python.frames !== undefined) this.sample();
  }

  private sample(): void {
    if (places.isEmpty) return;
    this.sampler ??= new Sampler((frames) => {
      this.sampleCount++;
      this.place = places.find(frames);
      if (!this.place) this.lastOutsideMocks = this.milliseconds;
    });
    this.sampler.sample();
  }

  end(): void {
    this.sampler?.close();
  }
}

const parentPid = process.ppid;
let lastBeat = 0;
let silence: Silence | undefined;

setInterval(() => {
  // A main thread in a loop would not notice that the dev server was killed.
  if (process.ppid !== parentPid) process.kill(process.pid, "SIGKILL");
  const beat = pulse.beats;
  if (beat === lastBeat && mockTimeout) {
    silence ??= new Silence();
    silence.tick();
    return;
  }
  lastBeat = beat;
  silence?.end();
  silence = undefined;
}, TICK_MS);
