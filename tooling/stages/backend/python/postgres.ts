/** PostgreSQL in Node, and the files from which a page starts it. `tooling/postgres/start.ts` runs it. */
import { readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { build } from "esbuild";
import { digest, inCache, writeToCache } from "../../../base/files/cache";
import type { PostgresParts } from "../../../page/site_index";
import { inDependency, inPackage } from "../../../paths";
import { makeEmptyDatabase, startPostgres, type RunningPostgres } from "../../../postgres/start";
import { SHIPPED_SNAPSHOTS } from "./snapshots";

const STARTER = inPackage("tooling", "postgres", "start.ts");

const ofPglite = (...parts: string[]): Buffer<ArrayBuffer> =>
  readFileSync(inDependency("@electric-sql/pglite", ...parts));

/** The package brings it. A checkout makes it once, and keeps it in the cache. */
export async function emptyDatabase(): Promise<{ name: string; packed: Buffer; tar: Buffer<ArrayBuffer> }> {
  const name = `postgres.${digest(ofPglite("package.json"), readFileSync(STARTER))}.gz`;
  for (const file of [path.join(SHIPPED_SNAPSHOTS, name), inCache("python", name)]) {
    try {
      const packed = readFileSync(file);
      return { name, packed, tar: gunzipSync(packed) };
    } catch {
      // It is absent or damaged.
    }
  }
  const packed = Buffer.from(await keepingExitCode(makeEmptyDatabase));
  writeToCache(inCache("python", name), packed);
  return { name, packed, tar: gunzipSync(packed) };
}

/** PGlite leaves its main loop by exiting, which sets the code that this process would end with. */
async function keepingExitCode<Result>(task: () => Promise<Result>): Promise<Result> {
  const { exitCode } = process;
  try {
    return await task();
  } finally {
    process.exitCode = exitCode;
  }
}

export async function startNodePostgres(): Promise<RunningPostgres> {
  const [wasm, { tar }] = await Promise.all([
    WebAssembly.compile(ofPglite("dist", "pglite.wasm")),
    emptyDatabase(),
  ]);
  const files = { wasm, share: new Blob([ofPglite("dist", "pglite.data")]), database: new Blob([tar]) };
  const postgres = await keepingExitCode(() => startPostgres(files));
  return {
    ...postgres,
    send(messages) {
      const { exitCode } = process;
      const answer = postgres.send(messages);
      process.exitCode = exitCode;
      return answer;
    },
  };
}

export async function postgresForPage(): Promise<PostgresParts<Buffer>> {
  const { outputFiles } = await build({
    entryPoints: [STARTER],
    bundle: true,
    write: false,
    minify: true,
    format: "iife",
    globalName: "tytoPostgres",
    external: ["node:*"],
    define: { "import.meta.url": "location.href" },
    tsconfigRaw: {},
    logLevel: "silent",
  });
  return {
    script: Buffer.from(outputFiles[0].contents),
    wasm: ofPglite("dist", "pglite.wasm"),
    share: ofPglite("dist", "pglite.data"),
    database: (await emptyDatabase()).packed,
  };
}
