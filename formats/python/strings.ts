const ESCAPE = /\\(\n|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|[\\'"abfnrtv])/g;
const SIMPLE: Record<string, string> = {
  "\n": "",
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

export function unescape(text: string): string {
  return text.replace(ESCAPE, (_, code: string) => {
    if (/^\d/.test(code)) return String.fromCharCode(parseInt(code, 8));
    return code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (SIMPLE[code] ?? code);
  });
}

/** Where the content of a string literal lies, and whether its backslashes are plain. */
export function measureLiteral(literal: string): { from: number; to: number; raw: boolean; closed: boolean } {
  const [opening, prefix, quote] = /^(\w*)("""|'''|"|')/.exec(literal) ?? ["", "", ""];
  const to = literal.length - quote.length;
  return {
    from: opening.length,
    to,
    raw: /r/i.test(prefix),
    closed: to >= opening.length && literal.endsWith(quote),
  };
}
