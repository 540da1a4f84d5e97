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

export function isEditable(target: EventTarget | null): boolean {
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches("textarea, input:not([type=checkbox], [type=radio])"))
  );
}
