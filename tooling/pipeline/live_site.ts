import type { Diagnostic } from "../../formats/diagnostic";
import { givenAddons } from "../base/project/locate";
import { digest } from "../base/files/cache";
import type { SiteIndex } from "../page/site_index";
import { planCore } from "../stages/bundler/core";
import { beginCore } from "../stages/bundler/core_script";
import type { ModulesInput, PagePlugin } from "../stages/bundler/entry";
import { bundlesOf, type Plan } from "../stages/bundler/plan";
import { scriptsThatMeetPython } from "../stages/bundler/python_files";
import { addFile, type Files } from "../stages/bundler/resources";
import { ScriptCompiler } from "../stages/bundler/scripts";
import type { Pipeline } from "./pipeline";

export interface SiteInput {
  plugins: PagePlugin[];
  /** Changes when the backend's answers may have. */
  backendRevision?: string;
  /** False when only templates and styles were edited since the last build. */
  scriptsChanged: boolean;
}

interface Compiled {
  files: Files;
  hash: string;
  found: Diagnostic[];
  layout: string;
}

export type SiteName = "dev" | "test";

/** A site in memory that can be built again and again, for the dev server and the test runner. */
export class LiveSite {
  files: Files = new Map();
  index!: SiteIndex;
  plan!: Plan;
  private scripts?: ScriptCompiler;
  private compiled?: Compiled;

  constructor(
    private readonly pipeline: Pipeline,
    private readonly host: { mode: SiteName; mocked: boolean },
  ) {}

  /** What compiling the scripts found. The pipeline has the rest. */
  get diagnostics(): Diagnostic[] {
    return this.compiled?.found ?? [];
  }

  async build({ plugins, backendRevision = "", scriptsChanged }: SiteInput): Promise<void> {
    const { pipeline } = this;
    const { project } = pipeline;
    const isTest = this.host.mode === "test";
    const core = planCore(project, isTest);
    const coreScript = await beginCore(core);
    const { plan, resources: building } = pipeline.readSite(this.host.mode);
    const input = { plan, plugins, core };
    const isUpToDate = !scriptsChanged && this.compiled?.layout === layoutOf(input);
    const [resources, base, compiled, installation] = await Promise.all([
      building,
      coreScript.compiled,
      isUpToDate ? this.compiled! : this.compileScripts(input),
      // The tests' page runs a mock of its own, from the data that the install has read.
      isTest ? pipeline.install() : undefined,
    ]);
    const testFiles = installation?.pythonAddons.length ? scriptsThatMeetPython(plan) : [];
    const python = testFiles.length ? await pipeline.pythonForPage() : undefined;
    const files: Files = new Map([...resources.files, ...compiled.files, ...(python?.files ?? [])]);
    const dataFile = installation?.data && addFile(files, "data", "json", installation.data);
    const urls = JSON.stringify(
      Object.values(resources.pages).map((page) => page.urls.map(({ url }) => url)),
    );
    this.index = {
      ...this.host,
      routing: "path",
      addons: givenAddons(project).map(({ name }) => name),
      pages: resources.pages,
      data: dataFile,
      python: python && { ...python.index, testFiles },
      revision: digest(
        base.name,
        compiled.hash,
        urls,
        dataFile ?? "",
        python?.index.files.sources ?? "",
        backendRevision,
      ),
    };
    this.files = files.set("index.json", JSON.stringify(this.index));
    this.plan = plan;
    this.compiled = compiled;
  }

  private async compileScripts(input: ModulesInput): Promise<Compiled> {
    const folders = givenAddons(input.plan.project).map(({ directory }) => directory);
    this.scripts ??= new ScriptCompiler([this.host.mode, ...folders].join());
    const found: Diagnostic[] = [];
    const { files, hash } = await this.scripts.compile(input, (diagnostic) => found.push(diagnostic));
    return { files, hash, found, layout: layoutOf(input) };
  }

  async close(): Promise<void> {
    await this.scripts?.close();
  }
}

/** What the entry module lists. It can change though no script does, as when a template names a lazy bundle. */
function layoutOf({ plan, plugins }: ModulesInput): string {
  return JSON.stringify([bundlesOf(plan.pages).map(({ name }) => name), plugins]);
}
