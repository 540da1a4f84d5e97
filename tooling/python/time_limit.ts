import type { Outside } from "./outside";

const SIGINT = 2;
/** Reading the clock each time that Python looks for a signal would slow it down. */
const LOOKS_PER_READING = 16;

/** How long Python has to end its call once it is interrupted. */
export const GRACE_MS = 3000;

/** Thrown through Python's frames, when it has not stopped of itself. */
export class Overdue extends Error {}

/**
 * Stops a call that runs too long. First Python gets a KeyboardInterrupt, and gives a traceback. It needs no second
 * thread, since Python asks for signals as it runs, and so it works in a page too.
 */
export class TimeLimit {
  private deadline = Infinity;
  private isInterrupted = false;
  private looks = 0;
  private milliseconds = 0;
  private readonly imported = new Set<string>();

  constructor(private readonly outside: Pick<Outside, "now" | "noteProgress">) {}

  /** Zero is for ever. */
  begin(milliseconds: number): void {
    this.milliseconds = milliseconds;
    this.deadline = milliseconds ? this.outside.now() + milliseconds : Infinity;
    this.isInterrupted = false;
    this.imported.clear();
  }

  /** Importing many addons takes long, and is no loop. So the time starts again at each new source file. */
  noteReading(path: string): void {
    if (this.deadline === Infinity || this.isInterrupted || !path.endsWith(".py") || this.imported.has(path))
      return;
    this.imported.add(path);
    this.deadline = this.outside.now() + this.milliseconds;
    this.outside.noteProgress();
  }

  end(): void {
    this.deadline = Infinity;
  }

  readonly pendingSignal = (): number => {
    if (++this.looks % LOOKS_PER_READING) return 0;
    const now = this.readClock();
    if (now < this.deadline || this.isInterrupted) return 0;
    this.isInterrupted = true;
    this.deadline = now;
    return SIGINT;
  };

  /** For a loop that catches the interrupt and goes on, and for a long sleep. */
  readonly readClock = (): number => {
    const now = this.outside.now();
    if (now > this.deadline + GRACE_MS) throw new Overdue();
    return now;
  };
}
