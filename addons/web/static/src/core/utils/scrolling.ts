export function isScrollableY(element: Element): boolean {
  return (
    element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY)
  );
}

export function closestScrollableY(element: Element | null): Element | null {
  return !element || isScrollableY(element) ? element : closestScrollableY(element.parentElement);
}

/** Scrolls as little as shows the element; an anchor goes to the top. */
export function scrollTo(
  element: Element,
  { isAnchor = false, behavior = "auto" as ScrollBehavior } = {},
): void {
  element.scrollIntoView({ block: isAnchor ? "start" : "nearest", behavior });
}
