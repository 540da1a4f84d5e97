/**
 * The mock backend runs in a process of its own, so that a mock that loops or crashes costs one call.
 *
 *     the command                            backend process
 *     mock_host.ts ─ backend_process.ts ═══  main.ts, and watchdog.ts in a second thread
 *
 * Every command installs this way. The dev server also sends it calls, and owns all that must outlive the
 * process: the ledger of entered records, and the sessions.
 * Every answer brings the changes that its call made, so an answer is never passed on before they are kept.
 */
import { writeSync } from "node:fs";
import type { Diagnostic } from "../../../../formats/diagnostic";
import type { Change } from "../../../../server-mock/entered/ledger";
import type { FoundTests, PythonTestResult, TestClass } from "../../../../server-mock/python/tests";
import type { SessionList } from "../../../../server-mock/web/cookies";
import type { Project } from "../../../base/project/addon";
import type { Installation } from "../host";
import type { MockPlace } from "../mock_places";

export interface SentRequest {
  url: string;
  method: string;
  headers: [string, string][];
  body?: Uint8Array<ArrayBuffer>;
}

export interface SentResponse {
  status: number;
  headers: [string, string][];
  body?: Uint8Array<ArrayBuffer>;
}

export interface InstallOrder {
  project: Project;
  mocks: string[];
  sample?: number;
  withSurvey?: boolean;
  /** The paths of mocks that stopped an earlier attempt. */
  leftOut: string[];
  withPython: boolean;
}

export interface StartOrder {
  entered: Change[];
  sessions: SessionList;
  /** How long a mock may run without a pause, in milliseconds. Zero is for ever. */
  mockTimeout: number;
  pythonPath: string[];
}

export type Question =
  { install: InstallOrder } | { call: SentRequest } | { findTests: string[] } | { runTests: TestClass };

export type ToBackend = { start: StartOrder } | ({ id: number } & Question);

export interface Answer {
  /** These two are for an install. */
  diagnostics?: Diagnostic[];
  installation?: Installation;
  /** For a call that a route matched. */
  response?: SentResponse;
  tests?: FoundTests;
  /** What was thrown instead. It has a hint if it is a mistake in the command's usage. */
  failure?: { message: string; hint?: string };
}

export interface FromBackend {
  /** The question that this answers, if any. */
  id?: number;
  answer?: Answer;
  changes?: Change[];
  /** Takes back what waiting calls have written so far, should the process end before they do. */
  undo?: Change[];
  sessions?: SessionList;
  diagnostic?: Diagnostic;
  testResult?: PythonTestResult;
}

export interface Stuck {
  milliseconds: number;
  place?: MockPlace;
  /** Set if it was in a call of Python: the lines of that traceback. */
  pythonFrames?: string;
}

/** What the dev server must learn even if the backend's event loop never turns again. */
export type Status = { began: number; name: string } | { stuck: Stuck };

/** Statuses have a pipe of their own, as lines of JSON, which either thread writes to at once. */
export const STATUS_FD = 4;

export function tellStatus(status: Status): void {
  writeSync(STATUS_FD, `${JSON.stringify(status)}\n`);
}
