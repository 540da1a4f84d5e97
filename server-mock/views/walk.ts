import { freeNames, parseExpression, childrenOf, tryPython, type Expression } from "../../formats/python";
import { childElements, type Element } from "../../formats/xml/parse";

const SUBVIEWS = new Set(["list", "tree", "form", "kanban", "graph", "calendar"]);

export const subviewsOf = (field: Element): Element[] =>
  childElements(field).filter((child) => SUBVIEWS.has(child.tagName));

/** The elements that belong to this view's own model, leaving out what is inside a field or a `groupby`. */
export function ownElements(root: Element): Element[] {
  const isBoundary = root.tagName === "field" || root.tagName === "groupby";
  return [root, ...(isBoundary ? [] : childElements(root).flatMap(ownElements))];
}

const EXPRESSIONS = /^(invisible|readonly|required|column_invisible|context|domain|decoration-.*)$/;

/** Each name that the element's expressions read, with the attribute that reads it. */
export function namesUsedBy(element: Element): { name: string; attribute: string; source: string }[] {
  return [...element.attributes]
    .filter(({ name, value }) => EXPRESSIONS.test(name) && !/^(1|0|True|False|)$/.test(value))
    .flatMap(({ name: attribute, value: source }) =>
      (tryPython(() => freeNames(source)) ?? []).map((name) => ({ name, attribute, source })),
    );
}

/** The first step of each path that a domain's source names. */
export function fieldsInDomain(source: string): string[] {
  const pathsIn = (node: Expression): string[] => {
    const [path, operator] = node.type === "tuple" || node.type === "list" ? node.items : [];
    const isLeaf =
      path?.type === "constant" && operator?.type === "constant" && /^[a-z]/i.test(String(path.value));
    return isLeaf ? [String(path.value).split(".")[0]] : childrenOf(node).flatMap(pathsIn);
  };
  return tryPython(() => pathsIn(parseExpression(source))) ?? [];
}
