/** Models that a Python test adds to the addons' own, and takes away again. */
import { describeModels } from "../../install/reflect";
import { markStale } from "../../orm/mutation/staleness";
import { Schema } from "../../schema/schema";
import { declarationsOf, useCode, type Loaded } from "../load";
import type { Requests } from ".";
import { asEnv } from "./narrow";

export const addedModelRequests: Requests = {
  add_models(python, given, loaded) {
    const env = asEnv(given);
    const { db } = env;
    const { classes, code } = loaded as Loaded;
    env.flush();
    python.beforeAddedModels ??= { schema: db.schema, code: python.code };
    useCode(python, code);
    const layers = declarationsOf(classes, []);
    db.schema = new Schema([...db.schema.layers, ...layers], db.project, db.notify, db.behaviour);
    describeModels(db);
    for (const { name, fields = {} } of layers) {
      const model = db.schema.model(name);
      const stored = [...model.fields.values()].filter((field) => field.store && field.name in fields);
      for (const field of stored) markStale(env, field, [...db.table(model).rows.keys()]);
    }
  },

  remove_added_models(python) {
    const { db } = python.scene;
    if (!python.beforeAddedModels) return;
    db.stale.clear();
    db.schema = python.beforeAddedModels.schema;
    python.code = python.beforeAddedModels.code;
    python.beforeAddedModels = undefined;
  },
};
