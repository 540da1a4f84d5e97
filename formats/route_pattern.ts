/** Paths as Odoo's controllers write them: `/shop/<int:id>`, `/files/<path:rest>`. Tests may also use `*` for any text. */

const VARIABLE = /<(?:([^<>]*):)?(\w+)>/g;

const regExps = new Map<string, RegExp>();

function sourceOf(part: string): string {
  if (part === "*") return ".*";
  if (!part.startsWith("<")) return part.replace(/\W/g, "\\$&");
  if (part.startsWith("<int:")) return "(\\d+)";
  return part.startsWith("<path:") ? "(.+)" : "([^/]+)";
}

function regExpOf(pattern: string): RegExp {
  let regExp = regExps.get(pattern);
  if (!regExp) {
    const parts = pattern.replace(/\/$/, "").split(/(<[^<>]*>|\*)/);
    regExp = new RegExp(`^${parts.map(sourceOf).join("")}/?$`);
    regExps.set(pattern, regExp);
  }
  return regExp;
}

/** The values of the pattern's variables, if the path matches. A final slash makes no difference. */
export function matchPath(pattern: string, path: string): Record<string, string | number> | undefined {
  const found = regExpOf(pattern).exec(path);
  if (!found) return undefined;
  const values = [...pattern.matchAll(VARIABLE)].map(([, kind, name], index) => {
    const text = found[index + 1];
    return [name, kind === "int" ? Number(text) : text] as const;
  });
  return Object.fromEntries(values);
}

/** Every route whose pattern matches, in their order. */
export function findRoute<Route>(
  routes: [pattern: string, route: Route][],
  path: string,
): { route: Route; values: Record<string, string | number> }[] {
  return routes.flatMap(([pattern, route]) => {
    const values = matchPath(pattern, path);
    return values ? { route, values } : [];
  });
}
