import {
  condition,
  connector,
  formatValue,
  isTree,
  type Condition,
  type GetFieldDef,
  type Tree,
  type Value,
} from "./tree_nodes";

// A virtual operator reads better than the domain's own: `between` stands for `>=` and `<=`, say.

function virtualOf(node: Condition, getFieldDef?: GetFieldDef): Condition {
  const { path, operator, value } = node;
  if (isTree(value)) {
    const inside: GetFieldDef = (rest) => getFieldDef?.(`${path}.${rest}`) ?? null;
    return { ...node, value: createVirtualOperators(value, { getFieldDef: inside }) };
  }
  if (typeof value === "boolean" && (operator === "=" || operator === "!=")) {
    if (getFieldDef?.(path)?.type === "boolean")
      return { ...node, operator: operator === "=" ? "is" : "is_not" };
    if (!value) return { ...node, operator: operator === "=" ? "not_set" : "set" };
  }
  const [, start, end] = (operator === "=ilike" && /^(?:([^%]*)%|%([^%]*))$/.exec(String(value))) || [];
  if (typeof value !== "string" || (start ?? end) === undefined) return node;
  return { ...node, operator: start === undefined ? "ends_with" : "starts_with", value: start ?? end };
}

const isBound = (node: Tree | undefined, operator: string): node is Condition =>
  node?.type === "condition" && node.operator === operator && !node.negate;

export function createVirtualOperators(tree: Tree, options: { getFieldDef?: GetFieldDef } = {}): Tree {
  if (tree.type === "condition") return virtualOf(tree, options.getFieldDef);
  const children: Tree[] = [];
  for (const child of tree.children.map((one) => createVirtualOperators(one, options))) {
    const last = children.at(-1);
    const closesRange =
      tree.value === "&" &&
      isBound(last, ">=") &&
      isBound(child, "<=") &&
      formatValue(last.path) === formatValue(child.path);
    if (closesRange)
      children.splice(-1, 1, condition(last.path, "between", [last.value, child.value] as Value));
    else children.push(child);
  }
  const [only] = children;
  return children.length === 1 ? { ...only, negate: only.negate !== tree.negate } : { ...tree, children };
}

export function removeVirtualOperators(tree: Tree): Tree {
  if (tree.type === "connector") return { ...tree, children: tree.children.map(removeVirtualOperators) };
  const { path, value, negate } = tree;
  switch (tree.operator) {
    case "between": {
      const [from, to] = value as Value[];
      return connector("&", [condition(path, ">=", from), condition(path, "<=", to)], negate);
    }
    case "set":
      return condition(path, "!=", false, negate);
    case "not_set":
      return condition(path, "=", false, negate);
    case "is":
      return condition(path, "=", value, negate);
    case "is_not":
      return condition(path, "!=", value, negate);
    case "starts_with":
      return condition(path, "=ilike", `${value}%`, negate);
    case "ends_with":
      return condition(path, "=ilike", `%${value}`, negate);
    default:
      return tree;
  }
}
