import { PythonError, type Expression, type Keyword } from "./ast";
import { LIMITS } from "./limits";

export type Token =
  Expression | { operator: string; start: number; parameters?: string[]; defaults?: Keyword[]; type?: never };

export const COMPARISON = 5;
const LEVELS = [
  ["if"],
  ["or"],
  ["and"],
  ["not"],
  ["==", "!=", "<>", "<", "<=", ">", ">=", "in", "not in", "is", "is not"],
  ["|"],
  ["^"],
  ["&"],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "//", "%", "@"],
  ["sign"],
  ["**"],
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.map((name) => [name, index + 1])));

export const precedenceOf = (operator: string): number => PRECEDENCE.get(operator) ?? 0;

export const tooManyOperators = (offset: number): PythonError =>
  new PythonError(
    `There are more than ${LIMITS.operators} operators in a row. Group them in brackets.`,
    offset,
  );

/**
 * Groups a flat run of operands and operators as Python does. The grammar's own grouping cannot be
 * used: it reads `not a and b` as `not (a and b)`, and knows nothing of `a < b < c`.
 */
export function group(tokens: Token[]): Expression {
  if (tokens.filter((token) => !token.type).length > LIMITS.operators) {
    throw tooManyOperators(tokens[0].start);
  }
  let next = 0;

  function operand(): Expression {
    const token = tokens[next++];
    if (token.type) return token;
    const { operator, start, parameters, defaults = [] } = token;
    if (parameters) return { type: "lambda", parameters, defaults, body: climb(1), start };
    return {
      type: "unary",
      operator,
      operand: climb(precedenceOf(operator === "not" ? "not" : "sign")),
      start,
    };
  }

  /** Reads an expression whose operators all bind at least as tightly as the level `minimum`. */
  function climb(minimum: number): Expression {
    let left = operand();
    // The right side of the last comparison. In `a < b < c` it is `b`, and the result is `a < b and b < c`.
    let compared: Expression | undefined;
    for (let token = tokens[next]; token && !token.type; token = tokens[next]) {
      const { operator } = token;
      const { start } = left;
      const level = precedenceOf(operator);
      if (level < minimum) break;
      next++;
      if (operator === "if") {
        const test = climb(level + 1);
        next++;
        left = { type: "conditional", test, then: left, otherwise: climb(level), start };
        continue;
      }
      const right = climb(operator === "**" ? level - 1 : level + 1);
      const chained = level === COMPARISON && compared;
      const pair: Expression = { type: "binary", operator, left: chained || left, right, start };
      left = chained ? { type: "binary", operator: "and", left, right: pair, start } : pair;
      compared = level === COMPARISON ? right : undefined;
    }
    return left;
  }

  return climb(1);
}
