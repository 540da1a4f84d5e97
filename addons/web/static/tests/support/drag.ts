import { actOn } from "./actions";
import { fire, press } from "./keyboard";
import { hover, initFor, pointerDown, pointerUp, type PointerOptions } from "./pointer";
import type { Target } from "./query";
import { settle } from "./wait";

type Place = [element: Element, options?: PointerOptions];

interface Point {
  x: number;
  y: number;
}

function centreOf(element: Element): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

/** A sortable list makes room once the pointer has passed an item's centre, from whichever side it came. */
function pastCentre(target: Element, origin: Point): Point {
  const { x, y } = centreOf(target);
  return { x: x + Math.sign(x - origin.x), y: y + Math.sign(y - origin.y) };
}

/** The browser's own drag events, for a `draggable` element. Undefined if no such drag starts. */
function startNativeDrag(element: Element) {
  const source = element.closest("[draggable=true]");
  const dataTransfer = new DataTransfer();
  const isPrevented = (type: string, ...[target, options = {}]: Place) =>
    fire(target, type, { ...initFor(target, options), dataTransfer }).defaultPrevented;
  if (!source || isPrevented("dragstart", source)) return undefined;
  let over: Element | undefined;
  let isAccepted = false;
  return {
    move(...place: Place) {
      if (over !== place[0]) isPrevented("dragenter", ...place);
      if (over && over !== place[0]) isPrevented("dragleave", over);
      over = place[0];
      isAccepted = isPrevented("dragover", ...place);
    },
    end(place?: Place) {
      if (place && isAccepted) isPrevented("drop", ...place);
      isPrevented("dragend", source);
    },
  };
}

/** Presses on an element, and gives functions to move, drop or cancel the drag. */
export async function startDrag(element: Element, options?: PointerOptions) {
  pointerDown(element, options);
  // The pointer first moves far enough for the page to tell a drag from a click.
  const origin = centreOf(element);
  hover(element, { position: { x: origin.x + 12, y: origin.y + 12 } });
  const native = startNativeDrag(element);
  await settle();
  let last: Place = [element];
  const move = (...place: Place) => {
    last = place;
    hover(...place);
    native?.move(...place);
  };
  const moveTo = (target: Target, at?: PointerOptions) =>
    actOn(
      target,
      (over) =>
        move(over, at?.position ? at : { ...at, position: pastCentre(over, origin), relative: false }),
      { visible: false },
    );
  return {
    moveTo,
    async drop(target?: Target, at?: PointerOptions) {
      if (target) await moveTo(target, at);
      native?.end(last);
      pointerUp(...last);
      await settle();
    },
    async cancel() {
      press("Escape");
      native?.end();
      await settle();
    },
  };
}
