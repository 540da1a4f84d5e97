import { CLOSERS, endsValue, isDot, type Token, WORD_OPERATORS } from "./tokens";

/** A name that an expression reads and does not declare. */
export interface Reference {
  name: string;
  /** The property read straight after it, as in `this.total`. */
  member?: string;
  isCalled: boolean;
  isMemberCalled: boolean;
  isAssigned: boolean;
  /** Set by `resolve` to code that reads `member` too. It is used where the member is only read. */
  memberCode?: string;
  /** Whether it is read inside a function, and so later than the render. */
  isDeferred: boolean;
}

const GLOBALS = new Set([
  "true",
  "false",
  "null",
  "undefined",
  "NaN",
  "console",
  "window",
  "eval",
  "Math",
  "RegExp",
  "Array",
  "Object",
  "Date",
]);
const PREFIX_KEYWORDS = new Set(["typeof", "void", "new", "delete", "await", "async", "function"]);
// Outside a function's body these are ordinary names: components have fields called `class` or `default`.
const STATEMENT_KEYWORDS = new Set([
  "const",
  "let",
  "var",
  "if",
  "else",
  "for",
  "of",
  "while",
  "do",
  "switch",
  "case",
  "default",
  "break",
  "continue",
  "return",
  "throw",
  "try",
  "catch",
  "finally",
  "debugger",
]);
const DECLARATIONS = new Set(["const", "let", "var"]);
const ASSIGNMENT = /^(\+\+|--|(\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])?=)$/;

const is = (token: Token | undefined, text: string): boolean =>
  token?.text === text && token.type !== "literal";

function split(tokens: Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (is(token, separator)) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts;
}

/** The names bound by a list of patterns, such as `a, { b, c: [d] = e }, ...f`. */
function boundNames(patterns: Token[]): string[] {
  return split(patterns, ",").flatMap((pattern) => {
    let target: Token | undefined = pattern[0];
    if (is(pattern[1], ":")) target = pattern[2];
    else if (is(pattern[0], "...")) target = pattern[1];
    if (!target) return [];
    return target.type === "group" ? boundNames(target.inner) : [target.text];
  });
}

/** The names that the statements of a block declare. */
function declaredNames(statements: Token[]): string[] {
  return statements.flatMap((token, i) => {
    const previous = statements[i - 1];
    if (isDot(statements[i - 2]) || !previous) return [];
    if (is(previous, "function") && token.type === "name") return [token.text];
    return DECLARATIONS.has(previous.text) ? boundNames(split(statements.slice(i), ";")[0]) : [];
  });
}

/** Where the expression that starts at `start` ends: at a comma, or at a colon that is not its own. */
function expressionEnd(tokens: Token[], start: number): number {
  let conditionals = 0;
  let end = start;
  for (; end < tokens.length && !is(tokens[end], ",") && !is(tokens[end], ";"); end++) {
    if (is(tokens[end], "?")) conditionals++;
    else if (is(tokens[end], ":") && conditionals-- === 0) break;
  }
  return end;
}

/** Whether the `a.b` that starts at `i` is only read: not called, assigned or deleted. */
function isPlainRead(tokens: Token[], i: number): boolean {
  const after: Token | undefined = tokens[i + 3];
  const isUsed = after && (/^(\(|`|\?\.)$/.test(after.text) || ASSIGNMENT.test(after.text));
  return is(tokens[i + 1], ".") && !isUsed && !/^(delete|new|\+\+|--)$/.test(tokens[i - 1]?.text);
}

/** Where in an expression some tokens stand. */
interface Place {
  /** The parameters and variables that the expression has declared around them. */
  locals: string[];
  /** Whether they are inside a function. */
  isDeferred: boolean;
  /** Whether they are statements, among which `{` may open a block and `if` is a keyword. */
  isStatements: boolean;
}

/**
 * Turns a template expression into JavaScript. `resolve` gives the code for each free name. Names
 * that the expression declares get a leading underscore, which no generated name has.
 * So `rows.filter(row => row.id gt limit)` becomes `$c["rows"].filter((_row) => _row.id > $c["limit"])`.
 */
export function translateExpression(expression: Token[], resolve: (reference: Reference) => string): string {
  function block(statements: Token[], { locals }: Place): string {
    const inside = {
      locals: [...locals, ...declaredNames(statements)],
      isDeferred: true,
      isStatements: true,
    };
    return `{${sequence(statements, inside)}}`;
  }

  function func(parameters: Token[], arrow: string, body: Token[], { locals }: Place): string {
    const inside = { locals: [...locals, ...boundNames(parameters)], isDeferred: true, isStatements: false };
    const code =
      is(body[0], "{") && body.length === 1 ? block(body[0].inner, inside) : sequence(body, inside);
    return `(${sequence(parameters, inside)})${arrow}${code}`;
  }

  /** One entry of an object literal: a spread, `key: value`, a shorthand or a method. */
  function property(tokens: Token[], place: Place): string {
    const [key, second] = tokens;
    if (!key || is(key, "...")) return sequence(tokens, place);
    const keyCode = (token: Token): string =>
      token.type === "group" ? sequence([token], place) : token.text;
    if (is(second, ":")) return `${keyCode(key)}:${sequence(tokens.slice(2), place)}`;
    if (!second || is(second, "=")) return `${key.text}:${sequence(tokens, place)}`;
    if (!is(tokens.at(-2), "(")) return sequence(tokens, place);
    return (
      tokens.slice(0, -2).map(keyCode).join(" ") + func(tokens.at(-2)!.inner, "", tokens.slice(-1), place)
    );
  }

  function group(tokens: Token[], i: number, place: Place): string {
    const { text, inner } = tokens[i];
    const previous: Token | undefined = tokens[i - 1];
    if (text !== "{") return text + sequence(inner, { ...place, isStatements: false }) + CLOSERS[text];
    if (place.isStatements && (!previous || /^([({;]|else|try|catch|finally|do)$/.test(previous.text))) {
      return block(inner, place);
    }
    return `{${split(inner, ",").map((part) => property(part, { ...place, isStatements: false }))}}`;
  }

  /** The code for a name that is a keyword, a property, a local or a global; otherwise its free use. */
  function name(tokens: Token[], i: number, place: Place): string | Reference {
    const { text } = tokens[i];
    const next: Token | undefined = tokens[i + 1];
    if (isDot(tokens[i - 1])) return text;
    if (place.locals.includes(text)) return `_${text}`;
    if (endsValue(tokens, i - 1)) {
      if (text === "in" || text === "instanceof") return text;
      if (WORD_OPERATORS.has(text)) return WORD_OPERATORS.get(text)!;
    }
    const isPrefix =
      PREFIX_KEYWORDS.has(text) && next && (next.type !== "operator" || /^[-+!~]$/.test(next.text));
    if (isPrefix || GLOBALS.has(text) || (place.isStatements && STATEMENT_KEYWORDS.has(text))) return text;
    const member = isDot(next) && tokens[i + 2]?.type === "name" ? tokens[i + 2].text : undefined;
    const isCall = (at: number): boolean =>
      is(tokens[at], "(") || (is(tokens[at], "?.") && is(tokens[at + 1], "("));
    return {
      name: text,
      member,
      isCalled: isCall(i + 1),
      isMemberCalled: member !== undefined && isCall(i + 3),
      isAssigned:
        next?.type === "operator"
          ? ASSIGNMENT.test(next.text)
          : !next && /^(\+\+|--)$/.test(tokens[i - 1]?.text),
      isDeferred: place.isDeferred,
    };
  }

  function sequence(tokens: Token[], place: Place): string {
    const parts: string[] = [];
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      const { type, text, inner } = token;
      const isFunction = [1, 2].some((back) => is(tokens[i - back], "function")) && is(tokens[i + 1], "{");
      if (is(tokens[i + 1], "=>")) {
        const end = expressionEnd(tokens, i + 2);
        parts.push(func(type === "group" ? inner : [token], "=>", tokens.slice(i + 2, end), place));
        i = end - 1;
      } else if (isFunction && is(token, "(")) {
        parts.push(func(inner, "", [tokens[++i]], place));
      } else if (
        place.isStatements &&
        /^(for|catch)$/.test(text) &&
        is(tokens[i + 1], "(") &&
        !isDot(tokens[i - 1])
      ) {
        // What the parentheses declare lasts for one statement.
        const head = tokens[i + 1].inner;
        const inside = {
          ...place,
          locals: [...place.locals, ...(text === "for" ? declaredNames : boundNames)(head)],
        };
        const body = is(tokens[i + 2], "{") ? [tokens[i + 2]] : split(tokens.slice(i + 2), ";")[0];
        parts.push(`${text}(${sequence(head, inside)})${sequence(body, inside)}`);
        i += body.length + 1;
      } else if (type === "template") {
        parts.push(`\`${inner.map((part, at) => (at % 2 ? group(inner, at, place) : part.text)).join("")}\``);
      } else if (type === "name") {
        const found = name(tokens, i, place);
        parts.push(typeof found === "string" ? found : resolve(found));
        if (typeof found === "object" && found.memberCode && isPlainRead(tokens, i)) {
          parts[parts.length - 1] = found.memberCode;
          i += 2;
        }
      } else {
        parts.push(type === "group" ? group(tokens, i, place) : text);
      }
    }
    return parts.join(" ");
  }

  return sequence(expression, { locals: [], isDeferred: false, isStatements: false });
}
