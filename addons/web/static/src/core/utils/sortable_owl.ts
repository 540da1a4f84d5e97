import { useDragGesture, valueOf, type Gesture, type GestureOptions, type Maybe } from "./drag_gesture";

export interface SortableDrop {
  element: HTMLElement;
  /** The group that it came from, and the one that it was dropped in. */
  group: HTMLElement | null;
  parent: HTMLElement | null;
  previous: HTMLElement | null;
  next: HTMLElement | null;
}

export interface SortableOptions extends GestureOptions {
  /** A selector. */
  groups?: Maybe<string | false>;
  connectGroups?: Maybe<boolean>;
  direction?: "horizontal" | "vertical";
  onDragStart?(drag: Pick<SortableDrop, "element" | "group">): unknown;
  onDragEnd?(drag: Pick<SortableDrop, "element" | "group">): unknown;
  /**
   * Called only if the element was dropped in a new place. The DOM is left as it was, for the owner to render
   * anew.
   */
  onDrop?(drop: SortableDrop): unknown;
}

const SCROLL_EDGE_PX = 40;

function scrollNearEdges(element: Element, { clientX: x, clientY: y }: PointerEvent): void {
  const scroller = element.closest(".o_component_with_search_panel > .o_renderer, .o_content");
  if (!scroller) return;
  const { left, right, top, bottom } = scroller.getBoundingClientRect();
  const push = (at: number, from: number, to: number): number => {
    if (at < from + SCROLL_EDGE_PX) return -15;
    return at > to - SCROLL_EDGE_PX ? 15 : 0;
  };
  scroller.scrollBy(push(x, left, right), push(y, top, bottom));
}

/** One drag, in which a pale copy shows where the element would land. */
class Drag implements Gesture {
  private readonly placeholder: HTMLElement;

  private readonly groups: string | false;
  readonly group: HTMLElement | null;

  constructor(
    private readonly options: SortableOptions,
    readonly element: HTMLElement,
  ) {
    this.groups = valueOf(options.groups ?? false);
    this.group = this.groups ? element.closest(this.groups) : null;

    this.placeholder = element.cloneNode(true) as HTMLElement;
    this.placeholder.style.opacity = "0.3";
    options.onDragStart?.(this);
  }

  private others(container: Element): HTMLElement[] {
    return [...container.querySelectorAll<HTMLElement>(this.options.elements)].filter(
      (other) => other !== this.element && other !== this.placeholder,
    );
  }

  move(event: PointerEvent): void {
    const { options, element, placeholder, groups } = this;
    // The copy is added only once the element is lifted, since it would otherwise push the element aside.
    if (!placeholder.isConnected) element.after(placeholder);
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

  end(release?: PointerEvent): void {
    const { element, placeholder, groups, group } = this;
    const parent = groups ? placeholder.closest<HTMLElement>(groups) : null;
    const others = this.others(parent ?? this.options.ref.el ?? element);
    const before = (node: Element) =>
      others.findLast((other) => other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING) ??
      null;
    const previous = before(placeholder);
    const isMoved = parent !== group || previous !== before(element);
    placeholder.remove();
    this.options.onDragEnd?.(this);
    if (release && isMoved)
      this.options.onDrop?.({
        element,
        group,
        parent,
        previous,
        next: others[others.indexOf(previous!) + 1] ?? null,
      });
  }
}

export function useSortable(options: SortableOptions): { dragging: boolean } {
  return useDragGesture(options, (element) => new Drag(options, element));
}
