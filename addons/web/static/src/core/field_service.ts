import type { Env } from "@web/env";
import type { Services } from "@web/services";
import type { Fields } from "@web/model/types";
import { registry } from "./registry";

export const fieldService = {
  dependencies: ["orm"],
  async: ["loadFields", "loadPath"],
  start(env: Env, { orm }: Pick<Services, "orm">) {
    const cache = new Map<string, Promise<Fields>>();
    env.bus.addEventListener("CLEAR-CACHES", () => cache.clear());

    function loadFields(model: string, options: { fieldNames?: string[]; attributes?: string[] } = {}) {
      const key = JSON.stringify([model, options]);
      if (!cache.has(key)) {
        const fields = orm.call<Fields>(model, "fields_get", [options.fieldNames, options.attributes]);
        fields.catch(() => cache.delete(key));
        cache.set(key, fields);
      }
      return cache.get(key)!;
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
