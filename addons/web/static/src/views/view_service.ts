import { registry } from "@web/core/registry";
import { Cache } from "@web/core/utils/cache";
import type { Values } from "@web/core/utils/props";
import type { Env } from "@web/env";
import type { Fields } from "@web/model/types";
import type { Services } from "@web/services";
import type { ActionMenuSource, RelatedModels } from "./view_types";

export interface ViewDescription {
  arch: string;
  id: number | false;
  actionMenus?: ActionMenuSource;
  irFilters?: Values[];
}

export interface LoadedViews {
  fields: Fields;
  relatedModels: RelatedModels;
  views: Record<string, ViewDescription>;
}

interface Answer {
  models: Record<string, { fields: Fields }>;
  views: Record<string, { arch: string; id: number; toolbar?: ActionMenuSource; filters?: Values[] }>;
}

function readAnswer({ models, views }: Answer, resModel: string): LoadedViews {
  const described = Object.entries(views).map(([type, { arch, id, toolbar, filters }]) => [
    type,
    { arch, id, actionMenus: toolbar, irFilters: filters },
  ]);
  return { fields: models[resModel].fields, relatedModels: models, views: Object.fromEntries(described) };
}

export const viewService = {
  dependencies: ["orm"],
  async: ["loadViews"],
  start(env: Env, { orm }: Pick<Services, "orm">) {
    const cache = new Cache(async (resModel: string, kwargs: Values) =>
      readAnswer(await orm.call<Answer>(resModel, "get_views", [], kwargs), resModel),
    );
    env.bus.addEventListener("CLEAR-CACHES", () => cache.invalidate());
    return {
      loadViews(
        {
          resModel,
          views,
          context = {},
        }: { resModel: string; views: [number | false, string][]; context?: Values },
        { actionId = false as number | false, loadIrFilters = false, loadActionMenus = false } = {},
      ): Promise<LoadedViews> {
        const relevant = Object.entries(context).filter(
          ([key]) => key === "lang" || key.endsWith("_view_ref"),
        );
        const options = { action_id: actionId, load_filters: loadIrFilters, toolbar: loadActionMenus };
        return cache.read(resModel, { views, options, context: Object.fromEntries(relevant) });
      },
    };
  },
};

registry.category("services").add("view", viewService);
