import { autoUpdate, computePosition, flip, offset, shift, size, type Placement } from "@floating-ui/dom";
import type { PositionOptions } from "./position_hook";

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

/** Places the element now, and again at each scroll or resize. Gives a function that stops that. */
export function keepBeside(
  element: HTMLElement,
  target: Element,
  options: PositionOptions,
  isLocked: () => boolean,
): () => void {
  return autoUpdate(target, element, () => {
    if (!isLocked() && target.isConnected) void place(element, target, options);
  });
}
