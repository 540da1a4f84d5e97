import type { Diagnostic, Location } from "../../formats/diagnostic";
import { LAZY_VIEWS_BUNDLE, type PageHost } from "../../formats/page";
import type { FindingDetails } from "../../server-mock/findings";
import { fetchJson, linkTo, scriptAt, whenLoaded } from "./elements";
import { isReported, NamedModules, type BundleModule, type Thunk } from "./modules";
import type { BundleFiles, SiteIndex } from "./site_index";
import type { BackendTrace } from "./test_events";

/** What went wrong in the page. Whoever serves it turns these into diagnostics. */
export type Mishap =
  | { kind: "module_failed"; file: string; message: string; stack: string }
  | { kind: "asset_unreachable"; asset: BundleFiles["urls"][number] }
  | { kind: "python_gap"; details: FindingDetails["python_gap"]; location?: Location }
  | { kind: "diagnostic"; diagnostic: Diagnostic };

/** Loads a site's bundles into the document. */
export class Page {
  readonly modules = new NamedModules();
  readonly templates = new Map<string, string>();
  /** Plugins replace these five: to hear of failures and of Python's output, to wrap each file, to prepare a test, and to list its calls. */
  onMishap = (mishap: Mishap, error?: unknown): void => console.error(error ?? mishap);
  onPrint = (line: string, isError: boolean): void => console[isError ? "warn" : "log"](line);
  runFile = (_file: string, run: Thunk, _bundle: string): unknown => run();
  beforeTestIn = (_file: string): void => {};
  takeBackendTrace = (): BackendTrace => ({ calls: [] });
  /** Awaited once the page's bundle has run. */
  afterLoad: Thunk[] = [];

  private readonly templateListeners = new Set<(names: string[]) => void>();
  /** The sheets of each bundle that was loaded, in order. */
  private readonly links = new Map<string, HTMLLinkElement[]>();
  private readonly loading = new Map<string, Promise<void>>();
  /** A file that imports a failed one throws that same error again. */
  private readonly failures = new Set<unknown>();
  private lazy: BundleModule["lazy"] = {};

  constructor(
    public index: SiteIndex,
    readonly indexUrl: URL,
    readonly bundleName: string,
  ) {}

  /** The address of a built site's folder. */
  get siteRoot(): URL {
    return new URL("../../", this.indexUrl);
  }

  readonly assetUrl: PageHost["assetUrl"] = (url) =>
    this.index.mode === "build" && /^\/[^/]+\/static\//.test(url)
      ? new URL(`.${url}`, this.siteRoot).href
      : url;

  readonly onTemplatesChanged: PageHost["onTemplatesChanged"] = (listener) =>
    this.templateListeners.add(listener);

  readonly loadBundle: PageHost["loadBundle"] = (name) => {
    if (!this.loading.has(name)) this.loading.set(name, this.loadLazily(name));
    return this.loading.get(name)!;
  };

  private filesOf(name: string): BundleFiles | undefined {
    const page = this.index.pages[this.bundleName];
    if (name === this.bundleName) return page;
    return Object.hasOwn(page.lazy, name) ? page.lazy[name] : undefined;
  }

  private async loadLazily(name: string): Promise<void> {
    if (name === this.bundleName || name === "web.assets_backend") return;
    if (!this.filesOf(name)) {
      // The client asks for it whether or not an addon has put anything there.
      if (name === LAZY_VIEWS_BUNDLE) return;
      const known = Object.keys(this.index.pages[this.bundleName].lazy).join(", ");
      throw new Error(
        `There is no bundle ${name}. Declare it in a manifest, and name it in a plain string. Known bundles: ${known}`,
      );
    }
    const [module] = await Promise.all([this.lazy[name]?.(), this.loadResources(name)]);
    if (module) this.run(name, module);
  }

  /** Everything that must be there before the bundle's scripts run. */
  async loadResources(name: string): Promise<void> {
    const urls = this.filesOf(name)!.urls.map(async (asset) => {
      const element = (asset.kind === "style" ? linkTo : scriptAt)(this.assetUrl(asset.url));
      const arrival = whenLoaded(document.head.appendChild(element)).then((isLoaded) => {
        if (!isLoaded) this.onMishap({ kind: "asset_unreachable", asset });
      });
      if (asset.kind === "script") await arrival;
    });
    await Promise.all([this.showSheets(name), this.readTemplates(), ...urls]);
  }

  /** Shows the sheets and templates of a new index in place. */
  async refresh(index: SiteIndex): Promise<void> {
    const templateFiles = (): string =>
      [...this.links.keys()].map((name) => this.filesOf(name)?.templates).join();
    const before = templateFiles();
    this.index = index;
    const sheets = [...this.links.keys()].map((name) => this.showSheets(name));
    await Promise.all([...sheets, before !== templateFiles() && this.readTemplates()]);
  }

  /** An old sheet stays until the new ones are in, so that nothing flashes. */
  private async showSheets(name: string): Promise<void> {
    const old = this.links.get(name) ?? [];
    const hrefs = (this.filesOf(name)?.sheets ?? []).map((sheet) => new URL(sheet, this.indexUrl).href);
    const links = hrefs.map((href) => old.find((link) => link.href === href) ?? linkTo(href));
    this.links.set(name, links);
    const arrivals = links.flatMap((link, i) => {
      if (link.isConnected) return [];
      if (i) links[i - 1].after(link);
      else document.head.insertBefore(link, old[0] ?? null);
      return whenLoaded(link);
    });
    await Promise.all(arrivals);
    for (const link of old) if (!links.includes(link)) link.remove();
  }

  private async readTemplates(): Promise<void> {
    const files = [...this.links.keys()].flatMap((name) => this.filesOf(name)?.templates ?? []);
    const lists = await Promise.all(
      files.map((file) => fetchJson<[string, string][]>(new URL(file, this.indexUrl))),
    );
    const changed: string[] = [];
    for (const [name, xml] of new Map(lists.flat())) {
      if (this.templates.has(name) && this.templates.get(name) !== xml) changed.push(name);
      this.templates.set(name, xml);
    }
    if (changed.length) for (const listener of this.templateListeners) listener(changed);
  }

  /** Runs a file, and reports what it throws. Only that file and those that import it are then left out. */
  attempt(file: string, run: Thunk): unknown {
    try {
      return run();
    } catch (error) {
      if (isReported(error) || this.failures.has(error))
        return console.warn(`${file} did not run: ${String(error)}`);
      this.failures.add(error);
      const stack = error instanceof Error ? (error.stack ?? "") : "";
      return this.onMishap({ kind: "module_failed", file, message: String(error), stack }, error);
    }
  }

  run(name: string, { files, offered, lazy }: BundleModule): void {
    this.lazy = { ...this.lazy, ...lazy };
    this.modules.offer(offered);
    const attempt = (file: string, run: Thunk): unknown =>
      this.attempt(file, () => this.runFile(file, run, name));
    // What a file gives to `odoo.define` runs after all the files, since it may depend on a later one.
    const definedBy = files.flatMap(([file, run]) => {
      attempt(file, run);
      return this.modules.defined.splice(0).map((defined) => [file, defined]);
    });
    for (const [file, defined] of definedBy) attempt(file, () => this.modules.get(defined));
  }
}
