import { statSync } from "node:fs";
import path from "node:path";
import type * as esbuild from "esbuild";
import { digest, readCached, storeCached } from "../../base/files/cache";
import { stampOf } from "../../base/files/per_file";
import { dependencyFolders, inPackage } from "../../paths";
import { loadEsbuild } from "../scripts/typescript";
import { CORE_GLOBAL, type Core } from "./core";

export const CORE_MAP = "core.js.map";

type Options = esbuild.BuildOptions & { write: false };

/** A module runs when it is first asked for, so that the manifests still decide what runs and in which order. */
function optionsFor({ ids, aliases }: Core): Options {
  const table = [...ids.values()].map((id) => `${JSON.stringify(id)}: () => require(${JSON.stringify(id)})`);
  const contents = `import { coreLookup } from "./tooling/page/assignable";
globalThis.${CORE_GLOBAL} = coreLookup({${table.join(",\n")}});`;
  return {
    stdin: { contents, resolveDir: inPackage() },
    absWorkingDir: inPackage(),
    // From here, the source map names a file as its addon does: `web/static/src/…`.
    outfile: inPackage("addons", "core.js"),
    write: false,
    bundle: true,
    target: "es2022",
    alias: aliases,
    nodePaths: dependencyFolders,
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: true, verbatimModuleSyntax: true } },
    // Errors and the developer menu name components by their class.
    keepNames: true,
    logLevel: "silent",
  };
}

/** Every file that went into the script, with its stamp at the time. */
type Inputs = [path: string, stamp: string][];

async function compile(options: Options, onStart: () => void): Promise<[Inputs, Buffer]> {
  const startedAt = Date.now();
  const { outputFiles, metafile } = await loadEsbuild().build({
    ...options,
    metafile: true,
    footer: { js: `//# sourceMappingURL=${CORE_MAP}` },
    plugins: [{ name: "started", setup: (hooks) => hooks.onStart(() => void setImmediate(onStart)) }],
  });
  // A file saved meanwhile may have been read before or after, so it gets a stamp that never matches.
  const stamp = (file: string): string =>
    (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0) < startedAt ? stampOf(file) : "edited";
  const paths = Object.keys(metafile.inputs).map((input) => path.resolve(inPackage(), input));
  return [paths.map((file) => [file, stamp(file)]), Buffer.from(outputFiles[0].contents)];
}

async function load(options: Options, key: string, onStart: () => void): CoreScript["compiled"] {
  let cached = readCached(key) as [Inputs, Buffer] | undefined;
  if (!cached?.[0].every(([file, stamp]) => stampOf(file) === stamp)) {
    cached = await compile(options, onStart);
    storeCached(key, ...cached);
  }
  const [, code] = cached;
  return { name: `core.${digest(code).slice(0, 10)}.js`, code };
}

async function sourceMapFor(options: Options): Promise<string> {
  const { outputFiles } = await loadEsbuild().build({
    ...options,
    sourcemap: "external",
    sourceRoot: "tyto:///",
  });
  return outputFiles.find((file) => file.path.endsWith(".map"))!.text;
}

export interface CoreScript {
  compiled: Promise<{ name: string; code: Buffer }>;
  /** Only a browser's debugger wants this, so it is not made ahead. */
  sourceMap(): Promise<string>;
}

const begun = new Map<string, CoreScript>();

/**
 * Takes the core's script from the disk cache, or sets esbuild to work on it. esbuild has a process of its own, but
 * begins only after a reply from this one. This settles once it has begun, so await it before any long task.
 */
export async function beginCore(core: Core): Promise<CoreScript> {
  const options = optionsFor(core);
  const key = digest("core", JSON.stringify(options));
  if (!begun.has(key)) {
    await new Promise<unknown>((resolve) => {
      const compiled = load(options, key, () => resolve(undefined));
      begun.set(key, { compiled, sourceMap: () => sourceMapFor(options) });
      compiled.then(resolve, resolve);
    });
  }
  return begun.get(key)!;
}
