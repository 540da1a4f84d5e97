/** The backend's process. `messages.ts` says how it works with the dev server. */
import type { Diagnostic } from "../../../../formats/diagnostic";
import { Keeper } from "../../../../server-mock/entered/keeper";
import { Ledger } from "../../../../server-mock/entered/ledger";
import { messageOf } from "../../../../server-mock/errors";
import { PythonTests } from "../../../../server-mock/python/tests";
import { Server } from "../../../../server-mock/server";
import { Sessions } from "../../../../server-mock/web/cookies";
import type { Project } from "../../../base/project/addon";
import { UsageError } from "../../../base/usage_error";
import { diagnose, type Report } from "../../../base/diagnostics/diagnose";
import { readForInstall } from "../install";
import { MockPlaces, type CompiledMock } from "../mock_places";
import { locationOfMock, mockFiles, nameInProject } from "../mock_files";
import { addonsToRun } from "../python/need";
import { surveyInstall } from "../survey";
import { startWatchdogThread } from "./entry_points";
import { tellStatus } from "./messages";
import type {
  Answer,
  FromBackend,
  InstallOrder,
  Question,
  SentRequest,
  StartOrder,
  ToBackend,
} from "./messages";
import { Pulse } from "./pulse";
import type { WatchdogData } from "./watchdog";
import { WatchedPython } from "./watched_python";

const HEARTBEAT_MS = 50;

/** Unlike other messages this brings no changes, since it can come in the middle of a call. */
function sendDiagnostic(diagnostic: Diagnostic): void {
  process.send?.({ diagnostic } satisfies FromBackend);
}

/** Python fails to import a file that the reader could not parse, which says nothing new. */
function withoutRepeats(diagnostics: Diagnostic[]): Diagnostic[] {
  const unparsed = diagnostics
    .filter(({ code }) => code === "python_syntax")
    .map(({ location }) => location?.file);
  return diagnostics.filter(
    ({ code, location }) => code !== "python_not_imported" || !unparsed.includes(location?.file),
  );
}

class Backend {
  /** The same as the dev server's, since every change goes to both. */
  private readonly ledger: Ledger;
  private readonly sessions: Sessions;
  private sentSessions: string;
  private readonly places = new MockPlaces();
  private readonly python: WatchedPython;
  private readonly watch: (mock: CompiledMock) => void;
  private readonly questionIds = new WeakMap<Request, number>();
  private current?: { project: Project; server: Server; keeper: Keeper };
  private sending?: NodeJS.Immediate;

  constructor({ entered, sessions, mockTimeout, pythonPath }: StartOrder) {
    this.ledger = new Ledger(entered);
    this.sessions = new Sessions(sessions);
    this.sentSessions = JSON.stringify(sessions);
    const pulse = new Pulse();
    setInterval(() => pulse.beat(), HEARTBEAT_MS);
    this.python = new WatchedPython(pulse, { pythonPath, timeLimit: mockTimeout });
    const watchdog = startWatchdogThread({ shared: pulse.shared, mockTimeout } satisfies WatchdogData);
    this.watch = (mock) => {
      this.places.add(mock);
      watchdog.postMessage(mock);
    };
  }

  async answer(id: number, question: Question): Promise<void> {
    let answer: Answer;
    try {
      answer = await this.work(id, question);
    } catch (error) {
      const isUsage = error instanceof UsageError;
      const message = isUsage ? error.message : ((error as Error).stack ?? String(error));
      answer = { failure: { message, hint: isUsage ? error.hint : undefined } };
    }
    this.send({ id, answer });
  }

  reportLateError(error: unknown): void {
    const place = error instanceof Error ? this.places.findInStack(error.stack ?? "") : undefined;
    const location = this.current && place && locationOfMock(this.current.project, place);
    sendDiagnostic(diagnose("mock_threw_late", location, messageOf(error)));
  }

  private async work(id: number, question: Question): Promise<Answer> {
    if ("install" in question) return this.install(question.install);
    if ("call" in question) return this.call(id, question.call);
    const { db, python } = this.current?.server ?? {};
    // An edit may have taken the last of the Python away, after which the tests are looked for again.
    if (!db || !python) return { tests: { classes: [], problems: [] } };
    const tests = new PythonTests(db, python);
    if ("findTests" in question) return { tests: tests.find(question.findTests) };
    tests.run(question.runTests, (testResult) => process.send?.({ testResult } satisfies FromBackend));
    return {};
  }

  private async install(order: InstallOrder): Promise<Answer> {
    const { project, mocks, sample, withSurvey, leftOut } = order;
    const pythonAddons = order.withPython ? addonsToRun(project) : [];
    const diagnostics: Diagnostic[] = [];
    let report: Report = (diagnostic) => diagnostics.push(diagnostic);
    const loading = { leftOut, onCompiled: this.watch };
    const [takePython, read] = await Promise.all([
      pythonAddons.length ? this.python.prepare(pythonAddons) : undefined,
      readForInstall(project, mocks, (diagnostic) => report(diagnostic), loading),
    ]);
    const data = withSurvey ? undefined : JSON.stringify({ data: read.data, recordings: read.recordings });
    // The last install has answered until now. Nothing may come between its last changes and the next one.
    this.current?.server.abortWaitingCalls();
    this.send({});
    const keeper = new Keeper(this.ledger, () => this.sendSoon());
    const server = new Server({ ...read, sample, sessions: this.sessions, keeper, python: takePython?.() });
    server.intercept(({ request, route, model, method }) => {
      const name = model ? `${model}.${method}` : route;
      tellStatus({ began: this.questionIds.get(request) as number, name });
    });
    this.current = { project, server, keeper };
    const loaded = new Set(read.mocks.map(({ file }) => file));
    const installation = {
      mocks: mockFiles(project, mocks).filter((file) => loaded.has(nameInProject(project, file))),
      routes: read.data.routes,
      pythonAddons: pythonAddons.map(({ name }) => name),
      data,
      survey: withSurvey ? surveyInstall(project, server) : undefined,
    };
    report = sendDiagnostic;
    return { diagnostics: withoutRepeats(diagnostics), installation };
  }

  private async call(id: number, { url, ...init }: SentRequest): Promise<Answer> {
    const request = new Request(url, init);
    this.questionIds.set(request, id);
    const response = await this.current?.server.handle(request);
    if (!response) return {};
    const body = response.body ? new Uint8Array(await response.arrayBuffer()) : undefined;
    return { response: { status: response.status, headers: [...response.headers], body } };
  }

  /** A call's changes go with its answer. This is for those of a mock's timer, which no answer may follow. */
  private sendSoon(): void {
    this.sending ??= setImmediate(() => {
      this.sending = undefined;
      this.send({});
    });
  }

  private send(message: FromBackend): void {
    const { server, keeper } = this.current ?? {};
    const changes = keeper?.takeChanges() ?? [];
    const undo = keeper?.toUndo(server?.unconfirmedWrites() ?? []) ?? [];
    this.ledger.apply(changes);
    const sessions = JSON.stringify(this.sessions.list());
    const changed = sessions === this.sentSessions ? {} : { sessions: this.sessions.list() };
    this.sentSessions = sessions;
    process.send?.({ ...message, ...changed, changes, undo } satisfies FromBackend);
  }
}

let backend: Backend | undefined;

process.on("message", (message: ToBackend) => {
  if ("start" in message) backend = new Backend(message.start);
  else void backend?.answer(message.id, message);
});
process.on("uncaughtException", (error) => backend?.reportLateError(error));
process.on("unhandledRejection", (reason) => backend?.reportLateError(reason));
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
// Ctrl-C reaches every process of the terminal. The dev server ends this one when it is ready to.
process.on("SIGINT", () => {});
