import { DOMParser, XMLSerializer, type Document, type Element, type Node } from "@xmldom/xmldom";
import type { Location } from "../diagnostic";

export type { Document, Element, Node };

const MAX_XML_DEPTH = 256;

export class XmlError extends Error {
  constructor(
    message: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(message);
  }
}

/** xmldom copies a node's own strings and numbers when it clones, so a copy still knows its source. */
type Sourced = Node & { sourceFile?: string; linesBefore?: number };

export function isElement(node: Node | null | undefined): node is Element {
  return node?.nodeType === 1;
}

export function childElements(parent: Node): Element[] {
  const children: Element[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) if (isElement(node)) children.push(node);
  return children;
}

/** The element, then everything below it, in document order. */
export function* descendants(root: Element): Generator<Element> {
  // Following links, with no list of pending nodes, costs nothing for the part that a caller does not read.
  let node: Node = root;
  for (;;) {
    if (isElement(node)) yield node;
    if (node.firstChild) {
      node = node.firstChild;
      continue;
    }
    while (node !== root && !node.nextSibling) node = node.parentNode as Node;
    if (node === root) return;
    node = node.nextSibling as Node;
  }
}

function markSource(element: Element, sourceFile: string, linesBefore: number, depth: number): void {
  if (depth > MAX_XML_DEPTH) {
    const { line, column } = locationOf(element);
    throw new XmlError(`elements are nested more than ${MAX_XML_DEPTH} deep`, line, column);
  }
  Object.assign(element, { sourceFile, linesBefore });
  for (const child of childElements(element)) markSource(child, sourceFile, linesBefore, depth + 1);
}

interface ParserState {
  locator?: { lineNumber?: number; columnNumber?: number };
}

function faultAt(text: string, offset: number, cause: string): XmlError {
  const before = text.slice(0, offset).split("\n");
  return new XmlError(cause, before.length, before[before.length - 1].length + 1);
}

/** xmldom lets a lone `&` pass, and Odoo does not. */
function refuseBareAmpersand(text: string): void {
  for (const match of text.matchAll(/<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|&(?!#?\w+;)/gs)) {
    if (match[0] === "&") throw faultAt(text, match.index, "a lone & must be written &amp;");
  }
}

/** xmldom notices a wrong closing tag before it moves its position there. */
function describeFault(text: string, message: string, { locator }: ParserState): XmlError {
  const line = locator?.lineNumber || 1;
  const column = locator?.columnNumber || 1;
  const [, opened, closed] = /mismatch: "(.*)" != "(.*)"/.exec(message) ?? [];
  if (!closed) return new XmlError(message.replace(/^element parse error: (\w*Error: )?/, ""), line, column);
  const lines = text.split("\n");
  const start = lines.slice(0, line - 1).join("\n").length + column - 1;
  const offset = Math.max(start, text.indexOf(`</${closed}`, start));
  return faultAt(text, offset, `</${closed}> comes while <${opened}> is still open`);
}

/** `linesBefore` counts the lines of the file above `text`, when that is only a part of it. */
export function parseXml(text: string, file = "", linesBefore = 0): Document {
  // Blank lines before the declaration are harmless, and blanking it keeps every position.
  const source = text.replace(/^\s*<\?xml\s[^>]*\?>/, (declaration) => declaration.replace(/\S/g, " "));
  let fault: XmlError | undefined;
  const parser = new DOMParser({
    normalizeLineEndings: (input) => input.replace(/\r\n?/g, "\n"),
    onError(_level, message, state: ParserState) {
      if (message.startsWith("Unicode replacement")) return;
      throw (fault ??= describeFault(source, message, state));
    },
  });
  try {
    const parsed = parser.parseFromString(source, "text/xml");
    refuseBareAmpersand(source);
    markSource(parsed.documentElement as Element, file, linesBefore, 1);
    return parsed;
  } catch (error) {
    fault ??= error instanceof XmlError ? error : new XmlError((error as Error).message, 1, 1);
    throw new XmlError(fault.message, Math.max(1, fault.line + linesBefore), fault.column);
  }
}

/** Where a node was written or, given a name, where that attribute's value starts. */
export function locationOf(node: Node, attributeName?: string): Location {
  const attribute = (attributeName && isElement(node) && node.getAttributeNode(attributeName)) || undefined;
  const owner = (isElement(node) ? node : node.parentNode) as Sourced | null;
  const placed: Sourced = attribute?.lineNumber ? attribute : node;
  // An attribute that an extension set names its own file.
  const source = placed.sourceFile === undefined ? owner : placed;
  return {
    file: source?.sourceFile ?? "",
    line: (placed.lineNumber ?? 1) + (source?.linesBefore ?? 0),
    column: placed === attribute ? (attribute.columnNumber ?? 0) + 1 : (node.columnNumber ?? 1),
  };
}

/** Sets an attribute whose value was written at `source`, which may be in another file. */
export function setAttributeFrom(element: Element, name: string, value: string, source: Node): void {
  element.setAttribute(name, value);
  const { file, line, column } = locationOf(source);
  const position = { sourceFile: file, lineNumber: line, columnNumber: column - 1 };
  Object.assign(element.getAttributeNode(name) as Node, position);
}

export function serializeXml(node: Node): string {
  return new XMLSerializer().serializeToString(node);
}
