import { evaluateXPath } from "../../../formats/xml/locate";
import { parseXml, type Node } from "../../../formats/xml/parse";
import { asCount, asText, asValues } from "../../narrow";
import type { Requests } from ".";

const ELEMENT = 1;
const COMMENT = 8;

/** The nodes that lxml has objects for, in the order of the document. */
function nodesInOrder(node: Node): Node[] {
  if (node.nodeType !== ELEMENT && node.nodeType !== COMMENT) return [];
  return [node, ...[...(node.childNodes ?? [])].flatMap(nodesInOrder)];
}

/** Addons often ask several things of one document in a row. */
let latest: { xml: string; nodes: Node[] } | undefined;

export const xpathRequests: Requests = {
  /** An element is given and found by its place in the document. An attribute or a text is found as its text. */
  xpath(_, text, place, expression, variables) {
    const xml = asText(text);
    if (latest?.xml !== xml) latest = { xml, nodes: nodesInOrder(parseXml(xml).documentElement as Node) };
    const { nodes } = latest;
    const result = evaluateXPath(nodes[asCount(place)], asText(expression), asValues(variables));
    if (!Array.isArray(result)) return result;
    return result.map((node) => (nodes.includes(node) ? nodes.indexOf(node) : node.nodeValue));
  },
};
