import type { Env } from "@web/env";
import type { Services } from "@web/services";
import { browser } from "../browser/browser";
import { registry } from "../registry";
import { Tooltip } from "./tooltip";

export interface TooltipParams {
  tooltip?: string;
  template?: string;
  info?: unknown;
  position?: string;
  delay?: number;
}

const OPEN_DELAY = 400;

function paramsInAttributes({ dataset }: HTMLElement): TooltipParams | undefined {
  if (!dataset?.tooltip && !dataset?.tooltipTemplate) return undefined;
  return {
    tooltip: dataset.tooltip,
    template: dataset.tooltipTemplate,
    info: dataset.tooltipInfo && JSON.parse(dataset.tooltipInfo),
    position: dataset.tooltipPosition,
    delay: dataset.tooltipDelay ? Number(dataset.tooltipDelay) : undefined,
  };
}

/** Shows the `data-tooltip` of whatever the pointer rests on. */
export const tooltipService = {
  dependencies: ["popover"],
  start(env: Env, { popover }: Pick<Services, "popover">) {
    const added = new WeakMap<HTMLElement, TooltipParams>();
    let owner: HTMLElement | undefined;
    let timer: number | undefined;
    let close: (() => void) | undefined;

    function hide() {
      browser.clearTimeout(timer);
      close?.();
      owner = close = undefined;
    }

    function onEnter({ target }: Event) {
      const element = target as HTMLElement;
      const params = added.get(element) ?? paramsInAttributes(element);
      if (!params) return;
      hide();
      owner = element;
      const { delay = OPEN_DELAY, position, ...props } = params;
      const options = {
        position,
        popoverClass: "o_tooltip_popover",
        popoverRole: "tooltip",
        closeOnEscape: false,
      };
      timer = browser.setTimeout(() => (close = popover.add(element, Tooltip, props, options)), delay);
    }

    const options = { capture: true, signal: env.signal };
    document.addEventListener("mouseenter", onEnter, options);
    document.addEventListener("mouseleave", ({ target }) => target === owner && hide(), options);
    for (const type of ["pointerdown", "keydown"]) document.addEventListener(type, hide, options);

    return {
      add(element: HTMLElement, params: TooltipParams) {
        added.set(element, params);
        return () => {
          added.delete(element);
          if (owner === element) hide();
        };
      },
    };
  },
};

registry.category("services").add("tooltip", tooltipService);
