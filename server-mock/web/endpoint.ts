import type { Values } from "../data";
import type { Env } from "../orm/recordset/env";

/** No uid means nobody is logged in. */
export interface Session {
  uid?: number;
}

export interface Visit {
  env: Env;
  request: Request;
  session: Session;
}

export interface Endpoint {
  /** Answers without a login. */
  isPublic?: boolean;
  run(params: Values, visit: Visit): unknown;
}

/** By path, written as in Python. */
export type Endpoints = Record<string, Endpoint>;

const patterns = new Map<string, RegExp>();

/** The values of the path's `<name>`, `<int:name>` and `<path:name>` parts, if it matches. */
export function matchPath(pattern: string, path: string): Values | undefined {
  if (!pattern.includes("<")) return pattern.replace(/\/$/, "") === path.replace(/\/$/, "") ? {} : undefined;
  const parts = [...pattern.matchAll(/<(?:([^<>]*):)?(\w+)>/g)];
  if (!patterns.has(pattern)) {
    const toSource = (part: string) =>
      !part.startsWith("<")
        ? part.replace(/\W/g, "\\$&")
        : part.startsWith("<int:")
          ? "(\\d+)"
          : part.startsWith("<path:")
            ? "(.+)"
            : "([^/]+)";
    patterns.set(
      pattern,
      new RegExp(
        `^${pattern
          .split(/(<[^<>]*>)/)
          .map(toSource)
          .join("")}/?$`,
      ),
    );
  }
  const found = patterns.get(pattern)?.exec(path);
  return found
    ? Object.fromEntries(
        parts.map(([, kind, name], index) => [
          name,
          kind === "int" ? Number(found[index + 1]) : found[index + 1],
        ]),
      )
    : undefined;
}

export function findRoute<T>(routes: Iterable<[string, T]>, path: string): { route: T; values: Values }[] {
  return [...routes].flatMap(([pattern, route]) => {
    const values = matchPath(pattern, path);
    return values ? { route, values } : [];
  });
}
