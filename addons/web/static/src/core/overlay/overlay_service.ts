/**
 * Everything that floats over the page is an overlay. The dialog, popover and effect services each add theirs
 * here, and `OverlayContainer` renders them all, outside the component that asked.
 */
import { markRaw, reactive } from "@odoo/owl";
import { registry } from "../registry";
import type { AnyComponent } from "../utils/props";
import { OverlayContainer, type Overlay } from "./overlay_container";

export interface OverlayOptions {
  /** The env of the component that opens it, where the overlay needs that. */
  env?: object;
  sequence?: number;
  onRemove?(params?: unknown): unknown;
}

export const overlayService = {
  start() {
    const overlays = reactive<Record<number, Overlay>>({});
    let lastId = 0;
    return {
      overlays,
      add(component: AnyComponent, props: object, options: OverlayOptions = {}) {
        const id = ++lastId;
        const remove = (params?: unknown) => {
          if (!(id in overlays)) return;
          delete overlays[id];
          return options.onRemove?.(params);
        };
        overlays[id] = markRaw({
          id,
          component,
          props,
          remove,
          env: options.env,
          sequence: options.sequence ?? 50,
        });
        return remove;
      },
    };
  },
};

registry.category("main_components").add("OverlayContainer", { Component: OverlayContainer });
registry.category("services").add("overlay", overlayService);
