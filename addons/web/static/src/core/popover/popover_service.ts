import type { Env } from "@web/env";
import type { Services } from "@web/services";
import { registry } from "../registry";
import { pick } from "../utils/objects";
import type { AnyComponent } from "../utils/props";
import { Popover } from "./popover";

type Forwarded = "position" | "closeOnClickAway" | "closeOnEscape" | "onPositioned" | "ref";

export interface PopoverOptions extends Pick<Popover["props"], Forwarded> {
  popoverClass?: string;
  popoverRole?: string;
  env?: object;
  onClose?(): void;
}

export const popoverService = {
  dependencies: ["overlay", "hotkey"],
  start(_env: Env, { overlay }: Pick<Services, "overlay">) {
    return {
      add(
        target: HTMLElement,
        component: AnyComponent,
        componentProps: object = {},
        options: PopoverOptions = {},
      ) {
        const close = (): void => void remove();
        const props = {
          ...pick(options, "position", "closeOnClickAway", "closeOnEscape", "onPositioned", "ref"),
          target,
          component,
          componentProps,
          close,
          class: options.popoverClass,
          role: options.popoverRole,
        };
        const remove = overlay.add(Popover, props, { env: options.env, onRemove: options.onClose });
        return close;
      },
    };
  },
};

registry.category("services").add("popover", popoverService);
