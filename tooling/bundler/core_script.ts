import { statSync } from "node:fs";
import path from "node:path";
import type * as esbuild from "esbuild";
import { digest, readCached, storeCached } from "../files/cache";
import { stampOf } from "../files/per_file";
import { dependencyFolders, inPackage, packageRequire } from "../paths";
import { CORE_GLOBAL, type Core } from "./core";
import type { CompiledScripts } from "./resources";

export const CORE_MAP = "core.js.map";

/** A module runs when it is first asked for, so that the manifests still decide what runs and in which order. */
function optionsFor({ ids, aliases }: Core): esbuild.BuildOptions & { write: false } {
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

const loadEsbuild = (): typeof esbuild => packageRequire("esbuild") as typeof esbuild;

interface Stored {
  code: string;
  /** Every file that went into it, with its stamp at the time. */
  inputs: [path: string, stamp: string][];
}

async function compile(options: ReturnType<typeof optionsFor>, onStart: () => void): Promise<Stored> {
  const startedAt = Date.now();
  const { outputFiles, metafile } = await loadEsbuild().build({
    ...options,
    metafile: true,
    plugins: [{ name: "started", setup: (hooks) => hooks.onStart(() => void setImmediate(onStart)) }],
  });
  const paths = Object.keys(metafile.inputs).map((input) => path.resolve(inPackage(), input));
  // A file saved meanwhile may have been read before or after, so it gets a stamp that never matches.
  const isSettled = (file: string): boolean =>
    (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0) < startedAt;
  return {
    code: outputFiles[0].text,
    inputs: paths.map((file) => [file, isSettled(file) ? stampOf(file) : "edited"]),
  };
}

/** The core's script, from the disk cache or from esbuild. */
export class CoreScript {
  /** esbuild works in a process of its own, but only after a reply from this one. Wait for this before any long task. */
  readonly started: Promise<unknown>;
  readonly compiled: Promise<CompiledScripts>;

  constructor(readonly core: Core) {
    let compiled!: Promise<CompiledScripts>;
    this.started = new Promise<void>((resolve) => {
      compiled = this.load(resolve);
      compiled.then(() => resolve(), resolve);
    });
    this.compiled = compiled;
  }

  private async load(onStart: () => void): Promise<CompiledScripts> {
    const options = optionsFor(this.core);
    const key = digest("core", JSON.stringify(options));
    let stored = readCached(key) as Stored | undefined;
    if (!stored?.inputs.every(([file, stamp]) => stampOf(file) === stamp)) {
      stored = await compile(options, onStart);
      storeCached(key, stored);
    }
    const name = `core.${digest(stored.code).slice(0, 10)}.js`;
    return {
      name,
      files: new Map([[name, Buffer.from(`${stored.code}//# sourceMappingURL=${CORE_MAP}\n`)]]),
    };
  }

  /** Only a browser's debugger wants this, so it is not made ahead. */
  async sourceMap(): Promise<string> {
    const options = { ...optionsFor(this.core), sourcemap: "external", sourceRoot: "tyto:///" } as const;
    const { outputFiles } = await loadEsbuild().build(options);
    return outputFiles.find((file) => file.path.endsWith(".map"))!.text;
  }
}
