import type { Diagnostic, Location } from "../../../formats/diagnostic";
import { Ledger, type Change } from "../../../server-mock/entered/ledger";
import { ServerError } from "../../../server-mock/errors";
import type { SessionList } from "../../../server-mock/web/cookies";
import { errorResponse, isJsonRpc } from "../../../server-mock/web/requests";
import type { Project } from "../../base/project/addon";
import { UsageError } from "../../base/usage_error";
import { diagnose } from "../../base/diagnostics/diagnose";
import { DEFAULT_MOCK_TIMEOUT, delay, type BackendHost, type HostOptions, type Installation } from "./host";
import { KeepFile, NotKept } from "./keep/keep_file";
import { locationOfMock, ownMockFiles } from "./mock_files";
import { BackendProcess, Unanswered, type Ending } from "./process/backend_process";
import type { Answer, FromBackend, Question, SentRequest } from "./process/messages";
import { PythonTestRunner } from "./python/test_runner";

/** How often a call is sent when other calls keep stopping the backend before it begins. */
const MAX_ATTEMPTS = 20;

export async function startMock(project: Project, options: HostOptions): Promise<BackendHost> {
  const host = new MockHost(project, options);
  try {
    await host.reload(project);
  } catch (error) {
    await host.close();
    if (!(error instanceof Unanswered)) throw error;
    throw new UsageError(
      `The install was stopped, though none of your mocks was in it: ${error.message}.`,
      "For a very large project or a busy machine, raise --mock-timeout.",
    );
  }
  return host;
}

function unlessFailed(answer: Answer): Answer {
  const { failure } = answer;
  if (!failure) return answer;
  throw failure.hint ? new UsageError(failure.message, failure.hint) : new Error(failure.message);
}

function lastAddonFrame(traceback = ""): Location | undefined {
  const [, file, line] = [...traceback.matchAll(/File "\/addons\/(.+)", line (\d+)/g)].at(-1) ?? [];
  return file ? { file, line: Number(line), column: 1 } : undefined;
}

/** Keeps a backend process running, and keeps what must outlive it. See `process/messages.ts`. */
class MockHost implements BackendHost {
  diagnostics: Diagnostic[] = [];
  installation?: Installation;
  readonly pythonTests = new PythonTestRunner(
    (question) => this.ask(question),
    (work, ending) => this.toDiagnostic(work, ending),
  );
  private readonly keepFile?: KeepFile;
  private readonly ledger: Ledger;
  private sessions: SessionList = [];
  /** Takes back what the calls that are still waiting have written. It is applied if the process ends first. */
  private undo: Change[] = [];
  private process?: BackendProcess;
  /** The latest install. It is undefined after a process ends, until a call needs another. */
  private installed?: Promise<BackendProcess>;
  /** By path: the mocks that stopped an install. They get another chance when the project is edited. */
  private readonly leftOut = new Map<string, Diagnostic>();
  /** Set when Python has stopped an install. It is left out too, until the project is edited. */
  private pythonStop?: Diagnostic;
  private isInstalling = false;
  /** Set while the process is being stopped for a cause that is no mock's fault, and is already told. */
  private isStopExpected = false;
  private isClosed = false;

  constructor(
    private project: Project,
    private readonly options: HostOptions,
  ) {
    this.keepFile = options.keep === undefined ? undefined : new KeepFile(options.keep);
    this.ledger = this.keepFile?.ledger ?? new Ledger();
  }

  async reload(project: Project): Promise<void> {
    // With nothing to wait for, the process starts before this returns, and works while the caller does.
    if (this.installed) await this.installed.catch(() => {});
    this.project = project;
    this.leftOut.clear();
    this.pythonStop = undefined;
    const installing = this.install();
    // Where an install fails outright, as when a file of `--mocks` has gone, the last one goes on answering.
    this.installed = installing.catch((error: unknown) => this.process ?? Promise.reject(error));
    this.installed.catch(() => {});
    await installing;
  }

  async handle(request: Request): Promise<Response | undefined> {
    const body = request.body ? new Uint8Array(await request.arrayBuffer()) : undefined;
    const sent = { url: request.url, method: request.method, headers: [...request.headers], body };
    const response = await this.call(sent).catch((error: unknown) => {
      if (!(error instanceof Unanswered)) throw error;
      return errorResponse(isJsonRpc(request) ? { envelope: { id: null } } : {}, this.explain(error));
    });
    await delay(request, this.options);
    return response;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.process?.stop("the server is shutting down");
    this.keepFile?.close();
  }

  private async ask(question: Question): Promise<Answer> {
    const process = await (this.installed ??= this.install());
    return unlessFailed(await process.ask(question));
  }

  private async call(request: SentRequest): Promise<Response | undefined> {
    for (let attempt = 1; ; attempt++) {
      try {
        const { response } = await this.ask({ call: request });
        return response && new Response(response.body, response);
      } catch (error) {
        const mayBeSentAgain = error instanceof Unanswered && !error.callName && !this.isClosed;
        if (!mayBeSentAgain || attempt === MAX_ATTEMPTS) throw error;
      }
    }
  }

  private async install(): Promise<BackendProcess> {
    this.isInstalling = true;
    try {
      for (;;) {
        if (this.isClosed) throw new Unanswered({ cause: "the server is shutting down" });
        const process = (this.process ??= this.start());
        const { project, options, leftOut, pythonStop } = this;
        const { mocks, sample, withSurvey, python = true } = options;
        const withPython = python && !pythonStop;
        const order = { project, mocks, sample, withSurvey, withPython, leftOut: [...leftOut.keys()] };
        try {
          const { diagnostics = [], installation } = unlessFailed(await process.ask({ install: order }));
          this.diagnostics = [
            ...diagnostics,
            ...new Set(leftOut.values()),
            ...(pythonStop ? [pythonStop] : []),
          ];
          this.installation = installation;
          return process;
        } catch (error) {
          if (!(error instanceof Unanswered) || !this.canTryAgain(error.ending)) throw error;
        }
      }
    } finally {
      this.isInstalling = false;
    }
  }

  /** Leaves out the mock that stopped an install. A crash names none, so then all of the user's go. */
  private canTryAgain(ending: Ending): boolean {
    // A call that the previous install was still answering ended the process, so no mock is to blame.
    if (ending.culprit || this.isStopExpected) return true;
    const entry = ending.stuck?.place?.entry;
    if (!entry && ending.stuck?.pythonFrames !== undefined) {
      this.pythonStop = this.toDiagnostic("Installing with the addons' Python", ending);
      return true;
    }
    const suspects = entry ? [entry] : ownMockFiles(this.project, this.options.mocks);
    const fresh = suspects.filter((file) => !this.leftOut.has(file));
    const diagnostic = this.toDiagnostic(entry ? "Installing this mock" : "Installing the mocks", ending);
    for (const file of fresh) this.leftOut.set(file, diagnostic);
    return fresh.length > 0;
  }

  private start(): BackendProcess {
    const { mockTimeout = DEFAULT_MOCK_TIMEOUT, pythonPath = [] } = this.options;
    this.isStopExpected = false;
    return new BackendProcess(
      { entered: this.ledger.toChanges(), sessions: this.sessions, mockTimeout, pythonPath },
      { onMessage: (message) => this.hear(message), onEnd: (ending) => this.hearEnd(ending) },
    );
  }

  private hear({ changes = [], undo, sessions, diagnostic, testResult }: FromBackend): void {
    this.keep(changes);
    this.undo = undo ?? this.undo;
    this.sessions = sessions ?? this.sessions;
    if (diagnostic) this.options.report(diagnostic);
    if (testResult) this.pythonTests.hear(testResult);
  }

  /** Changes that cannot be stored end the process that has them, which is how they are rolled back. */
  private keep(changes: Change[]): void {
    try {
      this.keepFile?.append(changes);
    } catch (error) {
      this.isStopExpected = true;
      if (error instanceof NotKept) console.error(`A change was refused, since ${error.message}.`);
      throw error;
    }
    this.ledger.apply(changes);
  }

  private hearEnd(ending: Ending): void {
    this.process = undefined;
    try {
      this.keep(this.undo.splice(0));
    } catch {
      // The cause has been printed, and the writes stay.
    }
    if (!this.isInstalling) this.installed = undefined;
    const isExplained =
      this.isClosed ||
      this.isStopExpected ||
      this.pythonTests.isBusy ||
      (this.isInstalling && !ending.culprit);
    if (!isExplained) this.options.report(this.toDiagnostic(ending.culprit ?? "A mock", ending));
  }

  private toDiagnostic(work: string, { cause, stuck }: Ending): Diagnostic {
    const location = stuck?.place
      ? locationOfMock(this.project, stuck.place)
      : lastAddonFrame(stuck?.pythonFrames);
    return diagnose("mock_stopped", location, work, cause);
  }

  private explain({ callName = "The call", ending }: Unanswered): ServerError {
    const { message, location } = this.toDiagnostic(callName, ending);
    const culprit = ending.stuck?.place ? "The mock" : "Python";
    const place = location ? ` ${culprit} was at ${location.file}:${location.line}.` : "";
    return new ServerError("odoo.exceptions.UserError", `${message}${place} Nothing of it was saved.`);
  }
}
