import { tabbable } from "tabbable";

export function isVisible(element: Element | null): boolean {
  return Boolean(element?.checkVisibility({ visibilityProperty: true }));
}

export function getVisibleElements(root: ParentNode, selector: string): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(selector)].filter(isVisible);
}

export function getTabableElements(container: Element = document.body): HTMLElement[] {
  return tabbable(container) as HTMLElement[];
}

/** The second click of a double click, which must not act again, however quickly the first was answered. */
export function isRepeatedClick(event: Event): boolean {
  return event instanceof MouseEvent && event.detail > 1;
}

export function isEditable(target: EventTarget | null): boolean {
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches("textarea, input:not([type=checkbox], [type=radio])"))
  );
}
