import type { ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import { forkBackend } from "./fork";
import { STATUS_FD } from "./messages";
import type { Answer, FromBackend, Question, StartOrder, Status, Stuck, ToBackend } from "./messages";

export interface Ending {
  /** Completes the sentence "… was stopped: ". */
  cause: string;
  stuck?: Stuck;
  /** The call that had last begun, and was not answered. */
  culprit?: string;
}

/** The process ended before it answered. */
export class Unanswered extends Error {
  constructor(
    readonly ending: Ending,
    /** Set for a call that had begun. One that had not can safely be sent again. */
    readonly callName?: string,
  ) {
    super(ending.cause);
  }
}

interface Pending {
  resolve(answer: Answer): void;
  reject(error: Unanswered): void;
  callName?: string;
}

export interface ProcessListener {
  /** Hears each message before its answer is passed on. If it throws, the process is stopped for that cause. */
  onMessage(message: FromBackend): void;
  onEnd(ending: Ending): void;
}

/** One life of the backend's process, as the dev server sees it. */
export class BackendProcess {
  private readonly child: ChildProcess;
  private readonly statusPipe: Socket;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;
  private lastBegun?: number;
  private ending?: Ending;

  constructor(
    start: StartOrder,
    private readonly listener: ProcessListener,
  ) {
    this.child = forkBackend();
    this.statusPipe = this.child.stdio[STATUS_FD] as Socket;
    createInterface(this.statusPipe)
      .on("line", (line) => this.hearStatus(JSON.parse(line) as Status))
      .on("error", () => {});
    this.child.on("message", (message: FromBackend) => this.hear(message));
    this.child.on("error", ({ message }) => {
      if (this.child.pid === undefined) this.stop(`it could not start (${message})`);
    });
    this.child.on("close", (status, signal) =>
      this.stop(`the backend's process ended with ${signal ?? `status ${status}`}`),
    );
    this.send({ start });
  }

  ask(question: Question): Promise<Answer> {
    if (this.ending) return Promise.reject(new Unanswered(this.ending));
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.pending.set(id, { resolve, reject });
      this.send({ id, ...question });
    });
  }

  stop(cause: string, stuck?: Stuck): void {
    if (this.ending) return;
    const ending = { cause, stuck, culprit: this.pending.get(this.lastBegun ?? 0)?.callName };
    this.ending = ending;
    this.child.kill("SIGKILL");
    this.listener.onEnd(ending);
    for (const { reject, callName } of this.pending.values()) reject(new Unanswered(ending, callName));
    this.pending.clear();
  }

  private send(message: ToBackend): void {
    // A message that cannot be sent means that the process has ended, which `close` tells.
    this.child.send(message, () => {});
    this.holdWhileBusy();
  }

  private hear(message: FromBackend): void {
    if (this.ending) return;
    try {
      this.listener.onMessage(message);
    } catch (error) {
      // The status that says so may still be on its way, but an answered call had certainly begun.
      const answered = this.pending.get(message.id ?? 0);
      if (answered) answered.callName ??= "The call";
      return this.stop((error as Error).message);
    }
    if (message.id === undefined) return;
    this.pending.get(message.id)?.resolve(message.answer ?? {});
    this.pending.delete(message.id);
    this.holdWhileBusy();
  }

  private hearStatus(status: Status): void {
    if ("stuck" in status) {
      return this.stop(`it ran for over ${status.stuck.milliseconds / 1000} s without a pause`, status.stuck);
    }
    const call = this.pending.get(status.began);
    if (call) call.callName = status.name;
    this.lastBegun = status.began;
  }

  /** An idle backend does not keep the program that started it from ending. */
  private holdWhileBusy(): void {
    for (const handle of [this.child, this.child.channel, this.statusPipe]) {
      if (this.pending.size) handle?.ref();
      else handle?.unref();
    }
  }
}
