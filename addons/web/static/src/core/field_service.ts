import type { Env } from "@web/env";
import type { Fields } from "@web/model/types";
import type { Services } from "@web/services";
import { registry } from "./registry";
import { Cache } from "./utils/cache";

export const fieldService = {
  dependencies: ["orm"],
  async: ["loadFields", "loadPath"],
  start(env: Env, { orm }: Pick<Services, "orm">) {
    const cache = new Cache((model: string, args: unknown[]) => orm.call<Fields>(model, "fields_get", args));
    env.bus.addEventListener("CLEAR-CACHES", () => cache.invalidate());

    function loadFields(model: string, options: { fieldNames?: string[]; attributes?: string[] } = {}) {
      return cache.read(model, [options.fieldNames, options.attributes]);
    }

    /** The models that a dotted path goes through. */
    async function loadPath(model: string, path = "*") {
      const names = path.split(".");
      const modelsInfo: { resModel: string; fieldDefs: Fields }[] = [];
      let resModel: string | undefined = model;
      for (const name of names) {
        if (!resModel) return { isInvalid: "path", names, modelsInfo };
        const fieldDefs: Fields = await loadFields(resModel);
        modelsInfo.push({ resModel, fieldDefs });
        if (name !== "*" && !fieldDefs[name]) return { isInvalid: "path", names, modelsInfo };
        resModel = fieldDefs[name]?.relation;
      }
      return { names, modelsInfo };
    }

    return { loadFields, loadPath };
  },
};

registry.category("services").add("field", fieldService);
