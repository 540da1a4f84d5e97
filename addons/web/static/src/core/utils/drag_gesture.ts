import { onWillUnmount } from "@odoo/owl";
import { useRefListener, type Ref } from "./hooks";

export type Maybe<T> = T | (() => T);

export const valueOf = <T>(option: Maybe<T>): T =>
  typeof option === "function" ? (option as () => T)() : option;

export interface GestureOptions {
  ref: Ref;
  /** These three are selectors. */
  elements: string;
  handle?: string;
  ignore?: string;
  enable?: Maybe<boolean>;
  cursor?: string;
}

export interface Gesture {
  move(event: PointerEvent): void;
  /** Called once the element is back in its place. `release` is absent if the drag was cancelled. */
  end(release?: PointerEvent): void;
}

/** A press that moves less than this is a click. */
const THRESHOLD_PX = 6;

/** Takes the element out of the page's flow, and gives a function that puts it back. */
function lift(element: HTMLElement, cursor = "grabbing"): () => void {
  const { left, top, width, height } = element.getBoundingClientRect();
  const style = element.getAttribute("style");
  const box = { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
  element.classList.add("o_dragged");
  Object.assign(element.style, box, {
    position: "fixed",
    zIndex: "1000",
    pointerEvents: "none",
    margin: "0",
  });
  Object.assign(document.body.style, { cursor, userSelect: "none" });
  return () => {
    element.classList.remove("o_dragged");
    element.setAttribute("style", style ?? "");
    Object.assign(document.body.style, { cursor: "", userSelect: "" });
  };
}

/** The release is followed by a click, which must not open what was dragged. */
function swallowClick(): void {
  const swallow = (click: Event): void => click.stopPropagation();
  addEventListener("click", swallow, { capture: true, once: true });
  setTimeout(() => removeEventListener("click", swallow, { capture: true }));
}

/** Makes elements follow the pointer. `begin` is called for each drag, just before its element is lifted. */
export function useDragGesture(
  options: GestureOptions,
  begin: (element: HTMLElement, press: PointerEvent) => Gesture,
): { dragging: boolean } {
  const state = { dragging: false };
  let cancel: (() => void) | undefined;
  onWillUnmount(() => cancel?.());
  useRefListener(options.ref, "pointerdown", (event) => {
    const press = event as PointerEvent;
    const target = press.target as Element;
    const element = target.closest<HTMLElement>(options.elements);
    const isOnHandle = options.handle ? target.closest(options.handle) : press.pointerType !== "touch";
    const isIgnored = options.ignore && target.closest(options.ignore);
    if (press.button || !element || !isOnHandle || isIgnored || !valueOf(options.enable ?? true)) return;
    const listening = new AbortController();
    const { signal } = listening;
    let drag: { gesture: Gesture; putBack(): void } | undefined;
    const finish = (release?: PointerEvent): void => {
      listening.abort();
      cancel = undefined;
      state.dragging = false;
      if (!drag) return;
      drag.putBack();
      swallowClick();
      drag.gesture.end(release);
    };
    const onMove = (move: PointerEvent): void => {
      const x = move.clientX - press.clientX;
      const y = move.clientY - press.clientY;
      if (!drag && Math.hypot(x, y) < THRESHOLD_PX) return;
      drag ??= { gesture: begin(element, press), putBack: lift(element, options.cursor) };
      state.dragging = true;
      element.style.translate = `${x}px ${y}px`;
      drag.gesture.move(move);
    };
    cancel = () => finish();
    addEventListener("pointermove", onMove, { signal });
    addEventListener("pointerup", finish, { signal });
    addEventListener("pointercancel", cancel, { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && finish(), { signal });
    addEventListener("dragstart", (native) => native.preventDefault(), { signal });
  });
  return state;
}
