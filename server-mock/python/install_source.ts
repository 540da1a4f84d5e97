/** What Python does in an install: its classes come into play addon by addon, and each addon's hooks run. */
import type { Source } from "../behaviour/behaviour";
import { markStale } from "../orm/mutation/staleness";
import type { Env } from "../orm/recordset/env";
import type { Model } from "../schema/model";
import type { Python } from "./python";

type Step = (env: Env) => void;

const isDeclaredBy = (addon: string, model: Model): boolean =>
  model.layers.some((layer) => layer.addon === addon);

export function installSource(python: Python): Source {
  function setStage(addon: string | undefined): void {
    python.installing = addon;
  }

  function manifestHook(addon: string, key: string): Step[] {
    if (!python.options.addons.includes(addon)) return [];
    const run: Step = (env) => python.run(env, "manifest_hook", addon, key);
    return [(env) => python.attempt(env, `The ${key} of ${addon}`, run, () => {})];
  }

  /** Calls a method on each model that has it, of those that `isWanted`. */
  function onEachModel(method: string, isWanted: (model: Model) => boolean): Step[] {
    const names = [...python.code].flatMap(([name, { methods }]) => (methods.has(method) ? name : []));
    return names.map((name) => (env) => {
      const self = env.model(name);
      const run: Step = (inner) => python.run(inner, "hook", inner.model(name), method);
      if (isWanted(self._model)) python.attempt(env, `${name}.${method}`, run, () => {});
    });
  }

  /** The stored computes that an addon adds get their values on the records that are already there. */
  function computePostponed(env: Env, addon: string): void {
    for (const field of [...python.postponed].filter(({ model }) => isDeclaredBy(addon, model))) {
      python.postponed.delete(field);
      markStale(env, field, [...env.db.table(field.model).rows.keys()]);
    }
  }

  return {
    beforeData: (addon) => [
      ...manifestHook(addon, "pre_init_hook"),
      () => setStage(addon),
      ...onEachModel("init", (model) => model.kind !== "abstract" && isDeclaredBy(addon, model)),
      (env) => computePostponed(env, addon),
    ],
    afterData: (addon) => manifestHook(addon, "post_init_hook"),
    afterAllData: () => [() => setStage(undefined), ...onEachModel("_register_hook", () => true)],
  };
}
