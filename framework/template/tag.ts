import type { Position } from "./diagnostics";
import { attributeOf, type XmlAttribute, type XmlElement, type XmlNode } from "./xml";

export const isComponent = (element: XmlElement): boolean =>
  /^[^a-z]/.test(element.tag) || !!attributeOf(element, "t-component");

/** An element being compiled. Each directive takes its attributes, and leaves the rest to the next. */
export class Tag {
  readonly name: string;
  readonly position: Position;
  readonly isComponent: boolean;
  children: XmlNode[];
  /** The attributes that nothing has taken yet. */
  rest: XmlAttribute[];

  constructor(element: XmlElement) {
    this.name = element.tag;
    this.position = element.position;
    this.isComponent = isComponent(element);
    this.children = element.children;
    this.rest = element.attributes;
  }

  peek(name: string): XmlAttribute | undefined {
    return this.rest.find((attribute) => attribute.name === name);
  }

  take(name: string): XmlAttribute | undefined {
    const found = this.peek(name);
    if (found) this.rest = this.rest.filter((attribute) => attribute !== found);
    return found;
  }

  takeAll(pattern: RegExp): XmlAttribute[] {
    const found = this.rest.filter(({ name }) => pattern.test(name));
    if (found.length) this.rest = this.rest.filter((attribute) => !found.includes(attribute));
    return found;
  }

  /** Moves some directives, and the content, to a `<t>` that becomes the only child. */
  pushDown(attributes: XmlAttribute[]): void {
    this.children = [
      { type: "element", tag: "t", attributes, children: this.children, position: this.position },
    ];
  }

  toElement(): XmlElement {
    const { name: tag, rest: attributes, children, position } = this;
    return { type: "element", tag, attributes, children, position };
  }
}

export function textOf(nodes: XmlNode[]): string {
  let text = "";
  for (const node of nodes) {
    if (node.type === "element") text += textOf(node.children);
    else if (node.type === "text") text += node.text;
  }
  return text;
}
