import type { Diagnostic } from "../../formats/diagnostic";
import type { Project } from "../base/project/addon";
import { givenAddons } from "../base/project/locate";
import type { Report } from "../base/diagnostics/diagnose";
import { digest } from "../base/files/cache";
import type { SiteIndex } from "../page/site_index";
import type { StyleCompiler } from "../stages/styles/compiler";
import { planCore } from "../stages/bundler/core";
import { beginCore } from "../stages/bundler/core_script";
import type { ModulesInput, PagePlugin } from "../stages/bundler/entry";
import { bundlesOf, planSite, type Plan } from "../stages/bundler/plan";
import { addFile, buildResources, type Files } from "../stages/bundler/resources";
import { ScriptCompiler } from "../stages/bundler/scripts";

export interface SiteInput {
  project: Project;
  plugins: PagePlugin[];
  /** For a mock that runs in the browser, as JSON. */
  data?: string;
  /** Changes when the backend's answers may have. */
  backendRevision?: string;
  /** False when only templates and styles were edited since the last build. */
  scriptsChanged: boolean;
}

/** A site in memory that can be built again and again, for the dev server and the test runner. */
export class LiveSite {
  files: Files = new Map();
  index!: SiteIndex;
  plan!: Plan;
  diagnostics: Diagnostic[] = [];
  private scripts?: ScriptCompiler;
  private compiled?: { files: Files; hash: string; found: Diagnostic[] };

  constructor(
    private readonly host: Pick<SiteIndex, "mode" | "mocked">,
    private readonly styles: StyleCompiler,
  ) {}

  async build({ project, plugins, data, backendRevision = "", scriptsChanged }: SiteInput): Promise<void> {
    const found: Diagnostic[] = [];
    const report: Report = (diagnostic) => found.push(diagnostic);
    const isTest = this.host.mode === "test";
    const core = planCore(project, isTest);
    const coreScript = await beginCore(core);
    const plan = planSite(project, { tests: isTest, devTools: !isTest, standalonePages: !isTest }, report);
    const building = buildResources(plan, this.styles, true, report);
    const isSameLayout = this.plan && layoutOf(plan) === layoutOf(this.plan);
    const [resources, base, compiled] = await Promise.all([
      building,
      coreScript.compiled,
      this.compiled && isSameLayout && !scriptsChanged
        ? this.compiled
        : this.compileScripts({ plan, plugins, core }),
    ]);
    const files: Files = new Map([...resources.files, ...compiled.files]);
    const dataFile = data && addFile(files, "data", "json", data);
    const urls = JSON.stringify(
      Object.values(resources.pages).map((page) => page.urls.map(({ url }) => url)),
    );
    this.index = {
      ...this.host,
      routing: "path",
      addons: givenAddons(project).map(({ name }) => name),
      pages: resources.pages,
      data: dataFile,
      revision: digest(base.name, compiled.hash, urls, dataFile ?? "", backendRevision),
    };
    this.files = files.set("index.json", JSON.stringify(this.index));
    [this.plan, this.compiled, this.diagnostics] = [plan, compiled, [...found, ...compiled.found]];
  }

  private async compileScripts(input: ModulesInput): Promise<NonNullable<LiveSite["compiled"]>> {
    const folders = givenAddons(input.plan.project).map(({ directory }) => directory);
    this.scripts ??= new ScriptCompiler([this.host.mode, ...folders].join());
    const found: Diagnostic[] = [];
    return { ...(await this.scripts.compile(input, (diagnostic) => found.push(diagnostic))), found };
  }

  async close(): Promise<void> {
    await this.scripts?.close();
  }
}

/** A template can name a lazy bundle, and so change which scripts there are. */
const layoutOf = ({ pages }: Plan): string =>
  bundlesOf(pages)
    .map(({ name }) => name)
    .join();
