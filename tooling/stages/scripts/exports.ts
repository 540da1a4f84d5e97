import type { AnyNode, Program } from "acorn";

/** The variables that a declaration's pattern names. */
export function boundNames(pattern: AnyNode | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => boundNames(part.type === "Property" ? part.value : part));
    case "ArrayPattern":
      return pattern.elements.flatMap(boundNames);
    case "AssignmentPattern":
      return boundNames(pattern.left);
    case "RestElement":
      return boundNames(pattern.argument);
    default:
      return [];
  }
}

function exportsDefault(node: AnyNode): boolean {
  if (node.type !== "ExportNamedDeclaration") return node.type === "ExportDefaultDeclaration";
  return node.specifiers.some(
    ({ exported }) => exported.type === "Identifier" && exported.name === "default",
  );
}

/** What takes the place of one statement. It only adds at the end, so that every line and column holds. */
function rewritten(node: AnyNode, written: string): string {
  // Odoo's modules keep their default export under this symbol, and code that uses `require` reads it there.
  if (exportsDefault(node)) return `${written};exports[Symbol.for("default")] = exports.default;`;
  const declaration = node.type === "ExportNamedDeclaration" ? node.declaration : undefined;
  if (declaration?.type !== "VariableDeclaration" || declaration.declarations.length < 2) return written;
  // The transpiler takes only the first variable of `export const a = 1, b = 2`, and breaks the others.
  const names = declaration.declarations.flatMap(({ id }) => boundNames(id));
  return `${written.replace("export", "      ")};export { ${names.join(", ")} };`;
}

/** A module's text, with its exports in a form that the transpiler turns into what Odoo's loader would give. */
export function withPlainExports(text: string, { body }: Program): string {
  let result = "";
  let end = 0;
  for (const node of body) {
    result += text.slice(end, node.start) + rewritten(node, text.slice(node.start, node.end));
    end = node.end;
  }
  return result + text.slice(end);
}
