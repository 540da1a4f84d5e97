import { App, EventBus } from "@odoo/owl";
import type { DialogData } from "./core/dialog/dialog";
import { translate } from "./core/l10n/translation";
import { startServices } from "./core/service_container";
import type { AnyComponent } from "./core/utils/props";
import { sanitizeHtml } from "./core/utils/sanitize";
import type { RelationalModel } from "./model/relational_model/relational_model";
import type { SearchModel } from "./search/search_model";
import type { Services } from "./services";
import type { ViewConfig } from "./views/view_types";

export { startServices };

export interface Env {
  bus: EventBus;
  services: Services;
  debug: string;
  isSmall: boolean;
  /** Aborted by `CLEAR-ENV` on the bus. Services give it to every listener they put outside the env. */
  signal: AbortSignal;
  /** Set inside an action or a view. */
  config: ViewConfig;
  searchModel: SearchModel;
  model?: RelationalModel;
  /** Set inside a dialog. */
  dialogData?: DialogData;
  dialogId?: string;
  inDialog?: boolean;
  [member: string]: unknown;
}

export function makeEnv(): Env {
  const bus = new EventBus();
  const lifetime = new AbortController();
  bus.addEventListener("CLEAR-ENV", () => lifetime.abort());
  const env = { bus, services: {}, debug: odoo.debug, isSmall: false, signal: lifetime.signal };
  return env as Env;
}

/** The options that every App of the client needs. */
export function appConfig() {
  return {
    getTemplate: (name: string) => odoo.tyto.templates.get(name),
    translateFn: translate,
    translatableAttributes: ["data-tooltip"],
    sanitize: sanitizeHtml,
    dev: Boolean(odoo.debug) || odoo.tyto.mode === "test",
    // A built site checks props only in debug mode.
    propsErrors:
      odoo.tyto.mode === "dev" || (odoo.tyto.mode === "build" && odoo.debug)
        ? ("warn" as const)
        : ("throw" as const),
  };
}

/** Mounts a component as an app of its own. Without `config.env`, it gets one with the services started. */
export async function mountComponent(
  Root: AnyComponent,
  target: HTMLElement | ShadowRoot,
  config: { env?: Env; name?: string; props?: object; dev?: boolean } = {},
): Promise<unknown> {
  const env = config.env ?? makeEnv();
  if (!config.env) await startServices(env);
  const app = new App(Root, { ...appConfig(), ...config, env });
  odoo.tyto.onTemplatesChanged((names) => app.reloadTemplates(names));
  return app.mount(target);
}
