import { UserError, type Backend } from "../../../server-mock";
import { isDump } from "../../../server-mock/entered/dump";
import { Keeper } from "../../../server-mock/entered/keeper";
import { Ledger, type Change } from "../../../server-mock/entered/ledger";
import { messageOf } from "../../../server-mock/errors";
import { ChangeLog, DamagedLog } from "./change_log";
import { TOKEN_HEADER } from "./last_requests";
import { showNotice } from "./notice";

type Install = (keeper?: Keeper) => Backend;

function causeOf(error: unknown): string {
  if (error instanceof DamagedLog) return "the records that this browser has kept are damaged";
  const name = error instanceof Error ? error.name : "";
  if (name === "VersionError") return "a later version of this site has kept records in this browser";
  if (name === "QuotaExceededError") return "this browser has no more room for the site";
  if (name === "InvalidStateError") return "the site's storage was cleared or upgraded, so reload the page";
  return messageOf(error);
}

/** Installs a backend whose entered records are kept. Where they cannot be, it says so and keeps none. */
export async function keepRecords(basePath: string, install: Install): Promise<Backend> {
  const name = `tyto.records ${basePath}`;
  let records: KeptRecords;
  try {
    records = new KeptRecords(name, await ChangeLog.open(name));
    await records.read();
  } catch (error) {
    showNotice(
      `What you enter is lost when this page closes, since ${causeOf(error)}. Nothing kept was changed.`,
    );
    return install();
  }
  return records.start(install);
}

/**
 * Each tab has a backend of its own, and they take turns. In its turn a tab catches up with the log, runs one
 * call, and adds that call's changes before it answers. So two tabs never give out one id.
 */
class KeptRecords {
  private readonly ledger = new Ledger();
  private readonly keeper = new Keeper(this.ledger, () => this.storeSoon());
  /** Ids of installed records, which need not be stored until something refers to them. */
  private unstoredIds: Change[] = [];
  private lastTurn: Promise<unknown> = Promise.resolve();
  private isStoreDue = false;

  constructor(
    /** Of the database, of the lock, and of the key under which version 1 kept a tab's records. */
    private readonly name: string,
    private readonly log: ChangeLog,
  ) {}

  /** Whether there was anything new. */
  async read(): Promise<boolean> {
    const changes = await this.log.readNew();
    this.ledger.apply(changes);
    return changes.length > 0;
  }

  start(install: Install): Promise<Backend> {
    return this.inTurn(async () => {
      await this.read();
      const backend = install(this.keeper);
      backend.intercept(({ request }, _next, answerNow) =>
        this.answer(answerNow, request.headers.get(TOKEN_HEADER) ?? ""),
      );
      try {
        // Stored at once where that can be, so that a tab with a newer site gives none of these ids away.
        await this.store({ withIds: true });
        await this.carryOverVersion1(backend);
        await this.log.foldIfLong(() => this.ledger.toChanges());
      } catch (error) {
        showNotice(messageOf(error));
      }
      return backend;
    });
  }

  private async answer(answerNow: () => unknown, token: string): Promise<unknown> {
    // The answer is wrapped, so that the turn does not last while an `async` mock waits.
    const { answer } = await this.inTurn(async () => {
      await this.store();
      if (await this.read().catch(refuse)) this.keeper.lay();
      if (token && (await this.log.hasToken(token))) return { answer: null };
      const given = { answer: answerNow() };
      if (given.answer instanceof Promise) given.answer.catch(() => {});
      await this.store({ token });
      return given;
    });
    return answer instanceof Promise ? answer.finally(() => this.inTurn(() => this.store())) : answer;
  }

  /** What cannot be stored is undone, so that the page never shows as saved what a reload would lose. */
  private async store({ withIds = false, token = "" } = {}): Promise<void> {
    const taken = this.keeper.takeChanges();
    this.unstoredIds.push(...taken.filter(({ type }) => type === "ids"));
    const entered = taken.filter(({ type }) => type !== "ids");
    const changes = [...this.unstoredIds, ...entered];
    if (!(withIds ? changes : entered).length) return;
    try {
      await this.log.append(changes, { token });
    } catch (error) {
      this.keeper.lay();
      refuse(error);
    }
    this.ledger.apply(changes);
    this.unstoredIds = [];
  }

  /** For what a mock writes from a timer. A call's own writes have been stored before this turn comes. */
  private storeSoon(): void {
    if (this.isStoreDue) return;
    this.isStoreDue = true;
    this.inTurn(() => {
      this.isStoreDue = false;
      return this.store();
    }).catch(reportError);
  }

  /** The old entry goes only once its records are stored anew. One that cannot be read is left alone. */
  private async carryOverVersion1(backend: Backend): Promise<void> {
    const dump = readSession(this.name);
    if (!isDump(dump)) return;
    backend.merge(dump);
    await this.store();
    sessionStorage.removeItem(this.name);
  }

  /** Without HTTPS there are no locks between tabs. The log then refuses the later of two saves at once. */
  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const run = async (): Promise<T> => (navigator.locks ? navigator.locks.request(this.name, task) : task());
    const turn = this.lastTurn.then(run);
    this.lastTurn = turn.catch(() => {});
    return turn;
  }
}

function refuse(error: unknown): never {
  throw new UserError(`This could not be saved, since ${causeOf(error)}.`);
}

function readSession(key: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "null");
  } catch {
    return undefined;
  }
}
