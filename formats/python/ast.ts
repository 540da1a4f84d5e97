/** One `for … in … if …` of a comprehension. */
export interface Clause {
  /** The names that `target` binds. */
  targets: string[];
  target: Expression;
  source: Expression;
  conditions: Expression[];
}

export interface Keyword {
  /** Null for `**mapping`. */
  name: string | null;
  value: Expression;
}

/** A piece of an f-string. `conversion` is the letter after `!`, and `format` gives what follows the colon. */
export interface TextPart {
  value: Expression;
  conversion?: string;
  format?: Expression;
}

/** Plain JSON, so that a parsed expression can travel to a browser. */
export type Node =
  /** `isFloat` marks a whole number that was written as a float, such as `1.0`. */
  | { type: "constant"; value: string | number | boolean | null; isFloat?: true }
  | { type: "name"; name: string }
  | { type: "list" | "tuple" | "set"; items: Expression[] }
  /** A null key stands for `**mapping`. */
  | { type: "dict"; entries: { key: Expression | null; value: Expression }[] }
  | { type: "starred"; value: Expression }
  | { type: "text"; parts: TextPart[] }
  | { type: "attribute"; object: Expression; name: string }
  | { type: "index"; object: Expression; index: Expression }
  | { type: "slice"; object: Expression; bounds: (Expression | null)[] }
  | { type: "call"; callee: Expression; args: Expression[]; keywords: Keyword[] }
  | { type: "unary"; operator: string; operand: Expression }
  | { type: "binary"; operator: string; left: Expression; right: Expression }
  | { type: "conditional"; test: Expression; then: Expression; otherwise: Expression }
  | { type: "lambda"; parameters: string[]; defaults: Keyword[]; body: Expression }
  /** A dict comprehension's `item` is a (key, value) tuple. */
  | { type: "comprehension"; into: "list" | "set" | "dict"; item: Expression; clauses: Clause[] };

/** `start` is an offset into the source. */
export type Expression = Node & { start: number };

export class PythonError extends Error {
  constructor(
    message: string,
    public offset?: number,
  ) {
    super(message);
    this.name = "PythonError";
  }
}

export function childrenOf(node: Expression): Expression[] {
  const found: Expression[] = [];
  const collect = (value: unknown): void => {
    if (!value || typeof value !== "object") return;
    if ("start" in value) found.push(value as Expression);
    else Object.values(value).forEach(collect);
  };
  Object.values(node).forEach(collect);
  return found;
}

/** The names that an expression reads from its scope, each with the offset of its first use. */
export function namesRead(root: Expression): Map<string, number> {
  const names = new Map<string, number>();
  const visit = (node: Expression, bound: string[]): void => {
    if (node.type === "name" && !bound.includes(node.name) && !names.has(node.name)) {
      names.set(node.name, node.start);
    }
    if (node.type === "lambda") bound = [...bound, ...node.parameters];
    if (node.type === "comprehension") bound = [...bound, ...node.clauses.flatMap((c) => c.targets)];
    for (const child of childrenOf(node)) visit(child, bound);
  };
  visit(root, []);
  return names;
}
