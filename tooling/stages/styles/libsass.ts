/**
 * Odoo compiles with libsass, which takes some things that Dart Sass refuses. When Dart Sass stops at one
 * of them, the sheet is rewritten in memory to mean the same, and compiled again. So a sheet that compiles
 * is never touched. Every rewrite keeps the lines where they are.
 */

/** Where Dart Sass stopped, and what it said. */
export interface Refusal {
  message: string;
  start: number;
  end: number;
}

/** Arithmetic on colours works channel by channel. A mixin may be given numbers too. */
export const COLOR_ARITHMETIC = `@function tyto-channel($value, $name) {
  @if type-of($value) == color { @return call(get-function($name), $value); }
  @return $value / ($value * 0 + 1);
}
@function tyto-operate($left, $operator, $right) {
  @if type-of($left) != color and type-of($right) != color {
    @if $operator == "+" { @return $left + $right; }
    @if $operator == "-" { @return $left - $right; }
    @if $operator == "*" { @return $left * $right; }
    @if $operator == "%" { @return $left % $right; }
    @return ($left / $right);
  }
  $channels: ();
  @each $name in "red", "green", "blue" {
    $channel: tyto-operate(tyto-channel($left, $name), $operator, tyto-channel($right, $name));
    $channels: append($channels, round($channel));
  }
  $color: $right;
  @if type-of($left) == color { $color: $left; }
  @return rgba(append($channels, alpha($color))...);
}`.replaceAll("\n", "");

/** How deep in brackets each character is. A bracket counts as inside itself. */
function depthsIn(text: string): number[] {
  let depth = 0;
  return text.split("").map((sign) => {
    if (sign === "(") depth++;
    const here = depth;
    if (sign === ")") depth--;
    return here;
  });
}

/** The offset just past the bracket that closes the one at `opening`. */
function endOfBrackets(text: string, opening: number): number | undefined {
  let depth = 0;
  for (let at = opening; at < text.length && text[at] !== ";"; at++) {
    if (text[at] === "(") depth++;
    if (text[at] === ")" && --depth === 0) return at + 1;
  }
  return undefined;
}

/**
 * libsass passes a `calc()` to the browser as written, so the refused one becomes text. So does each that has no
 * variable, which changes nothing for it and saves a compilation if it would be refused next.
 */
function withCalculationsAsText(text: string, { start }: Refusal): string {
  let result = "";
  let done = 0;
  let hasMended = false;
  for (const { index, 0: opening } of text.matchAll(/(?<![\w"'-])(calc|clamp)\(/gi)) {
    const end = index < done ? undefined : endOfBrackets(text, index + opening.length - 1);
    if (end === undefined) continue;
    const written = text.slice(index, end);
    const isRefused = index <= start && start < end;
    if (!isRefused && /[$"']/.test(written.replace(/#\{.*?\}/g, ""))) continue;
    hasMended ||= isRefused;
    const lineBreaks = written.replace(/[^\n]/g, "");
    result += `${text.slice(done, index)}#{"${written.replace(/\s*\n\s*/g, " ")}"${lineBreaks}}`;
    done = end;
  }
  return hasMended ? result + text.slice(done) : text;
}

/** Extending `.a.b` extends `.a` and `.b`. */
function withSimpleExtends(text: string): string {
  return text.replace(/(?<=@extend\s)(?:#\{.*?\}|[^;{}!])+/g, (selectors) => {
    const depths = depthsIn(selectors);
    return selectors.replace(/\[.*?\]|::?|[.%]|#(?!\{)/g, (part, at: number) =>
      !depths[at] && /[^\s,]/.test(selectors[at - 1] ?? "") ? `, ${part}` : part,
    );
  });
}

const withSpacedQueries = (text: string): string =>
  text.replace(/@media(?:#\{.*?\}|[^{;])*/g, (query) => query.replace(/\b(and|or|not)\(/gi, "$1 ("));

/** Makes `left + right` a call. The operator that failed is the last of its kind outside brackets. */
function asColorOperation(written: string, operator: string): string {
  const depths = depthsIn(written);
  // A hyphen inside a name, or before a negative number, is no operator.
  const tokens = [...written.matchAll(/#[\da-f]+\b|[\d.]+[a-z%]*|\$?[a-z_][\w-]*|[-+*/%]\s*-?/gi)];
  const at = tokens.findLast(
    ({ 0: token, index }) => index && token[0] === operator && !depths[index],
  )?.index;
  return at ? `tyto-operate(${written.slice(0, at)}, "${operator}", (${written.slice(at + 1)}))` : written;
}

/** The sheet, rewritten so that Dart Sass gets past the refusal. It is unchanged if libsass would refuse too. */
export function asLibsassReads(text: string, refusal: Refusal): string {
  const { message, start, end } = refusal;
  const written = text.slice(start, end);
  const replaced = (replacement: string): string => text.slice(0, start) + replacement + text.slice(end);
  if (message.startsWith("compound selectors may no longer be extended")) return withSimpleExtends(text);
  if (message === "Expected whitespace.") return withSpacedQueries(text);
  if (
    /in calculations|Only \d+ arguments? allowed|are incompatible|Missing (math operator|argument\.)/.test(
      message,
    )
  )
    return withCalculationsAsText(text, refusal);
  const operator = /^Undefined operation ".+ ([-+*/%]) .+"/.exec(message)?.[1];
  const hasColor = /#[\da-f]{3}|(rgb|hsl)a?\(|"[a-z]+ | [a-z]+"/i.test(message);
  if (operator && hasColor) return replaced(asColorOperation(written, operator));
  if (message.endsWith("is not a string.") && written.startsWith("unquote("))
    return replaced(written.slice("unquote".length));
  // A class cannot start with a digit. Browsers pass over such a rule, so it gets a name that nothing has.
  if (message === "Expected identifier." && /^[.#]\d/.test(text.slice(start - 1, start + 1)))
    return replaced("tyto-invalid-");
  return text;
}
