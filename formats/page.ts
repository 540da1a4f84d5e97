import type { Diagnostic } from "./diagnostic";

/** Where addons list what extends the graph and pivot views. It is loaded with the first view that may need it. */
export const LAZY_VIEWS_BUNDLE = "web.assets_backend_lazy";

export interface Translations {
  lang: string | null;
  lang_parameters: Record<string, unknown> | null;
  modules: Record<string, { messages: { id: string; string: string }[] }>;
  multi_lang?: boolean;
}

/** What Tyto's loader offers the client, beyond what an Odoo page has. */
export interface PageHost {
  /** The addons named on the command line; the client opens on their first menu. */
  addons: string[];
  /** `test` pages load the client's code but do not start it. */
  mode: "dev" | "build" | "test";
  /** Whether the backend is Tyto's mock, and so answers `/tyto/…` routes. */
  mocked: boolean;
  /** A static site routes by the URL's hash, since its host knows only `index.html`. */
  routing: "path" | "hash";
  /** Set on the tests' page, whose address the router must leave alone, unless a test has a history of its own. */
  staysPut?: boolean;
  /** XML by template name, with inheritance applied. Lazy bundles add to it. */
  templates: Map<string, string>;
  /** Settles once every file of the page's bundle has run. */
  ready: Promise<void>;
  loadBundle(name: string): Promise<void>;
  /** Calls back with the names whose XML was edited or extended since the page loaded. */
  onTemplatesChanged(listener: (names: string[]) => void): void;
  /** Where a root-relative URL such as `/web/static/lib/x.js` really is. */
  assetUrl(url: string): string;
  /** Asks a real Odoo for the present session's token, and puts it in `odoo.csrf_token`. */
  renewCsrfToken(): Promise<void>;
  /** Shows a diagnostic in the page's overlay and in the terminal. */
  report(diagnostic: Diagnostic): void;
}

/** The `odoo` global. The loader fills it in before any addon's code runs. */
export interface OdooGlobal {
  debug: string;
  csrf_token: string;
  __session_info__: Record<string, unknown>;
  /** The answer of `/web/webclient/translations` for the user's language. */
  __translations__: Translations;
  define(
    name: string,
    dependencies: string[],
    factory: (require: (name: string) => unknown) => unknown,
  ): void;
  loader: { modules: Map<string, unknown>; factories: Map<string, object>; define: OdooGlobal["define"] };
  tyto: PageHost;
  [member: string]: unknown;
}

declare global {
  var odoo: OdooGlobal;
}
