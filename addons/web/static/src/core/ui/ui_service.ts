import { EventBus, reactive, useEffect, useRef } from "@odoo/owl";
import type { Env } from "@web/env";
import { browser } from "../browser/browser";
import { registry } from "../registry";
import { useWebEnv } from "../utils/hooks";
import { getTabableElements } from "../utils/ui";
import { BlockUI } from "./block_ui";
import { guardDoubleClicks } from "./double_click_guard";
import { keepFocus } from "./focus_keeper";

export const SIZES = { XS: 0, VSM: 1, SM: 2, MD: 3, LG: 4, XL: 5, XXL: 6 };
const MIN_WIDTHS = [0, 475, 576, 768, 992, 1200, 1534];

export const utils = {
  getSize: () => MIN_WIDTHS.findLastIndex((width) => browser.innerWidth >= width),
  isSmall: (ui: { size?: number } = {}) => (ui.size ?? utils.getSize()) <= SIZES.SM,
};

export interface UiService {
  bus: EventBus;
  size: number;
  isSmall: boolean;
  readonly isBlocked: boolean;
  /** The dialog or popover that has the keyboard, or else the document. */
  readonly activeElement: HTMLElement | Document;
  block(options?: { message?: string; delay?: number }): void;
  unblock(): void;
  activateElement(element: HTMLElement): void;
  deactivateElement(element: HTMLElement): void;
  getActiveElementOf(node: Node): HTMLElement | Document;
}

export const uiService = {
  start(env: Env): UiService {
    const bus = new EventBus();
    let blockers = 0;
    let active: HTMLElement[] = [];
    const setActive = (elements: HTMLElement[]) => {
      active = elements;
      bus.trigger("active-element-changed", ui.activeElement);
    };
    const ui: UiService = reactive({
      bus,
      size: utils.getSize(),
      isSmall: utils.isSmall(),
      get isBlocked() {
        return blockers > 0;
      },
      get activeElement() {
        return active.at(-1) ?? document;
      },
      block(options = {}) {
        if (++blockers === 1) bus.trigger("BLOCK", options);
      },
      unblock() {
        if (blockers && --blockers === 0) bus.trigger("UNBLOCK");
      },
      activateElement: (element) => setActive([...active, element]),
      deactivateElement: (element) => setActive(active.filter((other) => other !== element)),
      getActiveElementOf: (node) => active.findLast((element) => element.contains(node)) ?? document,
    } satisfies UiService);

    const onResize = () => {
      if (ui.size === utils.getSize()) return;
      Object.assign(ui, { size: utils.getSize(), isSmall: utils.isSmall() });
      bus.trigger("resize");
    };
    browser.addEventListener("resize", onResize, { signal: env.signal });
    Object.defineProperty(env, "isSmall", { get: () => ui.isSmall, configurable: true, enumerable: true });
    keepFocus(() => ui.activeElement, env.signal);
    guardDoubleClicks(env.signal);
    return ui;
  },
};

function wrapFocus(event: KeyboardEvent): void {
  if (event.key !== "Tab" || event.defaultPrevented) return;
  const area = event.currentTarget as HTMLElement;
  const stops = getTabableElements(area);
  if (event.shiftKey) stops.reverse();
  if (stops.length && event.target !== stops.at(-1) && event.target !== area) return;
  event.preventDefault();
  stops[0]?.focus();
}

/** Gives the keyboard to an element while it is shown: hotkeys and Tab stay inside, and focus goes back after. */
export function useActiveElement(refName: string): void {
  const { ui } = useWebEnv().services;
  const ref = useRef<HTMLElement>(refName);
  const opener = document.activeElement as HTMLElement | null;
  useEffect(
    () => {
      const { el } = ref;
      if (!el) return;
      ui.activateElement(el);
      el.addEventListener("keydown", wrapFocus);
      if (!el.contains(document.activeElement)) {
        const stops = getTabableElements(el).filter((stop) => !stop.closest("header"));
        (stops[0] ?? el).focus();
      }
      return () => {
        ui.deactivateElement(el);
        el.removeEventListener("keydown", wrapFocus);
        if (el.contains(document.activeElement) || document.activeElement === document.body) opener?.focus();
      };
    },
    () => [ref.el],
  );
}

registry.category("main_components").add("BlockUI", { Component: BlockUI });
registry.category("services").add("ui", uiService);
