import {
  childrenOf,
  freeNames,
  isBuiltin,
  parseExpression,
  tryPython,
  type Expression,
} from "../../formats/python";
import { childElements, type Element } from "../../formats/xml/parse";
import { viewType } from "../version";

const SUBVIEWS = new Set(["list", "form", "kanban", "graph", "calendar"]);

export const subviewsOf = (field: Element): Element[] =>
  childElements(field).filter((child) => SUBVIEWS.has(viewType(child.tagName)));

/** The elements that belong to this view's own model, leaving out what is inside a field or a `groupby`. */
export function ownElements(root: Element): Element[] {
  const isBoundary = root.tagName === "field" || root.tagName === "groupby";
  return [root, ...(isBoundary ? [] : childElements(root).flatMap(ownElements))];
}

/** The attributes that the client evaluates with the record's values. */
const OVER_RECORD = /^(invisible|readonly|required|column_invisible|context|domain|decoration-.*)$/;

/** Whether an attribute holds Python. `options` and `filter_domain` do too, but read no field. */
export const isExpressionAttribute = (name: string): boolean =>
  OVER_RECORD.test(name) || name === "options" || name === "filter_domain";

const SCOPE_NAMES =
  /^(context|parent|uid|self|raw_value|today|now|current_date|true|false|null|companies|allowed_company_ids|current_company_id|active_(ids?|model))$/;

/** Whether a view's expression may read this name though the model has no such field. */
export const isInViewScope = (name: string): boolean => SCOPE_NAMES.test(name) || isBuiltin(name);

/** Each name that the element's expressions read, with the attribute that reads it. */
export function namesUsedBy(element: Element): { name: string; attribute: string; source: string }[] {
  return [...element.attributes]
    .filter(({ name, value }) => OVER_RECORD.test(name) && !/^(1|0|True|False|)$/.test(value))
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
