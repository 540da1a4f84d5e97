/** Whether `target` is in this overlay, or in one that opened over it. */
export function isInOrAbove(overlay: Element, target: EventTarget | null): boolean {
  if (!(target instanceof Element)) return false;
  const isLater = overlay.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING;
  return overlay.contains(target) || Boolean(isLater && target.closest(".o-overlay-item"));
}
