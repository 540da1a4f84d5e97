import type { AnyNode, Program } from "acorn";
import { simple as walk } from "acorn-walk";
import type { Position } from "../../../formats/diagnostic";
import { perFile } from "../../base/files/per_file";
import { textOf } from "../../base/files/sources";
import { boundNames } from "./exports";
import { isTypeScript, parseScript } from "./parse";

export interface Import extends Position {
  specifier: string;
  /** Asked of `odoo.define` or `odoo.loader` while the page runs, so it must be offered by name. */
  byName: boolean;
  /** The script only asks whether the module exists, so its absence is no mistake. */
  isOptional?: boolean;
}

export interface Script {
  /** A `plain` script runs in the global scope; a `broken` one does not parse. */
  kind: "module" | "plain" | "broken";
  tree?: Program;
  imports: Import[];
  /** From the `@odoo-module` header. It stands for the default export, unless the header has any `default=`. */
  alias?: { name: string; isDefault: boolean };
  /** Names given to `odoo.define`. */
  defines: string[];
  /** A plain script's top-level declarations. */
  globals: string[];
}

const HEADER = /^\s*(?:\/\*[\s*]*|\/\/\s*)@odoo-module\b([^\n]*)/m;
const MODULE_SYNTAX = /(^|[;}])\s*(import\s*[\w{*"']|export\s*[\w{*])|\bodoo\.(define|loader)\b/m;

const LOOK_UPS = /^odoo\.loader\.(modules\.has|factories\.(has|get))$/;

/** Past this, a file with no sign of modules is a vendored library, and is not worth parsing. */
const LIBRARY_SIZE = 200_000;

export function positionOf(node: AnyNode): Position {
  return { line: node.loc?.start.line ?? 1, column: (node.loc?.start.column ?? 0) + 1 };
}

export function stringOf(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === "TemplateLiteral" && !node.expressions.length)
    return node.quasis[0].value.cooked ?? undefined;
  return node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}

/** `a.b.c` as written, for a chain of plain names. */
export function dottedName(node: AnyNode): string | undefined {
  if (node.type === "ThisExpression") return "this";
  if (node.type !== "MemberExpression") return node.type === "Identifier" ? node.name : undefined;
  const owner = dottedName(node.object);
  return owner && !node.computed && node.property.type === "Identifier"
    ? `${owner}.${node.property.name}`
    : undefined;
}

function declaredNames({ body }: Program): string[] {
  return body.flatMap((node) => {
    if (node.type === "VariableDeclaration") return node.declarations.flatMap(({ id }) => boundNames(id));
    return node.type === "FunctionDeclaration" || node.type === "ClassDeclaration" ? [node.id.name] : [];
  });
}

function findImports(tree: Program): Pick<Script, "imports" | "defines"> & { required: Import[] } {
  const found = { imports: [] as Import[], required: [] as Import[], defines: [] as string[] };
  const note = (
    list: Import[],
    node: AnyNode | null | undefined,
    byName: boolean,
    isOptional = false,
  ): void => {
    const specifier = stringOf(node);
    if (node && specifier) list.push({ specifier, byName, isOptional, ...positionOf(node) });
  };
  for (const node of tree.body) if ("source" in node) note(found.imports, node.source, false);
  walk(tree, {
    CallExpression({ callee, arguments: [first, second] }) {
      const name = dottedName(callee);
      if (name === "require") note(found.required, first, false);
      if (name === "odoo.loader.modules.get") note(found.imports, first, true);
      if (LOOK_UPS.test(name ?? "")) note(found.imports, first, true, true);
      if (name !== "odoo.define" && name !== "odoo.loader.define") return;
      found.defines.push(stringOf(first) ?? "");
      if (second?.type === "ArrayExpression")
        for (const item of second.elements) note(found.imports, item, true);
    },
  });
  return found;
}

export const analyseScript = perFile((source, report): Script => {
  const text = textOf(source, report);
  const header = HEADER.exec(text.slice(0, 4000))?.[1];
  const nothing = { imports: [], defines: [], globals: [] };
  if (header === undefined && text.length > LIBRARY_SIZE && !MODULE_SYNTAX.test(text)) {
    return { kind: "plain", ...nothing };
  }
  const tree = parseScript(source, text, report);
  if (!tree) return { kind: "broken", ...nothing };
  const { imports, required, defines } = findImports(tree);
  const hasHeader = header !== undefined && !/\bignore\b/.test(header);
  const hasModuleSyntax = tree.body.some(({ type }) => /^(Import|Export|Return)/.test(type));
  // Odoo 18 makes a module of every file under `static/src`, so a small one may just call `require("@web/…")`.
  const requiresAddonModule =
    !defines.length &&
    /\/static\/src\//.test(source.file) &&
    text.length < LIBRARY_SIZE / 10 &&
    required.some(({ specifier }) => /^@\w+\//.test(specifier));
  const isModule = isTypeScript(source.file) || hasHeader || hasModuleSyntax || requiresAddonModule;
  // In any other plain script, `require` is a library's way of looking for Node.
  if (isModule || defines.length)
    imports.push(...required.map((found) => ({ ...found, byName: defines.length > 0 })));
  const alias = /\balias=([^\s*]+)/.exec(header ?? "")?.[1];
  return {
    kind: isModule ? "module" : "plain",
    tree,
    imports,
    defines,
    alias: alias ? { name: alias, isDefault: !/\bdefault=\w/.test(header ?? "") } : undefined,
    globals: isModule ? [] : declaredNames(tree),
  };
});
