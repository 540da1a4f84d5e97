import { isElement, locationOf, type Element, type Node } from "../../../formats/xml/parse";

const escape = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;").replaceAll("]]>", "]]&gt;");

function write(node: Node, withOrigins: boolean): string {
  if (!isElement(node)) {
    if (node.nodeName === "#comment") return `<!--${node.nodeValue}-->`;
    return node.nodeName.startsWith("#") ? escape(node.nodeValue ?? "") : "";
  }
  let tag = node.tagName;
  for (const { name, value } of node.attributes)
    tag += ` ${name}="${escape(value).replaceAll("\n", "&#10;")}"`;
  if (withOrigins) {
    const { file, line, column } = locationOf(node);
    tag += ` t-origin="${escape(file)}:${line}:${column}"`;
  }
  let content = "";
  for (let child = node.firstChild; child; child = child.nextSibling) content += write(child, withOrigins);
  return content ? `<${tag}>${content}</${node.tagName}>` : `<${tag}/>`;
}

// A template that nothing extends is the same element until its file changes, so a rebuild finds most XML here.
const xmlWithOrigins = new WeakMap<Element, string>();

/** With origins, each element says where it was written, for the framework's errors and the developer menu. */
export function serializeTemplate(root: Element, withOrigins: boolean): string {
  if (!withOrigins) return write(root, false);
  if (!xmlWithOrigins.has(root)) xmlWithOrigins.set(root, write(root, true));
  return xmlWithOrigins.get(root)!;
}
