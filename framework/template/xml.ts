import { diagnose, type Position, type TemplateCode, TemplateError } from "./diagnostics";

export interface XmlAttribute {
  name: string;
  value: string;
  position: Position;
}

export interface XmlElement {
  type: "element";
  tag: string;
  attributes: XmlAttribute[];
  children: XmlNode[];
  position: Position;
}

export type XmlNode = XmlElement | { type: "text"; text: string } | { type: "comment"; text: string };

const NAME = "[\\p{L}_:][\\p{L}\\p{N}\\p{M}_:.·-]*";
const OPENING = new RegExp(`<(${NAME})`, "uy");
const CLOSING = new RegExp(`</(${NAME})\\s*>`, "uy");
const ATTRIBUTE = new RegExp(`(\\s+)(${NAME})\\s*=\\s*(?:"([^"]*)"|'([^']*)')`, "uy");
const TAG_END = /\s*(\/?)>/y;
const TEXT = /[^<]+/y;
const SPECIAL = /<!--([^]*?)-->|<!\[CDATA\[([^]*?)\]\]>|<\?[^]*?\?>|<!DOCTYPE[^>]*>/y;
const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));
const DEEPEST = 400;

/** Parses a run of XML nodes, or throws a `TemplateError`. `file` is the name that positions carry. */
export function parseXml(input: string, file: string): XmlNode[] {
  const source = input.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const roots: XmlNode[] = [];
  const open: XmlElement[] = [];
  let offset = 0;
  let line = 1;
  let lineStart = 0;
  let lineEnd = source.indexOf("\n");

  // Offsets only grow, so lines are counted once.
  function positionAt(at: number): Position {
    while (lineEnd >= 0 && lineEnd < at) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = source.indexOf("\n", lineStart);
    }
    return { file, line, column: at - lineStart + 1, isOrigin: false };
  }
  function fail(code: TemplateCode, position: Position, ...details: string[]): never {
    throw new TemplateError(diagnose(code, position, ...details));
  }
  function read(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = offset;
    const match = pattern.exec(source);
    if (match) offset = pattern.lastIndex;
    return match;
  }
  function decode(text: string, start: number): string {
    return text.replace(/&(?:(#x[\da-fA-F]+|#\d+|\w+);)?/g, (entity, name: string = "", at: number) => {
      const code = name[0] === "#" ? Number(name.replace("#", "0")) : 0;
      const char = code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
      if (name) return char ?? fail("unknown_entity", positionAt(start + at), entity);
      return fail("xml_syntax", positionAt(start + at), "this & starts no entity");
    });
  }
  function readElement(tag: string, position: Position): XmlElement {
    const attributes: XmlAttribute[] = [];
    for (let match = read(ATTRIBUTE); match; match = read(ATTRIBUTE)) {
      const [, space, name, double, single] = match;
      const text = double ?? single;
      const at = positionAt(match.index + space.length);
      if (attributes.some((other) => other.name === name)) fail("xml_syntax", at, `${name} is given twice`);
      attributes.push({
        name,
        value: decode(text.replace(/[\n\t]/g, " "), offset - 1 - text.length),
        position: at,
      });
    }
    return withOrigin({ type: "element", tag, attributes, children: [], position });
  }

  while (offset < source.length) {
    const start = offset;
    const siblings = open.at(-1)?.children ?? roots;
    let match;
    if ((match = read(TEXT))) {
      siblings.push({ type: "text", text: decode(match[0], start) });
    } else if ((match = read(OPENING))) {
      const element = readElement(match[1], positionAt(start));
      siblings.push(element);
      const end = read(TAG_END);
      if (!end) {
        read(/\s*/y);
        fail(
          "xml_syntax",
          positionAt(offset),
          `expected name="value" or the end of the <${element.tag}> tag`,
        );
      }
      if (!end[1] && open.push(element) > DEEPEST) {
        fail("xml_syntax", element.position, `elements are nested more than ${DEEPEST} deep`);
      }
    } else if ((match = read(CLOSING))) {
      const element = open.pop() ?? fail("xml_syntax", positionAt(start), `</${match[1]}> closes nothing`);
      if (element.tag !== match[1]) {
        fail("mismatched_closing_tag", positionAt(start), match[1], element.tag, `${element.position.line}`);
      }
    } else if ((match = read(SPECIAL))) {
      if (match[1] !== undefined) siblings.push({ type: "comment", text: match[1] });
      else if (match[2]) siblings.push({ type: "text", text: match[2] });
    } else {
      fail("xml_syntax", positionAt(start), "this < starts no tag");
    }
  }
  const unclosed = open.pop();
  return unclosed ? fail("unclosed_tag", unclosed.position, unclosed.tag) : roots;
}

/** Turns `t-origin="file:line:column"` into the position of the element and of its attributes. */
export function withOrigin(element: XmlElement): XmlElement {
  const origin = element.attributes.find(({ name }) => name === "t-origin");
  if (!origin) return element;
  const [, file, line, column] = /^(.*):(\d+):(\d+)$/.exec(origin.value) ?? [];
  const position = file
    ? { file, line: Number(line), column: Number(column), isOrigin: true }
    : element.position;
  const attributes = element.attributes.filter((one) => one !== origin).map((one) => ({ ...one, position }));
  return { ...element, attributes, position };
}

export const attributeOf = (element: XmlElement, name: string): XmlAttribute | undefined =>
  element.attributes.find((attribute) => attribute.name === name);
