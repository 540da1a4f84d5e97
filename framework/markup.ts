/** A string that is trusted to be HTML. */
export class Markup extends String {}

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "'": "&#x27;",
  '"': "&quot;",
  "`": "&#x60;",
};

/** Turns any value into HTML that shows it as text. Markup is left as it is. */
export function htmlEscape(value: unknown): Markup {
  if (value instanceof Markup) return value;
  return new Markup(value === undefined ? "" : String(value).replace(/[&<>'"`]/g, (char) => ESCAPES[char]));
}

/** Marks a string as trusted HTML. As a tag, it escapes what is interpolated. */
export function markup(html: string | Markup | TemplateStringsArray, ...values: unknown[]): Markup {
  if (!Array.isArray(html)) return new Markup(html);
  return new Markup(html.reduce((all, part, index) => `${all}${htmlEscape(values[index - 1])}${part}`));
}
