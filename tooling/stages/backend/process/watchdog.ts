/**
 * A second thread of the backend's process. When the main thread stops beating, this looks at its stack
 * through the inspector, and so can say in which line of which mock it is stuck.
 */
import { Session } from "node:inspector";
import { fileURLToPath } from "node:url";
import { parentPort, workerData } from "node:worker_threads";
import { MockPlaces, type CompiledMock, type Frame, type MockPlace } from "../mock_places";
import { tellStatus } from "./messages";

export interface WatchdogData {
  /** The main thread raises its one number several times in each `TICK_MS`. */
  heartbeat: Int32Array;
  mockTimeout: number;
}

const TICK_MS = 250;
/** Tyto's own code may take this many times a mock's limit: 120 s by default, which is Odoo's limit. */
const OWN_CODE_FACTOR = 12;

const { heartbeat, mockTimeout } = workerData as WatchdogData;
const places = new MockPlaces();
parentPort?.on("message", (mock: CompiledMock) => places.add(mock));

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
  private lastOutsideMocks = 0;
  private place?: MockPlace;
  private sampler?: Sampler;

  tick(): void {
    this.milliseconds += TICK_MS;
    const { milliseconds, place } = this;
    // The debugger slows the code that it watches, so it comes late.
    if (milliseconds < mockTimeout / 2) return;
    // On a busy machine the first sample may be slow to come. No mock is blamed until one has been seen.
    const isStuck = place !== undefined && milliseconds - this.lastOutsideMocks > mockTimeout;
    if (isStuck || milliseconds > mockTimeout * OWN_CODE_FACTOR) {
      const limit = isStuck ? mockTimeout : mockTimeout * OWN_CODE_FACTOR;
      return tellStatus({ stuck: { milliseconds: limit, place } });
    }
    this.sampler ??= new Sampler((frames) => {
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
  const beat = Atomics.load(heartbeat, 0);
  if (beat === lastBeat && mockTimeout) {
    silence ??= new Silence();
    silence.tick();
    return;
  }
  lastBeat = beat;
  silence?.end();
  silence = undefined;
}, TICK_MS);
