import {
  evaluate as evaluatePython,
  formatExpression,
  isTruthy,
  parseExpression,
  PythonError,
  toPlain,
  type Expression,
} from "@tyto/formats/python/index";
import { fromOdooNode, toOdooNode, type AnyNode } from "./py_ast";

export const parseExpr = (source: string): AnyNode => toOdooNode(parseExpression(source));
export const formatAST = (node: AnyNode): string => formatExpression(fromOdooNode(node));

export class EvalError extends Error {
  name = "EvalError";
}

function run(expression: Expression | string, scope: object): unknown {
  try {
    return evaluatePython(expression, scope);
  } catch (cause) {
    if (!(cause instanceof PythonError)) throw cause;
    const source = typeof expression === "string" ? expression : formatExpression(expression);
    throw new EvalError(`Cannot evaluate the Python expression ${source.trim()}: ${cause.message}`, {
      cause,
    });
  }
}

/** The expression's value as plain JSON: a date comes back as the server's string. */
export function evaluate<T = unknown>(expression: AnyNode | string, scope: object = {}): T {
  return toPlain(run(typeof expression === "string" ? expression : fromOdooNode(expression), scope)) as T;
}

export { evaluate as evaluateExpr };

export function evaluateBooleanExpr(
  expression: string | boolean | null | undefined,
  scope: object = {},
): boolean {
  if (!expression || expression === "False" || expression === "0") return false;
  if (expression === true || expression === "True" || expression === "1") return true;
  return isTruthy(run(expression, scope));
}
