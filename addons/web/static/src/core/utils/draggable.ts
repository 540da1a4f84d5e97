import { useDragGesture, type GestureOptions } from "./drag_gesture";

type Handler = (drag: { element: HTMLElement; x: number; y: number }) => unknown;

export type DraggableOptions = GestureOptions &
  Partial<Record<"onWillStartDrag" | "onDragStart" | "onDrag" | "onDragEnd" | "onDrop", Handler>>;

/** Elements follow the pointer, and go back when released: `onDrop` decides what that means. */
export function useDraggable(options: DraggableOptions): { dragging: boolean } {
  return useDragGesture(options, (element, press) => {
    const at = ({ clientX: x, clientY: y }: PointerEvent) => ({ element, x, y });
    options.onWillStartDrag?.(at(press));
    options.onDragStart?.(at(press));
    return {
      move: (event) => options.onDrag?.(at(event)),
      end(release) {
        if (release) options.onDrop?.(at(release));
        options.onDragEnd?.(at(release ?? press));
      },
    };
  });
}
