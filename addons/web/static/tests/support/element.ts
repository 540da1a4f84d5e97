export const getFixture = (): HTMLElement => document.getElementById("qunit-fixture")!;

/** The text as a person reads it: trimmed, with one space between words and one break between lines. */
export function textOf(element: Element): string {
  const text = (element instanceof HTMLElement ? element.innerText : element.textContent) ?? "";
  return text
    .replace(/[^\S\n]+/g, " ")
    .replace(/\s*\n\s*/g, "\n")
    .trim();
}

export function valueOf(element: Element): unknown {
  if (element instanceof HTMLSelectElement && element.multiple) {
    return [...element.selectedOptions].map(({ value }) => value);
  }
  const input = element as HTMLInputElement;
  if (["checkbox", "radio"].includes(input.type)) return input.checked;
  if (["number", "range"].includes(input.type) && input.value) return input.valueAsNumber;
  return input.type === "file" ? [...input.files!] : input.value;
}

export const isDisplayed = (element: Element): boolean =>
  getComputedStyle(element).display === "contents"
    ? isDisplayed(element.parentElement!)
    : (element.closest("select") ?? element).checkVisibility();

export function isVisible(element: Element): boolean {
  if (!isDisplayed(element) || getComputedStyle(element).visibility === "hidden") return false;
  const { width, height } = (element.closest("select") ?? element).getBoundingClientRect();
  return (width > 0 && height > 0) || [...element.children].some(isVisible);
}

export const FOCUSABLE =
  ":is(a[href], button, input:not([type=hidden]), select, textarea, summary, [tabindex], [contenteditable=true]):not(:disabled)";

export const isEditable = (element: Element): element is HTMLInputElement =>
  element.matches(":is(input, textarea):read-write");
