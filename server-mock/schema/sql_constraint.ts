import { evaluateCondition, freeNames, isBuiltin, tryPython } from "../../formats/python";
import type { Values } from "../data";
import { commaList } from "../narrow";

export type SqlConstraint = { message: string; columns: string[] } & (
  { kind: "unique" } | { kind: "check"; holds(row: Values): boolean }
);

const WORDS = new Map(
  Object.entries({
    "=": "==",
    null: "None",
    true: "True",
    false: "False",
    length: "len",
    char_length: "len",
  }),
);

function toPython(sql: string): string {
  return sql
    .replace(/(\w+)\s+between\s+(\S+)\s+and\s+([\w.-]+)/gi, "($2 <= $1 <= $3)")
    .replace(/'[^']*'|[<>!]=|=|\w+|"/g, (token) => {
      if (token.startsWith("'")) return token;
      return token === '"' ? "" : (WORDS.get(token.toLowerCase()) ?? token.toLowerCase());
    });
}

/** Undefined for SQL beyond a `unique` of columns or a `check` of plain comparisons. */
export function parseSqlConstraint(definition: string, message: string): SqlConstraint | undefined {
  const [, kind, body] = /^\s*(unique|check)\s*\((.*)\)\s*$/is.exec(definition) ?? [];
  if (!kind) return undefined;
  if (kind.toLowerCase() === "unique")
    return { kind: "unique", message, columns: commaList(body.replaceAll('"', "")) };
  const condition = toPython(body);
  const columns = tryPython(() => freeNames(condition).filter((name) => name === "date" || !isBuiltin(name)));
  if (!columns) return undefined;
  // A comparison with NULL is unknown, and SQL lets the unknown pass.
  const compared = columns.filter((column) => !new RegExp(`\\b${column}\\s+is\\b`).test(condition));
  const holds = (row: Values) => {
    const scope = Object.fromEntries(columns.map((column) => [column, row[column] ?? null]));
    return (
      compared.some((column) => scope[column] === null) ||
      tryPython(() => evaluateCondition(condition, scope)) !== false
    );
  };
  return { kind: "check", message, columns, holds };
}
