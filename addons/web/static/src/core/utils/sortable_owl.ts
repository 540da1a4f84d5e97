import { onWillUnmount } from "@odoo/owl";
import { useRefListener, type Ref } from "./hooks";

export interface SortableDrop {
  element: HTMLElement;
  /** The group that it came from, and the one that it was dropped in. */
  group: HTMLElement | null;
  parent: HTMLElement | null;
  previous: HTMLElement | null;
  next: HTMLElement | null;
}

export interface SortableOptions {
  ref: Ref;
  /** These four are selectors. */
  elements: string;
  handle?: string;
  ignore?: string;
  groups?: string | (() => string | false);
  connectGroups?: boolean | (() => boolean);
  enable?: boolean | (() => boolean);
  direction?: "horizontal" | "vertical";
  cursor?: string;
  onDragStart?(drag: Pick<SortableDrop, "element" | "group">): unknown;
  onDragEnd?(drag: Pick<SortableDrop, "element" | "group">): unknown;
  /** Only when the element has a new place. The DOM is as it was: the owner's render moves it. */
  onDrop?(drop: SortableDrop): unknown;
}

/** A press that moves less than this is a click. */
const THRESHOLD_PX = 6;
const SCROLL_EDGE_PX = 40;

const valueOf = <T>(option: T | (() => T)): T =>
  typeof option === "function" ? (option as () => T)() : option;

function scrollNearEdges(element: Element, { clientX: x, clientY: y }: PointerEvent): void {
  const scroller = element.closest(".o_content");
  if (!scroller) return;
  const { left, right, top, bottom } = scroller.getBoundingClientRect();
  const push = (at: number, from: number, to: number): number =>
    at < from + SCROLL_EDGE_PX ? -15 : at > to - SCROLL_EDGE_PX ? 15 : 0;
  scroller.scrollBy(push(x, left, right), push(y, top, bottom));
}

/** One drag: the element follows the pointer, and a pale copy shows where it would land. */
class Drag {
  private readonly placeholder: HTMLElement;
  private readonly style: string | null;
  private readonly groups: string | false;
  readonly group: HTMLElement | null;

  constructor(
    private readonly options: SortableOptions,
    readonly element: HTMLElement,
    private readonly start: PointerEvent,
  ) {
    const { left, top, width, height } = element.getBoundingClientRect();
    this.groups = valueOf(options.groups ?? false);
    this.group = this.groups ? element.closest(this.groups) : null;
    this.style = element.getAttribute("style");
    this.placeholder = element.cloneNode(true) as HTMLElement;
    this.placeholder.style.opacity = "0.3";
    element.after(this.placeholder);
    element.classList.add("o_dragged");
    const box = { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
    Object.assign(element.style, box, {
      position: "fixed",
      zIndex: "1000",
      pointerEvents: "none",
      margin: "0",
    });
    Object.assign(document.body.style, { cursor: options.cursor ?? "grabbing", userSelect: "none" });
  }

  private others(container: Element): HTMLElement[] {
    return [...container.querySelectorAll<HTMLElement>(this.options.elements)].filter(
      (other) => other !== this.element && other !== this.placeholder,
    );
  }

  move(event: PointerEvent): void {
    const { options, element, start, groups } = this;
    element.style.translate = `${event.clientX - start.clientX}px ${event.clientY - start.clientY}px`;
    scrollNearEdges(element, event);
    const hovered =
      groups && valueOf(options.connectGroups)
        ? document.elementFromPoint(event.clientX, event.clientY)?.closest(groups)
        : null;
    const container =
      (hovered && options.ref.el?.contains(hovered) && hovered) ||
      (groups && this.placeholder.closest(groups)) ||
      options.ref.el!;
    const others = this.others(container);
    const next = others.find((other) => {
      const { left, width, top, height } = other.getBoundingClientRect();
      return options.direction === "horizontal"
        ? event.clientX < left + width / 2
        : event.clientY < top + height / 2;
    });
    if (next) next.before(this.placeholder);
    else if (others.length) others.at(-1)!.after(this.placeholder);
    else if (!container.contains(this.placeholder)) container.append(this.placeholder);
  }

  /** Where the element would land, if that is a new place. */
  end(): SortableDrop | undefined {
    const { element, placeholder, groups, group } = this;
    const parent = groups ? placeholder.closest<HTMLElement>(groups) : null;
    const others = this.others(parent ?? this.options.ref.el ?? element);
    const before = (node: Element) =>
      others.findLast((other) => other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING) ??
      null;
    const previous = before(placeholder);
    const isMoved = parent !== group || previous !== before(element);
    placeholder.remove();
    element.classList.remove("o_dragged");
    element.setAttribute("style", this.style ?? "");
    Object.assign(document.body.style, { cursor: "", userSelect: "" });
    return isMoved
      ? { element, group, parent, previous, next: others[others.indexOf(previous!) + 1] ?? null }
      : undefined;
  }
}

export function useSortable(options: SortableOptions): { dragging: boolean } {
  const state = { dragging: false };
  let cancel: (() => void) | undefined;
  onWillUnmount(() => cancel?.());
  useRefListener(options.ref, "pointerdown", (event) => {
    const start = event as PointerEvent;
    const target = start.target as Element;
    const element = target.closest<HTMLElement>(options.elements);
    const isOnHandle = options.handle ? target.closest(options.handle) : start.pointerType !== "touch";
    if (
      start.button ||
      !element ||
      !isOnHandle ||
      (options.ignore && target.closest(options.ignore)) ||
      !valueOf(options.enable ?? true)
    )
      return;
    const listening = new AbortController();
    const { signal } = listening;
    let drag: Drag | undefined;
    const finish = (isDropped: boolean): void => {
      listening.abort();
      [cancel, state.dragging] = [undefined, false];
      const drop = drag?.end();
      if (!drag) return;
      // The release is followed by a click, which must not open what was dragged.
      const swallow = (click: Event): void => click.stopPropagation();
      addEventListener("click", swallow, { capture: true, once: true });
      setTimeout(() => removeEventListener("click", swallow, { capture: true }));
      options.onDragEnd?.(drag);
      if (drop && isDropped) options.onDrop?.(drop);
    };
    const onMove = (move: PointerEvent): void => {
      if (!drag && Math.hypot(move.clientX - start.clientX, move.clientY - start.clientY) < THRESHOLD_PX)
        return;
      drag ??= new Drag(options, element, start);
      if (!state.dragging) options.onDragStart?.(drag);
      state.dragging = true;
      drag.move(move);
    };
    cancel = () => finish(false);
    addEventListener("pointermove", onMove, { signal });
    addEventListener("pointerup", () => finish(true), { signal });
    addEventListener("pointercancel", cancel, { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && finish(false), { signal });
    addEventListener("dragstart", (native) => native.preventDefault(), { signal });
  });
  return state;
}
