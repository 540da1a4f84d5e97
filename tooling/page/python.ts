import { InterpreterCrash } from "../../server-mock/python/crash";
import type { PythonOptions } from "../../server-mock/python/interpreter";
import type { Postgres } from "../../server-mock/sql/protocol";
import type { startPostgres } from "../postgres/start";
import type { CreateModule } from "../python/emscripten";
import { ABSENT, FOLDER, PLACES, type Files } from "../python/outside";
import { startRuntime } from "../python/runtime";
import { scriptAt } from "./elements";
import type { Page } from "./page";

const BYTES_AT_ONCE = 8192;

/** Taken before any test can put a clock of its own there. */
const now = performance.now.bind(performance);

async function download(url: URL): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.pathname} could not be loaded: ${response.status}.`);
  return response;
}

/** Gives the global that the script defines. */
async function loadScript<Defined>(url: URL, name: string): Promise<Defined> {
  const script = document.head.appendChild(scriptAt(url.href));
  await new Promise((resolve) => (script.onload = script.onerror = resolve));
  const defined = Reflect.get(globalThis, name) as Defined | undefined;
  if (!defined) throw new Error(`${url.pathname} could not be loaded.`);
  return defined;
}

/** A browser compiles as it downloads, and caches the result, but only if the host gives the right type. */
async function compile(response: Response): Promise<WebAssembly.Module> {
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

async function unpack({ body }: Response): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await new Response(body!.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
}

async function asCharacters(response: Response): Promise<string> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE)
    parts.push(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + BYTES_AT_ONCE)));
  return parts.join("");
}

function filesInMemory(contents: Map<string, string>): Files {
  const folders = new Map([PLACES.addons, PLACES.packages].map((place) => [place, new Set<string>()]));
  for (const file of contents.keys()) {
    const parts = file.split("/");
    for (let depth = 2; depth < parts.length; depth++) {
      const folder = parts.slice(0, depth).join("/");
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(parts[depth]));
    }
  }
  return {
    sizeOf: (path) => contents.get(path)?.length ?? (folders.has(path) ? FOLDER : ABSENT),
    changedAt: () => 0,
    namesIn: (path) => [...(folders.get(path) ?? [])].join("/"),
    read: (path) => contents.get(path),
  };
}

/** Where it cannot start, raw SQL is a gap. */
async function startSitePostgres({ index, indexUrl, onPrint }: Page): Promise<Postgres | undefined> {
  const files = index.python?.postgres;
  if (!files) return undefined;
  const get = (name: string): Promise<Response> => download(new URL(name, indexUrl));
  try {
    const [starter, wasm, share, database] = await Promise.all([
      loadScript<{ startPostgres: typeof startPostgres }>(new URL(files.script, indexUrl), "tytoPostgres"),
      get(files.wasm).then(compile),
      get(files.share).then((response) => response.blob()),
      get(files.database).then(unpack),
    ]);
    return await starter.startPostgres({ wasm, share, database: new Blob([database]) });
  } catch (error) {
    onPrint(`PostgreSQL could not start, so raw SQL will not run: ${String(error)}`, true);
    return undefined;
  }
}

/** Starts the site's Python, if it has any. It runs on the page's own thread, so that calling it needs no `await`. */
export async function startPython(page: Page): Promise<PythonOptions | undefined> {
  const { index, indexUrl } = page;
  if (!index.python) return undefined;
  const { files, addons, timeLimit } = index.python;
  const postgres = startSitePostgres(page);
  const get = (name: string): Promise<Response> => download(new URL(name, indexUrl));
  const [createModule, wasm, snapshot, standardLibrary, sources] = await Promise.all([
    loadScript<CreateModule>(new URL(files.script, indexUrl), "_createPyodideModule"),
    get(files.wasm).then(compile),
    get(files.snapshot).then(unpack),
    get(files.standardLibrary).then(asCharacters),
    get(files.sources).then((response) => response.json() as Promise<Record<string, string>>),
  ]);
  const outside = {
    ...filesInMemory(new Map([...Object.entries(sources), [PLACES.standardLibrary, standardLibrary]])),
    print: (line: string, isError: boolean) => page.onPrint(line, isError),
    now,
    noteProgress: () => {},
    randomByte: () => crypto.getRandomValues(new Uint8Array(1))[0],
  };
  const runtime = await startRuntime({ createModule, wasm }, outside, snapshot);
  function call(message: string, ask: (message: string) => string): string {
    const result = runtime.call(message, ask, timeLimit);
    if (typeof result === "string") return result;
    throw new InterpreterCrash(result.reason, result.frames);
  }
  return { interpreter: { call }, addons, postgres: await postgres };
}
