// When the element that has the focus goes away, the browser gives the focus to the page's body, and the
// next Tab starts from the top. This hands it to the nearest thing that is left instead.
import { isVisible } from "../utils/ui";

/** Containers of things that float over the page. What is near them in the DOM is not near on screen. */
const FLOATING = ".o-main-components-container, .o-overlay-container, .o_notification_manager";

/** The rows of a list and the cards of a kanban. */
const ROWS = "tr[tabindex], article[tabindex]";

/** Where the focus can go from an element, nearest first: at each level its neighbouring rows, then its container. */
function fallbacksOf(element: HTMLElement): HTMLElement[] {
  const fallbacks: Element[] = [];
  let inner = element;
  while (
    inner.parentElement &&
    inner.parentElement !== document.body &&
    !inner.parentElement.matches(FLOATING)
  ) {
    const neighbours = [inner.nextElementSibling, inner.previousElementSibling];
    const rows = neighbours.filter((other) => other?.matches(ROWS)) as Element[];
    inner = inner.parentElement;
    // The arrows, Enter and Space work on a row, and not on a part of one.
    fallbacks.push(...rows, inner.closest(ROWS) ?? inner);
  }
  return fallbacks as HTMLElement[];
}

/** A container takes the focus just for as long as it has it. It does nothing on Enter, as a button would. */
function holdFocus(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute("tabindex")) {
    element.tabIndex = -1;
    element.toggleAttribute("data-holds-focus", true);
    const release = () => ["tabindex", "data-holds-focus"].forEach((name) => element.removeAttribute(name));
    element.addEventListener("blur", release, { once: true });
  }
  element.focus({ preventScroll: true });
}

/** `getArea` gives the dialog that has the keyboard, or the document. */
export function keepFocus(getArea: () => HTMLElement | Document, signal: AbortSignal): void {
  let focused: HTMLElement | undefined;
  let fallbacks: HTMLElement[] = [];
  /** The last element of the page itself that had the focus, for when something floating closes. */
  let lastInPage: HTMLElement | undefined;

  function check(): void {
    const active = document.activeElement;
    if (!focused || isVisible(focused) || (active !== document.body && active !== focused)) return;
    const area = getArea();
    const main = area instanceof HTMLElement ? area : document.querySelector<HTMLElement>("[role=main]");
    const target = [...fallbacks, lastInPage, main].find(
      (one) => one && area.contains(one) && isVisible(one),
    );
    focused = undefined;
    if (target) holdFocus(target);
  }

  function onFocusIn({ target }: FocusEvent): void {
    if (!(target instanceof HTMLElement)) return;
    focused = target;
    fallbacks = fallbacksOf(target);
    if (!target.closest(FLOATING)) lastInPage = target;
  }

  /**
   * An element loses the focus when it is hidden, but also at a click on the background. That is the user's
   * choice, and is left alone.
   */
  function onFocusOut({ target, relatedTarget }: FocusEvent): void {
    if (relatedTarget) return;
    queueMicrotask(() => {
      check();
      const isLeft = target === focused && document.activeElement !== focused;
      if (isLeft && !focused?.matches(":disabled")) focused = undefined;
    });
  }

  // Asking whether an element is visible lays the page out, so a change to the DOM only asks if it is there.
  const observer = new MutationObserver(() => focused?.isConnected === false && check());
  observer.observe(document.body, { childList: true, subtree: true });
  signal.addEventListener("abort", () => observer.disconnect());
  document.addEventListener("focusin", onFocusIn, { signal });
  document.addEventListener("focusout", onFocusOut, { signal });
}
