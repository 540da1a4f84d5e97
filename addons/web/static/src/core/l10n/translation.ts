import { htmlEscape, markup } from "@odoo/owl";
import { isObject } from "../utils/objects";
import { sprintf } from "../utils/strings";

export { _t as _lt };

export const translatedTerms: Record<string, string> = Object.create(null);
export const translationIsReady = Promise.resolve(true);

for (const { messages } of Object.values(odoo.__translations__?.modules ?? {})) {
  for (const { id, string } of messages) translatedTerms[id] = string;
}

export function translate(term: string): string {
  return translatedTerms[term] || term;
}

const Markup = markup("").constructor;

/** Translates a term and fills in its `%s` or `%(name)s`. With a `markup()` value, the result is markup. */
export function _t(term: string, ...values: unknown[]): string {
  const text = translate(term);
  const named = values.length === 1 && isObject(values[0]) ? values[0] : undefined;
  if (!Object.values(named ?? values).some((value) => value instanceof Markup))
    return sprintf(text, ...values);
  const safe = named
    ? [Object.fromEntries(Object.entries(named).map(([name, value]) => [name, htmlEscape(value)]))]
    : values.map((value) => htmlEscape(value));
  return markup(sprintf(String(htmlEscape(text)), ...safe)) as unknown as string;
}
