import { htmlEscape, markup } from "@odoo/owl";

export { htmlEscape };

/** Here, as in a template, only `markup()` is HTML and anything else is text. */
export function setElementContent(element: Element, content: unknown): void {
  element.innerHTML = String(htmlEscape(content));
}

export function createElementWithContent(tag: string, content: unknown): HTMLElement {
  const element = document.createElement(tag);
  setElementContent(element, content);
  return element;
}

export function htmlJoin(parts: unknown[], separator: unknown = "") {
  return markup(parts.map((part) => htmlEscape(part)).join(String(htmlEscape(separator))));
}

export function isHtmlEmpty(content: unknown = ""): boolean {
  return !new DOMParser()
    .parseFromString(String(htmlEscape(content || "")), "text/html")
    .body.textContent?.trim();
}
