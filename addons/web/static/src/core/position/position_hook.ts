import { useEffect, useRef } from "@odoo/owl";

export interface PositionOptions {
  /** A side, then `start`, `middle`, `end` or `fit`: `bottom-start`. */
  position?: string;
  margin?: number;
  onPositioned?(element: HTMLElement, result: { direction: string; variant: string }): void;
}

/** A first screen shows no menu or popover, so the code that places them is fetched when one first opens. */
let floating: typeof import("./floating") | undefined;

/** Serves until that code has come, or if it never does: under the target, and inside the window. */
function placeRoughly(element: HTMLElement, target: Element): void {
  const { left, bottom } = target.getBoundingClientRect();
  element.style.left = `${Math.max(0, Math.min(left, innerWidth - element.offsetWidth))}px`;
  element.style.top = `${Math.max(0, Math.min(bottom, innerHeight - element.offsetHeight))}px`;
}

/** Gives a function that stops the following. */
function follow(
  element: HTMLElement,
  target: Element,
  options: PositionOptions,
  isLocked: () => boolean,
): () => void {
  const start = () => floating!.keepBeside(element, target, options, isLocked);
  if (floating) return start();
  placeRoughly(element, target);
  let isStopped = false;
  let stop: (() => void) | undefined;
  import("./floating").then(
    (loaded) => {
      floating = loaded;
      if (!isStopped) stop = start();
    },
    // The connection is down. The rough place does, and the next opening asks again.
    () => {},
  );
  return () => {
    isStopped = true;
    stop?.();
  };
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
      return follow(element, target, options, () => locked);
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
