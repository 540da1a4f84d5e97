import { autoUpdate, computePosition, flip, offset, shift, size, type Placement } from "@floating-ui/dom";
import { useEffect, useRef } from "@odoo/owl";

export interface PositionOptions {
  /** A side, then `start`, `middle`, `end` or `fit`: `bottom-start`. */
  position?: string;
  margin?: number;
  onPositioned?(element: HTMLElement, result: { direction: string; variant: string }): void;
}

async function place(element: HTMLElement, target: Element, options: PositionOptions): Promise<void> {
  const [side, variant = "middle"] = (options.position ?? "bottom").split("-");
  const alignment = { middle: "", fit: "-start" }[variant] ?? `-${variant}`;
  const fit = size({
    padding: 8,
    apply({ availableHeight, rects }) {
      element.style.setProperty("--available-height", `${Math.max(availableHeight, 120)}px`);
      if (variant === "fit") element.style.minWidth = `${rects.reference.width}px`;
    },
  });
  const { x, y, placement } = await computePosition(target, element, {
    strategy: "fixed",
    placement: (side + alignment) as Placement,
    middleware: [offset(options.margin ?? 4), flip(), shift({ padding: 4 }), fit],
  });
  Object.assign(element.style, { left: `${x}px`, top: `${y}px` });
  options.onPositioned?.(element, { direction: placement.split("-")[0], variant });
}

/** Keeps the element of a ref beside a target, on whichever side has room. */
export function usePosition(
  refName: string,
  getTarget: () => Element | null | undefined,
  options: PositionOptions = {},
) {
  const ref = useRef<HTMLElement>(refName);
  let locked = false;
  useEffect(
    () => {
      const element = ref.el;
      const target = getTarget();
      if (!element || !target) return;
      Object.assign(element.style, { position: "fixed", top: "0", left: "0" });
      return autoUpdate(
        target,
        element,
        () => !locked && target.isConnected && void place(element, target, options),
      );
    },
    () => [ref.el, getTarget()],
  );
  return {
    lock: () => {
      locked = true;
    },
    unlock: () => {
      locked = false;
    },
  };
}
