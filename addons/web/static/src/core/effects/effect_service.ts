import type { Env } from "@web/env";
import type { Services } from "@web/services";
import { _t } from "../l10n/translation";
import { registry } from "../registry";
import { user } from "../user";
import type { AnyComponent, Values } from "../utils/props";
import { RainbowMan } from "./rainbow_man";

type Effect = (env: Env, params: Values) => { Component: AnyComponent; props?: object } | void;

const effects = registry.category<Effect>("effects");

effects.add("rainbow_man", (env, { message = _t("Well Done!"), fadeout, img_url, Component, props }) => {
  if (!user.showEffect) return void env.services.notification.add(message);
  return { Component: RainbowMan, props: { message, fadeout, imgUrl: img_url, Component, props } };
});

export const effectService = {
  dependencies: ["overlay", "notification"],
  start(env: Env, { overlay }: Pick<Services, "overlay">) {
    return {
      add(params: Values = {}): void {
        const effect = effects.get(String(params.type ?? "rainbow_man"))(env, params);
        if (!effect) return;
        const remove = overlay.add(effect.Component, { ...effect.props, close: (): unknown => remove() });
      },
    };
  },
};

registry.category("services").add("effect", effectService);
