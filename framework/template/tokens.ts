/** A piece of a JavaScript expression. Brackets and template literals hold their own tokens. */
export interface Token {
  type: "name" | "literal" | "operator" | "group" | "template";
  /** For a group, its opening bracket. */
  text: string;
  /** For a template literal, its literal parts and its `${` groups, in turn. */
  inner: Token[];
}

export const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "${": "}" };

export const WORD_OPERATORS = new Map(
  Object.entries({ and: "&&", or: "||", gt: ">", gte: ">=", lt: "<", lte: "<=" }),
);

const BLANK = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*/y;
const NAME = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;
const LITERAL =
  /0[box][\da-f_]+n?|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?n?|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'/iy;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/[a-z]*/y;
const OPERATOR =
  /\.\.\.|=>|\?\.(?!\d)|\+\+|--|[=!]==|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>=!])=?|[~?:;,.]/y;
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`\\$])*/y;
const BEFORE_OPERAND = /^(typeof|void|in|of|instanceof|return|case|and|or|[gl]te?)$/;

export const isDot = (token: Token | undefined): boolean =>
  token?.type === "operator" && (token.text === "." || token.text === "?.");

/** Whether a value has just ended, so that a slash divides rather than opens a regular expression. */
export function endsValue(tokens: Token[], index: number): boolean {
  const token: Token | undefined = tokens[index];
  if (token?.type === "name") return isDot(tokens[index - 1]) || !BEFORE_OPERAND.test(token.text);
  return !!token && (token.type !== "operator" || token.text === "++" || token.text === "--");
}

/** Throws a `SyntaxError` for what is not made of JavaScript tokens in balanced brackets. */
export function tokenize(source: string): Token[] {
  let offset = 0;

  function read(pattern: RegExp): string | undefined {
    pattern.lastIndex = offset;
    const text = pattern.exec(source)?.[0];
    offset += text?.length ?? 0;
    return text;
  }
  const token = (type: Token["type"], text: string, inner: Token[] = []): Token => ({ type, text, inner });

  function readTemplate(): Token {
    const parts = [token("literal", read(TEMPLATE_TEXT)!)];
    while (read(/\$\{/y)) {
      parts.push(token("group", "${", readUntil("}")), token("literal", read(TEMPLATE_TEXT)!));
    }
    if (!read(/`/y)) throw new SyntaxError("a ` is never closed");
    return token("template", "`", parts);
  }

  function readUntil(closer: string | undefined): Token[] {
    const tokens: Token[] = [];
    for (read(BLANK); source[offset] !== closer; read(BLANK)) {
      const char = source[offset];
      let text;
      if (char === undefined) throw new SyntaxError(`a ${closer} is missing`);
      if ((text = read(NAME))) tokens.push(token("name", text));
      else if ((text = read(LITERAL))) tokens.push(token("literal", text));
      else if (!endsValue(tokens, tokens.length - 1) && (text = read(REGEXP))) {
        tokens.push(token("literal", text));
      } else if ((text = read(OPERATOR))) tokens.push(token("operator", text));
      else if (read(/[([{]/y)) tokens.push(token("group", char, readUntil(CLOSERS[char])));
      else if (read(/`/y)) tokens.push(readTemplate());
      else throw new SyntaxError(/["']/.test(char) ? `a ${char} is never closed` : `unexpected ${char}`);
    }
    offset++;
    return tokens;
  }

  return readUntil(undefined);
}
