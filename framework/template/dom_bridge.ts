import type { Position } from "./diagnostics";
import { withOrigin, type XmlElement, type XmlNode } from "./xml";

const positions = new WeakMap<Element, Position>();

/** Reads a DOM element as a template. One that `toDom` did not make takes the `fallback` position. */
export function fromDom(el: Element, fallback: Position): XmlElement {
  const position = positions.get(el) ?? fallback;
  const attributes = Array.from(el.attributes, ({ name, value }) => ({ name, value, position }));
  const children = [...el.childNodes].flatMap((node): XmlNode | [] => {
    if (node.nodeType === Node.ELEMENT_NODE) return fromDom(node as Element, position);
    if (node.nodeType === Node.PROCESSING_INSTRUCTION_NODE) return [];
    return { type: node.nodeType === Node.COMMENT_NODE ? "comment" : "text", text: node.nodeValue ?? "" };
  });
  const tag = el.prefix ? el.tagName : el.localName;
  return withOrigin({ type: "element", tag, attributes, children, position });
}

export function toDom(
  element: XmlElement,
  home = document.implementation.createDocument(null, null),
): Element {
  const el = home.createElement(element.tag);
  positions.set(el, element.position);
  for (const { name, value } of element.attributes) el.setAttribute(name, value);
  for (const child of element.children) {
    if (child.type === "element") el.append(toDom(child, home));
    else el.append(child.type === "text" ? child.text : home.createComment(child.text));
  }
  return el;
}
