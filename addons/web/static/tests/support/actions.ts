import * as keyboard from "./keyboard";
import * as pointer from "./pointer";
import type { QueryOptions, Target } from "./query";
import { settle, waitFor } from "./wait";

/** Waits for the target to show, acts on it, and waits for what that causes. */
export async function actOn(
  target: Target,
  action: (element: HTMLElement) => unknown,
  options?: QueryOptions,
): Promise<void> {
  await action(await waitFor(target, { visible: true, ...options }));
  await settle();
}

export function typeIn(element: HTMLElement, text: string | number, options?: keyboard.TypeOptions): void {
  if (element !== keyboard.activeElement()) pointer.click(element);
  keyboard.edit(text, options);
}

/** Presses on an element, and gives the ways to go on. */
export async function startDrag(element: Element, options?: pointer.PointerOptions) {
  pointer.pointerDown(element, options);
  // Far enough for a drag to be told from a click.
  const { left, top, width, height } = element.getBoundingClientRect();
  pointer.hover(element, { position: { x: left + width / 2 + 12, y: top + height / 2 + 12 } });
  await settle();
  let last: [Element, pointer.PointerOptions?] = [element];
  const moveTo = (target: Target, at?: pointer.PointerOptions) =>
    actOn(target, (over) => pointer.hover(...(last = [over, at])), { visible: false });
  return {
    moveTo,
    async drop(target?: Target, at?: pointer.PointerOptions) {
      if (target) await moveTo(target, at);
      pointer.pointerUp(...last);
      await settle();
    },
    async cancel() {
      keyboard.press("Escape");
      await settle();
    },
  };
}
