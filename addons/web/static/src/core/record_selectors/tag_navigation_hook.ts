import { useRef } from "@odoo/owl";
import { useRefListener } from "@web/core/utils/hooks";

/** Inside a ref, the arrows move between the tags and the input, and Backspace deletes a tag. Gives the handler, for a tag's `onKeydown`. */
export function useTagNavigation(
  refName: string,
  deleteTag: (index: number) => unknown,
): (event: Event) => void {
  const root = useRef<HTMLElement>(refName);

  function onKeydown(event: Event): void {
    const { key, target } = event as KeyboardEvent;
    const stops = [...root.el!.querySelectorAll<HTMLElement>(".o_tag, input")];
    const place = stops.indexOf(target as HTMLElement);
    const isInput = target instanceof HTMLInputElement;
    const step = { ArrowLeft: -1, ArrowRight: 1, Backspace: isInput ? 0 : 1 }[key];
    if (step === undefined || place < 0 || event.defaultPrevented || (isInput && target.value)) return;
    event.preventDefault();
    const next = stops.at((place + step) % stops.length)!;
    if (next.matches(".o_tag")) next.tabIndex = -1;
    next.focus();
    if (key === "Backspace" && (place || !isInput)) deleteTag(isInput ? place - 1 : place);
  }

  useRefListener(root, "keydown", onKeydown);
  return onKeydown;
}
