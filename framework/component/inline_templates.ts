/** The sources given to `xml`, which every app can use. */
export const inlineTemplates = new Map<string, string>();

/** Defines a template in place, and gives its name. */
export function xml(strings: { raw: readonly string[] }, ...values: unknown[]): string {
  const name = `__template__${xml.nextId++}`;
  inlineTemplates.set(name, String.raw(strings, ...values));
  return name;
}
xml.nextId = 1;
