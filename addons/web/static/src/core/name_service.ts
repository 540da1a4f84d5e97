import type { Env } from "@web/env";
import type { Services } from "@web/services";
import { registry } from "./registry";

export const ERROR_INACCESSIBLE_OR_MISSING = Symbol("inaccessible or missing record");

type Names = Record<number, string | typeof ERROR_INACCESSIBLE_OR_MISSING>;

/** Display names by id, remembered until the next action. */
export const nameService = {
  dependencies: ["orm"],
  async: ["loadDisplayNames"],
  start(env: Env, { orm }: Pick<Services, "orm">) {
    let known: Record<string, Names> = {};
    const clearCache = () => {
      known = {};
    };
    env.bus.addEventListener("ACTION_MANAGER:UPDATE", clearCache);
    return {
      clearCache,
      addDisplayNames: (model: string, names: Names) => void Object.assign((known[model] ??= {}), names),
      async loadDisplayNames(model: string, ids: number[]): Promise<Names> {
        const names = (known[model] ??= {});
        const missing = ids.filter((id) => !(id in names));
        if (missing.length) {
          const kwargs = { context: { active_test: false } };
          const rows = await orm.searchRead(model, [["id", "in", missing]], ["display_name"], kwargs);
          for (const row of rows) names[row.id] = row.display_name as string;
        }
        return Object.fromEntries(ids.map((id) => [id, names[id] ?? ERROR_INACCESSIBLE_OR_MISSING]));
      },
    };
  },
};

registry.category("services").add("name", nameService);
