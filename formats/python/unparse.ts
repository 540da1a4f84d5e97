import type { Expression } from "./ast";
import { COMPARISON, precedenceOf } from "./precedence";
import { formatValue } from "./text";

/** The level of what never needs brackets, such as a name or a call. */
const ATOM = 99;

function levelOf(node: Expression): number {
  if (node.type === "binary") return precedenceOf(node.operator);
  if (node.type === "unary") return precedenceOf(node.operator === "not" ? "not" : "sign");
  if (node.type === "constant" && typeof node.value === "number") return precedenceOf("**") + 1;
  if (node.type === "conditional") return precedenceOf("if");
  return node.type === "lambda" ? 0 : ATOM;
}

/** The source of a node, in brackets if it binds less tightly than the level `minimum`. */
const within = (node: Expression, minimum: number) =>
  levelOf(node) < minimum ? `(${formatExpression(node)})` : formatExpression(node);
const list = (items: Expression[]) => items.map(formatExpression).join(", ");

/** Python source that parses back to the same expression. */
export function formatExpression(node: Expression): string {
  const level = levelOf(node);
  switch (node.type) {
    case "constant":
      return formatValue(node.value).replace(/^\d+$/, node.isFloat ? "$&.0" : "$&");
    case "name":
      return node.name;
    case "list":
      return `[${list(node.items)}]`;
    case "tuple":
      return `(${list(node.items)}${node.items.length === 1 ? "," : ""})`;
    case "set":
      return `{${list(node.items)}}`;
    case "starred":
      return `*${within(node.value, ATOM)}`;
    case "dict": {
      const entries = node.entries.map(
        ({ key, value }) => `${key ? `${within(key, 1)}: ` : "**"}${within(value, 1)}`,
      );
      return `{${entries.join(", ")}}`;
    }
    case "text": {
      const holes = node.parts.map(
        ({ conversion, format }) => `{${conversion ? `!${conversion}` : ""}${format ? ":{}" : ""}}`,
      );
      const values = node.parts.flatMap(({ value, format }) => (format ? [value, format] : [value]));
      return `${formatValue(holes.join(""))}.format(${list(values)})`;
    }
    case "attribute":
      return `${within(node.object, ATOM)}.${node.name}`;
    case "index":
      return `${within(node.object, ATOM)}[${formatExpression(node.index)}]`;
    case "slice":
      return `${within(node.object, ATOM)}[${node.bounds.map((limit) => (limit ? within(limit, 1) : "")).join(":")}]`;
    case "call": {
      const keywords = node.keywords.map(
        ({ name, value }) => `${name ? `${name}=` : "**"}${within(value, 1)}`,
      );
      return `${within(node.callee, ATOM)}(${[...node.args.map(formatExpression), ...keywords].join(", ")})`;
    }
    case "unary":
      return `${node.operator === "not" ? "not " : node.operator}${within(node.operand, level)}`;
    case "binary": {
      const left = within(node.left, level === COMPARISON || node.operator === "**" ? level + 1 : level);
      return `${left} ${node.operator} ${within(node.right, level + 1)}`;
    }
    case "conditional":
      return `${within(node.then, 2)} if ${within(node.test, 2)} else ${within(node.otherwise, 1)}`;
    case "lambda": {
      const parameters = node.parameters.map((name) => {
        const fallback = node.defaults.find((one) => one.name === name);
        return fallback ? `${name}=${within(fallback.value, 1)}` : name;
      });
      return `lambda ${parameters.join(", ")}: ${formatExpression(node.body)}`;
    }
    case "comprehension": {
      const { into, item } = node;
      const head = into === "dict" && item.type === "tuple" ? item.items : [item];
      const clauses = node.clauses.map(({ target, source, conditions }) =>
        [
          `for ${formatExpression(target)} in ${within(source, 2)}`,
          ...conditions.map((test) => within(test, 2)),
        ].join(" if "),
      );
      const body = `${head.map((part) => within(part, 1)).join(": ")} ${clauses.join(" ")}`;
      return into === "list" ? `[${body}]` : `{${body}}`;
    }
  }
}
