export type Attributes = Record<string, unknown>;

export function setAttribute(el: Element, name: string, value: unknown): void {
  if (value === false || value === undefined || value === null) el.removeAttribute(name);
  else el.setAttribute(name, value === true ? "" : (value as string));
}

/** The classes that a string or a `{ name: condition }` object asks for, as one string. */
export function classNames(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === undefined || value === null || value === false) return "";
  if (typeof value !== "object" || value instanceof String) return String(value);
  let names = "";
  for (const name in value) {
    if ((value as Attributes)[name]) names = names ? `${names} ${name}` : name;
  }
  return names;
}

const words = (names: string): string[] => names.match(/\S+/g) ?? [];

/** Changes only the classes that differ, so `fixed` ones and those added by other code stay. */
export function updateClasses(el: Element, names: string, oldNames: string, fixed: string): void {
  const wanted = words(names);
  if (wanted.length && !el.hasAttribute("class")) {
    // A fresh element, as in every new row: one write, and no class list to create.
    el.setAttribute("class", wanted.filter((name, index) => wanted.indexOf(name) === index).join(" "));
    return;
  }
  const previous = words(oldNames);
  for (const name of previous) {
    if (!wanted.includes(name) && !words(fixed).includes(name)) el.classList.remove(name);
  }
  for (const name of wanted) if (!previous.includes(name)) el.classList.add(name);
}

/** A copy of what `t-att` was given, a `[name, value]` pair or an object, as it is now. */
export function toAttributes(value: unknown): Attributes {
  const attributes: Attributes = Array.isArray(value) ? { [value[0]]: value[1] } : { ...(value as object) };
  if ("class" in attributes) attributes.class = classNames(attributes.class);
  return attributes;
}

export function updateAttributes(el: Element, next: Attributes, old: Attributes, fixedClasses: string): void {
  for (const name in { ...old, ...next }) {
    if (next[name] === old[name]) continue;
    if (name === "class") updateClasses(el, classNames(next.class), classNames(old.class), fixedClasses);
    else setAttribute(el, name, next[name]);
  }
}
