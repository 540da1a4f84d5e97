const CONTROLS = "button, a, [role=button], .dropdown-item";

/**
 * A control that disables or removes itself does so at the next frame. On a busy page, the second click of
 * a double click can come before that, and would act again. It is dropped.
 */
export function guardDoubleClicks(signal: AbortSignal): void {
  let justClicked: Element | null = null;
  const onClick = (event: MouseEvent) => {
    const control =
      event.isTrusted && event.target instanceof Element ? event.target.closest(CONTROLS) : null;
    if (!control) return;
    if (control === justClicked && event.detail > 1) {
      event.preventDefault();
      event.stopImmediatePropagation();
      return;
    }
    justClicked = control;
    requestAnimationFrame(() => (justClicked = null));
  };
  window.addEventListener("click", onClick, { capture: true, signal });
}
