// Lezer's Python grammar does the parsing. `ExpressionReader` turns its syntax nodes into those of `ast.ts`.
import type { PartialParse, SyntaxNode, Tree } from "@lezer/common";
import { parser } from "@lezer/python";
import {
  namesRead,
  PythonError,
  type Clause,
  type Expression,
  type Keyword,
  type Node,
  type TextPart,
} from "./ast";
import { LIMITS } from "./limits";
import { group, tooManyOperators, type Token } from "./precedence";
import { measureLiteral, unescape } from "./strings";

const OPERATIONS = new Set([
  "BinaryExpression",
  "UnaryExpression",
  "ConditionalExpression",
  "LambdaExpression",
]);
const OPERATORS = /^(\w+Op|and|or|not|in|is|if|else|At)$/;
const SEQUENCES = { ArrayExpression: "list", TupleExpression: "tuple", SetExpression: "set" } as const;
const COMPREHENSIONS = {
  ArrayComprehensionExpression: "list",
  ComprehensionExpression: "list",
  SetComprehensionExpression: "set",
  DictionaryComprehensionExpression: "dict",
} as const;

export function partsOf(node: SyntaxNode): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  for (let part = node.firstChild; part; part = part.nextSibling) {
    if (part.name !== "Comment") parts.push(part);
  }
  return parts;
}

export function splitAt(parts: SyntaxNode[], separator: string): SyntaxNode[][] {
  const runs: SyntaxNode[][] = [[]];
  for (const part of parts) {
    if (part.name === separator) runs.push([]);
    else runs[runs.length - 1].push(part);
  }
  return runs;
}

const inside = (node: SyntaxNode) => partsOf(node).slice(1, -1);
const itemsOf = (parts: SyntaxNode[]) => splitAt(parts, ",").filter((run) => run.length);

/** The offset of the first place where the parser had to guess. */
export function firstMistake(tree: Tree | SyntaxNode): number | undefined {
  let offset: number | undefined;
  tree.cursor().iterate((node) => {
    if (node.type.isError) offset ??= node.from;
    return offset === undefined;
  });
  return offset;
}

/** Turns parts of a tree without mistakes into expressions. `shift` is added to every offset. */
export class ExpressionReader {
  private depth = 0;

  constructor(
    private readonly source: string,
    private readonly shift = 0,
  ) {}

  text(node: SyntaxNode): string {
    return this.source.slice(node.from, node.to);
  }

  read(node: SyntaxNode): Expression {
    try {
      if (++this.depth > LIMITS.depth) this.fail(`Brackets are nested more than ${LIMITS.depth} deep.`, node);
      if (OPERATIONS.has(node.name)) return group(this.flatten(node));
      if (node.name === "ParenthesizedExpression") return this.read(inside(node)[0]);
      return this.at(node, this.convert(node));
    } finally {
      this.depth--;
    }
  }

  /** One expression, or a tuple written without its brackets. */
  readRun(parts: SyntaxNode[]): Expression {
    if (parts.length === 1) return this.read(parts[0]);
    return this.at(parts[0], { type: "tuple", items: itemsOf(parts).map((run) => this.item(run)) });
  }

  readArguments(list: SyntaxNode): { args: Expression[]; keywords: Keyword[] } {
    const parts = inside(list);
    if (parts.some((part) => part.name === "for")) {
      return { args: [this.at(list, this.comprehension("list", parts))], keywords: [] };
    }
    const args: Expression[] = [];
    const keywords: Keyword[] = [];
    for (const run of itemsOf(parts)) {
      if (run.length === 3) keywords.push({ name: this.text(run[0]), value: this.read(run[2]) });
      else if (run[0].name === "**") keywords.push({ name: null, value: this.read(run[1]) });
      else args.push(this.item(run));
    }
    return { args, keywords };
  }

  readParameters(list: SyntaxNode): string[] {
    const named = splitAt(partsOf(list), ",").map((run) => run.find((part) => part.name === "VariableName"));
    return named.flatMap((part) => (part ? this.text(part) : []));
  }

  private at(node: SyntaxNode, value: Node): Expression {
    return { ...value, start: node.from + this.shift };
  }

  private fail(message: string, node: SyntaxNode): never {
    throw new PythonError(message, node.from + this.shift);
  }

  private item([first, second]: SyntaxNode[]): Expression {
    return first.name === "*"
      ? this.at(first, { type: "starred", value: this.read(second) })
      : this.read(first);
  }

  /** Lists an operation's operands and operators in source order, for `group` to nest them again. */
  private flatten(root: SyntaxNode): Token[] {
    const tokens: Token[] = [];
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const start = node.from + this.shift;
      if (node.name === "LambdaExpression") {
        const parts = partsOf(node);
        const defaults = itemsOf(partsOf(parts[1]))
          .filter((run) => run.length === 3)
          .map(([name, , value]) => ({ name: this.text(name), value: this.read(value) }));
        tokens.push({ operator: "lambda", start, parameters: this.readParameters(parts[1]), defaults });
        pending.push(parts[parts.length - 1]);
      } else if (OPERATIONS.has(node.name)) {
        pending.push(...partsOf(node).reverse());
      } else if (OPERATORS.test(node.name)) {
        const last = tokens.at(-1);
        const pair = last && !last.type ? `${last.operator} ${node.name}` : "";
        if (last && !last.type && (pair === "not in" || pair === "is not")) last.operator = pair;
        else tokens.push({ operator: this.text(node), start });
      } else {
        tokens.push(this.read(node));
      }
    }
    return tokens;
  }

  private convert(node: SyntaxNode): Node {
    switch (node.name) {
      case "VariableName":
        return { type: "name", name: this.text(node) };
      case "None":
        return { type: "constant", value: null };
      case "Boolean":
        return { type: "constant", value: this.text(node) === "True" };
      case "Number": {
        const written = this.text(node).replaceAll("_", "");
        const value = Number(written);
        if (!Number.isFinite(value)) this.fail("This number is not supported.", node);
        const isWholeFloat = Number.isInteger(value) && /^\d*[.e]/i.test(written);
        return isWholeFloat ? { type: "constant", value, isFloat: true } : { type: "constant", value };
      }
      case "String":
      case "FormatString":
        return this.strings([node]);
      case "ContinuedString":
        return this.strings(partsOf(node));
      case "ArrayExpression":
      case "TupleExpression":
      case "SetExpression":
        return { type: SEQUENCES[node.name], items: itemsOf(inside(node)).map((run) => this.item(run)) };
      case "DictionaryExpression": {
        const entries = itemsOf(inside(node)).map((run) => ({
          key: run[0].name === "**" ? null : this.read(run[0]),
          value: this.read(run[run.length - 1]),
        }));
        return { type: "dict", entries };
      }
      case "ArrayComprehensionExpression":
      case "ComprehensionExpression":
      case "SetComprehensionExpression":
      case "DictionaryComprehensionExpression":
        return this.comprehension(COMPREHENSIONS[node.name], inside(node));
      case "CallExpression": {
        const [callee, list] = partsOf(node);
        return { type: "call", callee: this.read(callee), ...this.readArguments(list) };
      }
      case "MemberExpression":
        return this.member(partsOf(node));
      default:
        return this.fail(`${this.text(node).slice(0, 40)} is not supported in an expression.`, node);
    }
  }

  private member([target, accessor, property]: SyntaxNode[]): Node {
    const object = this.read(target);
    if (property) return { type: "attribute", object, name: this.text(property) };
    const parts = inside(accessor);
    if (!parts.length) this.fail("An index is missing.", accessor);
    if (parts[0].name !== "Slice") return { type: "index", object, index: this.readRun(parts) };
    const bounds = splitAt(partsOf(parts[0]), ":").map(([bound]) => (bound ? this.read(bound) : null));
    return { type: "slice", object, bounds };
  }

  private comprehension(into: "list" | "set" | "dict", parts: SyntaxNode[]): Node {
    const [head, ...loops] = splitAt(parts, "for");
    const clauses = loops.map((loop): Clause => {
      const [targets, rest] = splitAt(loop, "in");
      const [source, ...conditions] = splitAt(rest, "if").map((run) => this.readRun(run));
      const target = this.readRun(targets);
      return { targets: [...namesRead(target).keys()], target, source, conditions };
    });
    const items = splitAt(head, ":").map((run) => this.readRun(run));
    const item = into === "dict" ? this.at(head[0], { type: "tuple", items }) : items[0];
    return { type: "comprehension", into, item, clauses };
  }

  /** A `{…}` of an f-string. Its format is an f-string too, as in `{total:.{digits}f}`. */
  private hole(hole: SyntaxNode): TextPart {
    const value = this.read(inside(hole)[0]);
    const letter = hole.getChild("FormatConversion");
    const spec = hole.getChild("FormatSpec");
    let conversion: string | undefined;
    if (letter) conversion = this.text(letter)[1];
    // `{total=}` shows the value's repr, unless it has a format.
    else if (hole.getChild("FormatSelfDoc") && !spec) conversion = "r";
    if (!spec) return { value, conversion };
    const written = this.text(spec).slice(1);
    const format = written.includes("{")
      ? parseExpression(`f"""${written}"""`)
      : this.at(spec, { type: "constant", value: written });
    return { value, conversion, format };
  }

  private strings(literals: SyntaxNode[]): Node {
    const parts: TextPart[] = [];
    let text = "";
    for (const literal of literals) {
      const { from, to, raw, closed } = measureLiteral(this.text(literal));
      if (!closed) this.fail("This string is not closed.", literal);
      let position = literal.from + from;
      const takeUpTo = (end: number) => {
        let piece = this.source.slice(position, end);
        if (literal.name === "FormatString") piece = piece.replace(/([{}])\1/g, "$1");
        text += raw ? piece : unescape(piece);
      };
      for (const hole of literal.getChildren("FormatReplacement")) {
        takeUpTo(hole.from);
        const shown = hole.getChild("FormatSelfDoc");
        if (shown) text += this.source.slice(hole.from + 1, shown.to);
        parts.push({ value: this.at(literal, { type: "constant", value: text }) }, this.hole(hole));
        text = "";
        position = hole.to;
      }
      takeUpTo(literal.from + to);
    }
    const tail: Node = { type: "constant", value: text };
    return parts.length ? { type: "text", parts: [...parts, { value: this.at(literals[0], tail) }] } : tail;
  }
}

const strictParser = parser.configure({ strict: true });

/**
 * The parser breaks off a chain such as a long sum after about 300 operators, with what looks like a syntax
 * error. It has no option for that, so its count is held back until the chain is past `LIMITS.operators`.
 */
export function parseSource(source: string, chosen = parser): Tree {
  const parse: PartialParse & { bigReductionCount?: number } = chosen.startParse(source);
  let forgiven = 0;
  for (;;) {
    // The count is back at 1 when another chain starts.
    const count = parse.bigReductionCount ?? 0;
    if (count <= 1) forgiven = 0;
    if (count > 2 && forgiven++ < LIMITS.operators) parse.bigReductionCount = 2;
    const tree = parse.advance();
    if (tree) return tree;
    if (forgiven > LIMITS.operators && chosen === strictParser) throw tooManyOperators(parse.parsedPos);
  }
}

function parseTree(wrapped: string): Tree {
  try {
    return parseSource(wrapped, strictParser);
  } catch (error) {
    if (error instanceof PythonError) throw error;
    const offset = Math.min(Number(/\d+/.exec((error as Error).message)?.[0] ?? 1), wrapped.length - 2);
    const rest = wrapped.slice(offset, -2).trim().split("\n")[0].slice(0, 30);
    const message = rest ? `Invalid syntax at: ${rest}` : "The expression ends too early.";
    throw new PythonError(message, Math.max(0, offset - 1));
  }
}

/** Parses one expression, which may be spread over lines and surrounded by comments. */
export function parseExpression(source: string): Expression {
  if (source.length > LIMITS.source) {
    throw new PythonError(`The expression is over ${LIMITS.source} characters.`, 0);
  }
  // Inside brackets, Python ignores line breaks and indentation. The last break ends a closing comment.
  const wrapped = `(${source}\n)`;
  const tree = parseTree(wrapped);
  const root = tree.topNode.firstChild?.firstChild;
  const whole = root?.to === wrapped.length && root.firstChild?.name === "(";
  if (!whole) {
    throw new PythonError("A bracket is closed that was not opened.", Math.max(0, source.indexOf(")")));
  }
  if (!inside(root).length) throw new PythonError("The expression is empty.", 0);
  const expression = new ExpressionReader(wrapped, -1).read(root);
  expression.start = Math.max(0, expression.start);
  return expression;
}
