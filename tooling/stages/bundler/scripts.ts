import path from "node:path";
import type { Compiler, Configuration, Stats } from "webpack";
import { fileAt } from "../../base/project/locate";
import type { Report } from "../../base/diagnostics/diagnose";
import { digest, inCache, removeFromCache } from "../../base/files/cache";
import { stampOf } from "../../base/files/per_file";
import { hasTytoClient } from "../../base/project/origin";
import { inPackage, packageRequire, toPosix } from "../../paths";
import type { ModulesInput } from "./entry";
import { isGenerated } from "./generated";
import { ENTRY } from "./html";
import { ModulesPlugin } from "./modules_plugin";
import type { Files } from "./resources";
import { compileOnce, reportWebpackErrors } from "./webpack";

/** Files that say how a script is transformed: a change to one empties webpack's cache. */
const TRANSFORM_SOURCES = [
  "scripts/transform.ts",
  "scripts/analyse.ts",
  "scripts/exports.ts",
  "scripts/typescript.ts",
  "bundler/modules_plugin.ts",
];

/** Webpack in development mode, writing to memory, with its cache on disk. */
export class ScriptCompiler {
  private compiler?: Compiler;
  private usesCache = true;
  private input!: ModulesInput;
  private readonly output: Files = new Map();

  /** Projects with different `identity` keep separate caches. */
  constructor(private readonly identity: string) {}

  private get cacheFolder(): string {
    return inCache("webpack", digest(this.identity));
  }

  private configuration(): Configuration {
    const isShared = (file: string): boolean => {
      const source = fileAt(this.input.plan.project, file);
      return source ? hasTytoClient(source.addon) : !isGenerated(file);
    };
    return {
      mode: "development",
      validate: false,
      context: inPackage(),
      target: ["web", "es2022"],
      devtool: "cheap-module-source-map",
      // `true` is a cache in memory only.
      cache: !this.usesCache || {
        type: "filesystem",
        cacheLocation: this.cacheFolder,
        // In the package, this module's name has a hash of the code. In a checkout, the sources' stamps serve instead.
        version: digest(
          import.meta.url,
          ...TRANSFORM_SOURCES.map((file) => stampOf(inPackage("tooling", "stages", file))),
        ),
        buildDependencies: { defaultWebpack: [] },
        idleTimeoutForInitialStore: 8000,
      },
      snapshot: {
        module: { timestamp: true, hash: true },
        // Webpack trusts a package's version number, which an install from git does not change.
        unmanagedPaths: ["addons", "formats", "framework", "server-mock", "tooling"].map((folder) =>
          inPackage(folder),
        ),
      },
      infrastructureLogging: { level: "none" },
      output: {
        path: inCache("unused"),
        filename: ENTRY,
        chunkFilename: "[name].[contenthash:10].js",
        publicPath: "auto",
        pathinfo: false,
        devtoolModuleFilenameTemplate: ({ absoluteResourcePath: file }: { absoluteResourcePath: string }) =>
          `tyto:///${fileAt(this.input.plan.project, file)?.file ?? toPosix(path.relative(inPackage(), file))}`,
      },
      optimization: {
        sideEffects: false,
        // What an addon's author does not edit stays in chunks of its own, which a rebuild leaves alone.
        splitChunks: {
          cacheGroups: {
            default: false,
            defaultVendors: false,
            shared: {
              enforce: true,
              idHint: "shared",
              test: (module: { nameForCondition(): string | null }) =>
                isShared(module.nameForCondition() ?? ""),
            },
          },
        },
      },
      plugins: [new ModulesPlugin(() => this.input)],
    };
  }

  private start(): Compiler {
    const webpack = packageRequire("webpack") as (configuration: Configuration) => Compiler;
    const compiler = webpack(this.configuration());
    compiler.hooks.shouldEmit.tap("Tyto", (compilation) => {
      const previous = new Map(this.output);
      this.output.clear();
      for (const { name, source, info } of compilation.getAssets()) {
        this.output.set(name, (info.immutable && previous.get(name)) || source.buffer());
      }
      return false;
    });
    return compiler;
  }

  private run(): Promise<Stats> {
    this.compiler ??= this.start();
    this.compiler.purgeInputFileSystem();
    return compileOnce(this.compiler);
  }

  async compile(input: ModulesInput, report: Report): Promise<{ files: Files; hash: string }> {
    this.input = input;
    const { compilation, hash = "" } = await this.run().catch(async () => {
      // A damaged cache can fail in any way, so it is rebuilt before the failure is believed.
      await this.close();
      this.usesCache = removeFromCache(this.cacheFolder);
      return this.run();
    });
    reportWebpackErrors(input.plan.project, compilation.errors, report);
    return { files: new Map(this.output), hash };
  }

  /** Also writes the cache. */
  async close(): Promise<void> {
    const { compiler } = this;
    this.compiler = undefined;
    if (compiler) await new Promise((resolve) => compiler.close(resolve));
  }
}
