import { fileURLToPath } from "node:url";
import type { AsyncCompiler } from "sass";
import type { Project } from "../addons/addon";
import { digest, readCached, storeCached } from "../files/cache";
import type { SourceFile } from "../files/per_file";
import { textOf } from "../files/sources";
import { dependencyFolders } from "../paths";
import { addonImporter, fileOf, sourceNamed } from "./importer";

interface Compiled {
  css: string;
  /** Every file that went into it, with a digest of its text at the time. */
  inputs: (SourceFile & { digest: string })[];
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

const isFresh = (compiled?: Compiled): compiled is Compiled =>
  compiled?.inputs.every((input) => digest(textOf(input)) === input.digest) ?? false;

/** Sass behind a cache in memory and on disk. Sass itself starts only when something must be compiled. */
export class StyleCompiler {
  private sass?: Promise<AsyncCompiler>;
  private readonly compiled = new Map<string, Compiled>();

  constructor(private readonly minify: boolean) {}

  async compile(project: Project, source: string): Promise<string> {
    const folders = project.addons
      .filter(({ name }) => source.includes(`/${name}/`))
      .map((addon) => addon.directory);
    const key = digest("style", String(this.minify), source, ...folders);
    let compiled = this.compiled.get(key) ?? (readCached(key) as Compiled | undefined);
    if (!isFresh(compiled)) {
      compiled = await this.run(project, source);
      storeCached(key, compiled);
    }
    this.compiled.set(key, compiled);
    return compiled.css;
  }

  private async run(project: Project, source: string): Promise<Compiled> {
    const sass = await (this.sass ??= startSass());
    const importer = addonImporter(project);
    const inputs: Compiled["inputs"] = [];
    const note = (input?: SourceFile): void => {
      if (input) inputs.push({ file: input.file, path: input.path, digest: digest(textOf(input)) });
    };
    const { css, loadedUrls } = await sass.compileStringAsync(source, {
      importers: [
        {
          canonicalize: importer.canonicalize,
          load(url) {
            // Noted as it is read, so that an edit made during the compilation is not taken as compiled.
            note(sourceNamed(project, fileOf(url) ?? ""));
            return importer.load(url);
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
    for (const url of loadedUrls.filter(({ protocol }) => protocol === "file:")) {
      note({ file: url.href, path: fileURLToPath(url) });
    }
    return { css, inputs };
  }

  async close(): Promise<void> {
    await (await this.sass)?.dispose();
    this.sass = undefined;
  }
}
