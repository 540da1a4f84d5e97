import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

/** The names that a TypeScript file exports, those of types included. */
export function exportNames(file) {
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest);
  const names = source.statements.flatMap((statement) => {
    if (ts.isExportDeclaration(statement)) {
      if (statement.exportClause) return statement.exportClause.elements.map(({ name }) => name.text);
      return exportNames(path.resolve(path.dirname(file), `${statement.moduleSpecifier.text}.ts`));
    }
    if (!statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
    const declared = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
    return declared.flatMap(({ name }) => name.elements?.map((element) => element.name.text) ?? name.text);
  });
  return [...new Set(names)].sort();
}
