/**
 * The mock backend. It runs in Node and in a browser, so it is given a project as plain JSON (`data.ts`).
 *
 * An `Engine` merges the declarations and mocks into a `Schema`, installs the data files into a `Database`
 * (`install/`), and lays over that what the user had entered (`entered/`). `Server` puts it behind HTTP, where
 * `web/` has Odoo's routes. A call then goes through `behaviour/` to a mock, the addons' Python (`python/`)
 * or a built-in method (`methods/`), which does its work with the ORM.
 *
 * The ORM has four layers, each of which imports only those before it: `storage` has rows and transactions,
 * `query` reads and searches, `mutation` writes and recomputes, and `recordset` is what mocks see.
 */
import type { Element } from "../formats/xml/parse";
import { Behaviour } from "./behaviour/behaviour";
import { builtinSource } from "./behaviour/builtins";
import { declaredSource } from "./behaviour/declared";
import { mockSource } from "./behaviour/mocks";
import { recordingSource } from "./behaviour/recordings";
import { checkMock } from "./check_mock";
import type { ProjectData } from "./data";
import { dumpSince, isDump, loadDump, type Dump } from "./entered/dump";
import type { Keeper } from "./entered/keeper";
import { distinctFindings, type Finding } from "./findings";
import { asInstaller, install } from "./install/install";
import { attemptMock, installMock, layersOf } from "./install/mock_data";
import { describeModels } from "./install/reflect";
import { builtins } from "./methods";
import type { LoadedMock, Mock } from "./mock";
import { commaList } from "./narrow";
import { markStale } from "./orm/mutation/staleness";
import { Env } from "./orm/recordset/env";
import { Database } from "./orm/storage/database";
import { ADMIN_ID } from "./orm/storage/known_ids";
import type { StoreSnapshot } from "./orm/storage/store";
import { installSource } from "./python/install_source";
import type { PythonOptions } from "./python/interpreter";
import { loadAddons } from "./python/load";
import { Python } from "./python/python";
import { ControllerSource } from "./python/routes";
import { PythonSource } from "./python/source";
import { Recordings, type RecordedAnswer } from "./recording";
import type { Layer } from "./schema/model";
import { addonOfFile, Schema } from "./schema/schema";
import { Sql } from "./sql/sql";
import { SqlViews } from "./sql/views";
import { combinedArch, rootOf, viewName, VIEWS } from "./views/arch";
import { sessionInfo, userContext } from "./web/session_info";
import { hasSessionCode } from "./web/session_keys";

export interface EngineOptions {
  data: ProjectData;
  /** Later ones outrank earlier ones. */
  mocks?: (Mock | LoadedMock)[];
  recordings?: RecordedAnswer[];
  /** How many records to invent for each model that has none. */
  sample?: number;
  /** Lays what was entered on earlier installs over this one, and hears what is entered next. */
  keeper?: Keeper;
  /** Runs the addons' Python. Without it, that is only read. */
  python?: PythonOptions;
  onFinding?(finding: Finding): void;
}

export interface Snapshot {
  readonly schema: Schema;
  readonly mocks: LoadedMock[];
  readonly store: StoreSnapshot;
}

/** Records that are already there get the values of the stored computes that a new mock brings. */
function markNewlyComputed(env: Env, { name, mock: { compute = {}, methods = {} } = {} }: Layer): void {
  const model = env.db.schema.model(name);
  const named = Object.keys(compute).flatMap(commaList);
  for (const field of model.fields.values()) {
    const isNew = named.includes(field.name) || Object.hasOwn(methods, field.compute ?? "");
    if (isNew && field.store) markStale(env, field, [...env.db.table(model).rows.keys()]);
  }
}

/** An installed project: its models and records, with no network. */
export class Engine {
  readonly db: Database;
  readonly python?: Python;
  private readonly installed: Snapshot;

  constructor({
    data,
    mocks = [],
    recordings = [],
    sample,
    keeper,
    python,
    onFinding = () => {},
  }: EngineOptions) {
    const notify = distinctFindings(onFinding);
    const loaded = mocks
      .map((mock): LoadedMock => (mock && "mock" in mock ? mock : { mock }))
      .filter((candidate) => attemptMock(candidate, notify, () => checkMock(candidate.mock)));
    const recorded = new Recordings(recordings);
    const last = [declaredSource, builtinSource];
    let sources = [mockSource(), recordingSource(recorded), ...last];
    let project = data;
    if (python) {
      const isOurs = (file?: string) =>
        data.addons.some(({ name, isBuiltin }) => isBuiltin && name === addonOfFile(file));
      const userMocks = mockSource((file) => !isOurs(file));
      const below = [mockSource(isOurs), ...last];
      this.python = new Python(python, new Behaviour(below, builtins), notify);
      sources = [
        userMocks,
        recordingSource(recorded),
        new PythonSource(this.python, userMocks),
        new ControllerSource(this.python, userMocks),
        installSource(this.python),
        ...below,
      ];
      project = loadAddons(this.python, data);
    }
    const behaviour = new Behaviour(sources, builtins);
    const schema = new Schema([...project.models, ...loaded.flatMap(layersOf)], project, notify, behaviour);
    this.db = new Database(project, schema, loaded, behaviour, recorded, notify);
    for (const addon of this.python?.imported ?? []) this.db.runningAddons.add(addon);
    if (this.python && python?.postgres) {
      this.python.sql = new Sql(python.postgres, this.db);
      this.db.rowSource = new SqlViews(this.python, this.python.sql);
    }
    if (keeper) keeper.install(this.db, () => install(this.db, sample));
    else install(this.db, sample);
    this.installed = this.snapshot();
    this.checkSessionKeys();
    keeper?.lay();
  }

  /**
   * Whether a call from outside is checked at each step. While methods are passed over, it is not: they may be
   * what gives a record the values that a rule asks for, or what makes a step under `sudo()`.
   */
  protected get guardsCalls(): boolean {
    if (this.python) return !this.python.isPaused;
    const { project, schema } = this.db;
    return project.models.every(
      ({ addon, methods }) => schema.builtinAddons.has(addon) || !Object.keys(methods).length,
    );
  }

  /** The ORM, as that user sees it. As in a mock's body, nothing is refused. */
  env(uid = ADMIN_ID): Env {
    const env = new Env(this.db, uid);
    return env.withContext(userContext(env));
  }

  /** Adds or replaces models, records, views, actions, menus and routes. `restore` takes them away again. */
  define(mock: Mock): void {
    checkMock(mock);
    // The journal knows rows only, and a mock that fails may have replaced models too.
    const before = this.snapshot();
    try {
      this.add(mock);
    } catch (error) {
      this.restore(before);
      throw error;
    }
  }

  private add(mock: Mock): void {
    const { db } = this;
    const layers = layersOf({ mock });
    const changesModels = layers.some(
      ({ name, mock: { records: _, views: __, ...rest } = {} }) =>
        Object.keys(rest).length || !db.schema.models.has(name),
    );
    db.mocks = [...db.mocks, { mock }];
    asInstaller(db, (env) =>
      env.transaction(() => {
        for (const { name } of layers.filter((layer) => layer.mock?.replace)) this.forget(name);
        if (changesModels) {
          db.schema = new Schema([...db.schema.layers, ...layers], db.project, db.notify, db.behaviour);
          describeModels(db);
        }
        for (const layer of layers) markNewlyComputed(env, layer);
        installMock(env, { mock });
      }),
    );
  }

  snapshot(): Snapshot {
    const { schema, mocks, store } = this.db;
    return { schema, mocks, store: store.snapshot() };
  }

  /** With no snapshot, goes back to the fresh install. */
  restore({ schema, mocks, store }: Snapshot = this.installed): void {
    Object.assign(this.db, { schema, mocks });
    this.db.stale.clear();
    this.db.store.restore(store);
  }

  dump(): Dump {
    return dumpSince(this.db, this.installed.store);
  }

  /** Goes back to the install, and adds the dump. False, with nothing changed, for a dump of another version. */
  load(dump: unknown): boolean {
    if (!isDump(dump)) return false;
    this.restore();
    this.merge(dump);
    return true;
  }

  /** Adds a dump's records to those that are there. One whose id is taken gets another. */
  merge(dump: Dump): void {
    asInstaller(this.db, (env) => env.transaction(() => loadDump(env, this.installed.store, dump)));
  }

  /** Takes over what was entered on another backend. */
  adopt(earlier: Engine): void {
    this.merge(earlier.dump());
  }

  /** Each primary view with all that extends it. `locationOf` gives any node's file and line. */
  views(): { name: string; model: string; arch: Element }[] {
    const { db } = this;
    const views = [...db.table(VIEWS).rows.values()].filter(
      (view) => view.mode === "primary" && view.model && view.arch,
    );
    return views
      .filter((view) => !rootOf(db, view).is_stand_in)
      .map((view) => ({ name: viewName(db, view), model: String(view.model), arch: combinedArch(db, view) }));
  }

  /** Works the session out once, so that a key without a mock is reported before any page needs it. */
  private checkSessionKeys(): void {
    // Python's `session_info` needs no mock, and may need a request.
    if (!hasSessionCode(this.db) || this.db.behaviour.find("sessionInfos", this.db).length) return;
    attemptMock({ mock: {} }, this.db.notify, () => sessionInfo(this.env(), ""));
    this.restore();
  }

  private forget(name: string): void {
    const { db } = this;
    for (const { links } of db.schema.models.get(name)?.fields.values() ?? [])
      if (links) db.store.tables.delete(links.table);
    for (const view of db.table(VIEWS).where("model", name)) db.remove(VIEWS, view.id);
    for (const row of db.table("ir.model.data").where("model", name)) db.remove("ir.model.data", row.id);
    for (const row of db.table("ir.model.data").where("model", VIEWS))
      if (!db.row(VIEWS, row.res_id)) db.remove("ir.model.data", row.id);
    db.store.tables.delete(name);
  }
}
