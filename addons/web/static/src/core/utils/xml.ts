type Child = Node | string | null | undefined | false;

const xmlDocument = document.implementation.createDocument(null, "templates");

export function parseXML(source: string): Element {
  const parsed = new DOMParser().parseFromString(source, "text/xml");
  const error = parsed.querySelector("parsererror");
  if (error)
    throw new Error(`This XML is not well formed: ${(error.querySelector("div") ?? error).textContent}`);
  return parsed.documentElement;
}

export function serializeXML(node: Node): string {
  return new XMLSerializer().serializeToString(node);
}

/** Visits elements depth first. Returning `false`, or calling `visitChildren`, takes over the descent. */
export function visitXML(
  xml: Element | string,
  visit: (element: Element, visitChildren: () => void) => unknown,
): void {
  const element = typeof xml === "string" ? parseXML(xml) : xml;
  let visited = false;
  const visitChildren = () => {
    visited = true;
    for (const child of [...element.children]) visitXML(child, visit);
  };
  if (visit(element, visitChildren) !== false && !visited) visitChildren();
}

export function append(parent: Element, nodes: Child | Child[]): Element {
  for (const node of [nodes].flat()) if (node) parent.append(node);
  return parent;
}

export function setAttributes(element: Element, attributes: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== null) element.setAttribute(name, String(value));
  }
}

/** Each further argument is a list of children or an object of attributes. */
export function createElement(tag: string, ...parts: (Iterable<Child> | Record<string, unknown>)[]): Element {
  const element = xmlDocument.createElement(tag) as Element;
  for (const part of parts.filter(Boolean)) {
    if (Symbol.iterator in part) append(element, [...(part as Iterable<Child>)]);
    else setAttributes(element, part);
  }
  return element;
}

export function createTextNode(text: string): Text {
  return xmlDocument.createTextNode(text);
}

export function combineAttributes(
  element: Element,
  name: string,
  parts: string | string[],
  glue = " ",
): void {
  element.setAttribute(name, [element.getAttribute(name), parts].flat().filter(Boolean).join(glue));
}

/** Removes these attributes, and gives their values. */
export function extractAttributes(element: Element, names: string[]): Record<string, string> {
  const values = Object.fromEntries(names.map((name) => [name, element.getAttribute(name) ?? ""]));
  for (const name of names) element.removeAttribute(name);
  return values;
}

export function getAttributes(element: Element): Record<string, string> {
  return Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));
}

export function getTag(node: Node, lower = false): string {
  return lower ? node.nodeName.toLowerCase() : node.nodeName;
}
