import path from "node:path";
import { fileURLToPath } from "node:url";
import type { AsyncCompiler } from "sass";
import type { Project } from "../../base/project/addon";
import { digest, readCached, SHIPPED_VALUES, storeCached } from "../../base/files/cache";
import { textOf } from "../../base/files/sources";
import { hasTytoClient } from "../../base/project/origin";
import { dependencyFolders, inDependency, isInside, toPosix } from "../../paths";
import { isSassException } from "./failure";
import { addonImporter, fileOf, sourceNamed } from "./importer";
import { asLibsassReads, COLOR_ARITHMETIC } from "./libsass";

interface Compiled {
  css: string;
  /** Every file that went into it, with a digest of its text at the time. The names hold on any machine. */
  inputs: [name: string, digest: string][];
}

const IN_DEPENDENCY = "npm:";

function dependencyName(url: URL): string {
  const file = fileURLToPath(url);
  const folder = dependencyFolders.find((candidate) => isInside(candidate, file));
  return folder ? IN_DEPENDENCY + toPosix(path.relative(folder, file)) : url.href;
}

/** Where an input is: its name is a `file:` URL, a file of an npm package, or a file of an addon. */
function pathOf(project: Project, name: string): string | undefined {
  if (name.startsWith("file:")) return fileURLToPath(name);
  if (!name.startsWith(IN_DEPENDENCY)) return sourceNamed(project, name)?.path;
  const [dependency, ...rest] = name.slice(IN_DEPENDENCY.length).split("/");
  return inDependency(dependency, ...rest);
}

function digestOf(project: Project, name: string): string {
  const file = pathOf(project, name);
  return file ? digest(textOf({ file: name, path: file })) : "";
}

function store(key: string, { inputs, css }: Compiled, folder?: string): void {
  storeCached(key, inputs, Buffer.from(css), folder);
}

function read(key: string, folder?: string): Compiled | undefined {
  const [inputs, css] = readCached(key, folder) ?? [];
  return css && { inputs: inputs as Compiled["inputs"], css: css.toString() };
}

async function startSass(): Promise<AsyncCompiler> {
  try {
    // The native compiler is over three times as fast, where its optional package has a binary.
    const embedded = await import("sass-embedded");
    return (await embedded.initAsyncCompiler()) as unknown as AsyncCompiler;
  } catch {
    return (await import("sass")).initAsyncCompiler();
  }
}

/** Sass behind a cache in memory and on disk. Sass itself starts only when something must be compiled. */
export class StyleCompiler {
  private sass?: Promise<AsyncCompiler>;
  private readonly compiled = new Map<string, Compiled>();

  constructor(private readonly minify: boolean) {}

  async compile(project: Project, source: string): Promise<string> {
    const folders = project.addons
      .filter((addon) => !hasTytoClient(addon) && source.includes(`/${addon.name}/`))
      .map((addon) => addon.directory);
    const key = digest("style", String(this.minify), source, ...folders);
    const ifFresh = (found?: Compiled): Compiled | undefined =>
      found?.inputs.every(([name, known]) => digestOf(project, name) === known) ? found : undefined;
    let compiled =
      ifFresh(this.compiled.get(key)) ?? ifFresh(read(key)) ?? ifFresh(read(key, SHIPPED_VALUES));
    if (!compiled) {
      compiled = await this.run(project, source);
      store(key, compiled);
    }
    this.compiled.set(key, compiled);
    return compiled.css;
  }

  /** Compiles again after each thing that only libsass takes, with that sheet rewritten. */
  private async run(project: Project, source: string): Promise<Compiled> {
    const sheets = new Map<string, string>();
    const inputs: Compiled["inputs"] = [];
    for (let prelude = ""; ; prelude = COLOR_ARITHMETIC) {
      try {
        return await this.attempt(project, prelude + source, sheets, inputs);
      } catch (error) {
        if (!isSassException(error)) throw error;
        const { url, start, end } = error.span;
        const text = sheets.get(String(url));
        const mended =
          text && asLibsassReads(text, { message: error.sassMessage, start: start.offset, end: end.offset });
        if (!mended || mended === text) throw error;
        sheets.set(String(url), mended);
      }
    }
  }

  /** `sheets` holds the text of each addon's sheet by its URL, from the first attempt that loads it. */
  private async attempt(
    project: Project,
    source: string,
    sheets: Map<string, string>,
    inputs: Compiled["inputs"],
  ): Promise<Compiled> {
    const sass = await (this.sass ??= startSass());
    const importer = addonImporter(project);
    const note = (name?: string): void => {
      if (name) inputs.push([name, digestOf(project, name)]);
    };
    const { css, loadedUrls } = await sass.compileStringAsync(source, {
      importers: [
        {
          canonicalize: importer.canonicalize,
          async load(url) {
            // Noted as it is first read, so that an edit made during the compilation is not taken as compiled.
            if (!sheets.has(url.href)) note(fileOf(url));
            const loaded = await importer.load(url);
            if (loaded && !sheets.has(url.href)) sheets.set(url.href, loaded.contents);
            return loaded && { ...loaded, contents: sheets.get(url.href)! };
          },
        },
      ],
      loadPaths: dependencyFolders,
      style: this.minify ? "compressed" : "expanded",
      charset: false,
      quietDeps: true,
      silenceDeprecations: ["import", "global-builtin", "color-functions", "slash-div"],
      logger: { warn() {}, debug() {} },
    });
    for (const url of loadedUrls.filter(({ protocol }) => protocol === "file:")) note(dependencyName(url));
    return { css, inputs };
  }

  /** Puts what it has compiled into the package. */
  ship(): void {
    for (const [key, compiled] of this.compiled) store(key, compiled, SHIPPED_VALUES);
  }

  async close(): Promise<void> {
    await (await this.sass)?.dispose();
    this.sass = undefined;
  }
}
