import { EventBus, onWillStart, onWillUpdateProps, useComponent } from "@odoo/owl";
import type { ORM } from "@web/core/orm_service";
import { useBus, useService, useWebEnv } from "@web/core/utils/hooks";
import type { Values } from "@web/core/utils/props";
import type { Env } from "@web/env";
import type { SearchParams } from "@web/search/search_types";
import { SEARCH_KEYS } from "@web/search/with_search/with_search";
import type { Services } from "@web/services";

/**
 * The base of every view's data. A controller makes one with `useModel`, which loads it for each search, and `notify`
 * renders the view again. Lists, kanbans and forms share `relational_model/`; the other views have their own.
 */
export class Model<Params = unknown> {
  /** The services that `setup` is given, besides `orm`. */
  static services: string[] = [];

  readonly bus = new EventBus();
  readonly orm: ORM;
  declare isReady: boolean;

  constructor(
    readonly env: Env,
    params: Params,
    services: Services,
  ) {
    this.orm = services.orm;
    this.setup(params, services);
  }

  setup(_params: Params, _services: Services): void {}

  async load(_params?: Partial<SearchParams>): Promise<void> {}

  hasData(): boolean {
    return true;
  }

  notify(): void {
    this.bus.trigger("update");
  }
}

type ModelClass<M, Params> = (new (env: Env, params: Params, services: Services) => M) & {
  services?: string[];
};

function searchParamsOf(props: Values): Partial<SearchParams> {
  return Object.fromEntries(
    SEARCH_KEYS.filter((key) => props[key] !== undefined).map((key) => [key, props[key]]),
  );
}

/** Makes the component's model, and loads it at the start and whenever the search changes. */
export function useModel<M extends Model<never>, Params>(
  Class: ModelClass<M, Params>,
  params: Params,
  options: { beforeFirstLoad?(): unknown; onWillStartAfterLoad?(): unknown; ignoresSearch?: boolean } = {},
): M {
  const component = useComponent();
  const services = Object.fromEntries(
    ["orm", ...(Class.services ?? [])].map((name) => [name, useService(name)]),
  );
  const model = new Class(useWebEnv(), params, services as unknown as Services);
  useBus(model.bus, "update", () => component.render(true));
  onWillStart(async () => {
    await options.beforeFirstLoad?.();
    await model.load(searchParamsOf(component.props as Values));
    model.isReady = true;
    await options.onWillStartAfterLoad?.();
  });
  if (!options.ignoresSearch) onWillUpdateProps((next: Values) => model.load(searchParamsOf(next)));
  return model;
}

// Odoo fills an empty view with grey sample records. Tyto shows the view's help, and has `--sample` for records.
export { useModel as useModelWithSampleData };
