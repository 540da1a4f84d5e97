// What happens to the page as a whole: gestures, its tab, and its styles.
import { actOn } from "../support/actions";
import { getFixture } from "../support/element";
import { fire } from "../support/keyboard";
import { afterTest, forEachTest } from "../support/lifecycle";
import { patch } from "../support/patches";
import { hover, pointerDown, pointerUp } from "../support/pointer";
import type { Target } from "../support/query";
import { settle } from "../support/wait";

const swipe = (from: string, to: string) => (target: Target) =>
  actOn(target, (element) => {
    pointerDown(element, { position: from });
    hover(element, { position: to });
    pointerUp(element, { position: to });
  });

export const swipeLeft = swipe("right", "left");
export const swipeRight = swipe("left", "right");

/** Acts as if the person had gone to another tab. */
export function hideTab(): Promise<void> {
  patch(document, { visibilityState: "hidden", hidden: true });
  fire(document, "visibilitychange");
  return settle();
}

export function defineStyle(textContent: string): void {
  forEachTest(() => getFixture().append(Object.assign(document.createElement("style"), { textContent })));
}

/** Browsers report it as an error when an observer of sizes changes a size, although nothing has failed. */
export function preventResizeObserverError(): void {
  const silence = (event: ErrorEvent): void => {
    if (!event.message.startsWith("ResizeObserver loop")) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  forEachTest(() => {
    addEventListener("error", silence, { capture: true });
    afterTest(() => removeEventListener("error", silence, { capture: true }));
  });
}
