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
