/**
 * Runs PostgreSQL, in Node and in a browser alike: PGlite, which is PostgreSQL compiled to WebAssembly.
 * `stages/backend/python/postgres.ts` hosts it in Node, and `page/python.ts` in a page.
 *
 * Its files are in memory, and it can start no program. Its only other ways out are sockets and the loading of
 * libraries, which may bring JavaScript along. Both are closed here, where no statement can open them again.
 */
import type { Extension, PGlite, PGliteOptions } from "@electric-sql/pglite";
import type { Postgres } from "../../server-mock/sql/protocol";

export interface PostgresFiles {
  wasm: WebAssembly.Module;
  /** What PostgreSQL reads as it runs, such as time zones. */
  share: Blob;
  /** An empty database, as `makeEmptyDatabase` gives it but unpacked. */
  database: Blob;
}

export interface RunningPostgres extends Postgres {
  /** Makes the statement that is running fail. It is for a debugger to call, in the middle of that statement. */
  cancel(): void;
  /** Once true, it answers nothing. */
  hasCrashed(): boolean;
}

type Imports = Record<string, (...args: never[]) => unknown>;

/** These are the insides of PGlite's build, which is why `package.json` names an exact version. */
interface Insides {
  HEAPU8: Uint8Array;
  _InterruptPending: number;
  _QueryCancelPending: number;
  _PostgresMainLoopOnce(): void;
}

const PERMISSION_DENIED = 2;
/** The status with which PGlite leaves its main loop after an ordinary error. */
const AFTER_ERROR = 100;

const SETTINGS = [
  "shared_buffers=16MB",
  // Temporary files are in memory too. This is also what ends a recursive query that never would.
  "temp_file_limit=256MB",
  // PostgreSQL must notice deep recursion before JavaScript's own stack runs out.
  "max_stack_depth=100kB",
  "max_wal_size=16MB",
  "min_wal_size=2MB",
];

/** As on Odoo, statements run as a user who owns the database and is no superuser. */
const ADD_USER = `
  CREATE ROLE odoo; ALTER DATABASE postgres OWNER TO odoo;
  GRANT SET ON PARAMETER session_replication_role TO odoo`;

/** This takes seconds, so the result is kept. It is a tar file in gzip. */
export async function makeEmptyDatabase(): Promise<Uint8Array> {
  const { PGlite } = await import("@electric-sql/pglite");
  const pglite = await PGlite.create({ initDbStartParams: ["--wal-segsize=1"] });
  await pglite.exec(`${ADD_USER}; UPDATE pg_database SET datistemplate = false`);
  for (const unused of ["template0", "template1"]) await pglite.exec(`DROP DATABASE ${unused}`);
  const packed = await pglite.dumpDataDir("gzip");
  await pglite.close();
  return new Uint8Array(await packed.arrayBuffer());
}

/** PGlite lets an extension change how its WebAssembly is given its imports. */
function confinement(mayLoadLibraries: () => boolean): Extension {
  return {
    name: "confinement",
    async setup(_, options) {
      const instantiateWasm = (imports: { env: Imports }, ...rest: unknown[]): unknown => {
        const { _dlopen_js: loadLibrary } = imports.env;
        Object.assign(imports.env, {
          __syscall_socket: () => -PERMISSION_DENIED,
          _dlopen_js: (...args: never[]) => (mayLoadLibraries() ? loadLibrary(...args) : 0),
          // No timer could fire while a statement runs, and one that is left would keep Node from ending.
          _setitimer_js: () => 0,
        });
        return options.instantiateWasm(imports, ...rest);
      };
      return { emscriptenOpts: { ...options, instantiateWasm } };
    },
  };
}

/** The method is `async` in name only. Unlike `execProtocolRawSync`, it does not also parse and keep every answer. */
function send(pglite: PGlite, messages: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  const onRawData = (part: Uint8Array): void => void parts.push(part.slice());
  pglite.execProtocolRawStream(messages, { syncToFs: false, onRawData }).catch(() => {});
  const answer = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    answer.set(part, at);
    at += part.length;
  }
  return answer;
}

/** PGlite swallows whatever its main loop throws, and would go on with its memory in any state. */
function watchForCrash(insides: Insides): () => boolean {
  const { _PostgresMainLoopOnce: runOnce } = insides;
  let hasCrashed = false;
  insides._PostgresMainLoopOnce = () => {
    try {
      runOnce();
    } catch (error) {
      hasCrashed ||= (error as { status?: number }).status !== AFTER_ERROR;
      throw error;
    }
  };
  return () => hasCrashed;
}

export async function startPostgres({ wasm, share, database }: PostgresFiles): Promise<RunningPostgres> {
  const { PGlite } = await import("@electric-sql/pglite");
  let isStarting = true;
  const options: PGliteOptions = {
    pgliteWasmModule: wasm,
    // A database is given, so this is never run. Without it PGlite would download its own.
    initdbWasmModule: wasm,
    fsBundle: share,
    loadDataDir: database,
    startParams: [...PGlite.defaultStartParams, ...SETTINGS.flatMap((setting) => ["-c", setting])],
    extensions: { confinement: confinement(() => isStarting) },
  };
  const pglite = await PGlite.create(options);
  await pglite.exec("LOAD 'plpgsql'; LOAD 'dict_snowball'; SET SESSION AUTHORIZATION odoo");
  isStarting = false;
  // PGlite runs no program, but its own way of refusing one is a crash.
  pglite.handleExternalCmd = () => 0;
  const insides = pglite.Module as unknown as Insides;
  const hasCrashed = watchForCrash(insides);
  let isRunning = false;
  return {
    hasCrashed,
    send(messages) {
      isRunning = true;
      try {
        const answer = hasCrashed() ? undefined : send(pglite, messages);
        return answer && !hasCrashed() ? answer : new Uint8Array();
      } finally {
        isRunning = false;
      }
    },
    cancel() {
      const { HEAPU8, _InterruptPending, _QueryCancelPending } = insides;
      if (isRunning) HEAPU8[_QueryCancelPending] = HEAPU8[_InterruptPending] = 1;
    },
  };
}
