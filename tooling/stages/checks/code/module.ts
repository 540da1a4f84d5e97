import path from "node:path";
import type { AnyNode, ImportDeclaration, Program } from "acorn";
import type { Location } from "../../../../formats/diagnostic";
import { fileAt } from "../../../base/project/locate";
import type { Plan } from "../../bundler/plan";
import type { SourceFile } from "../../../base/files/per_file";
import { analyseScript, positionOf, stringOf } from "../../scripts/analyse";
import { boundNames } from "../../scripts/exports";
import { resolveModule } from "../../scripts/resolve";

export interface ImportedName {
  specifier: string;
  /** `default`, `*`, or the exported name. */
  name: string;
  node: AnyNode;
}

/** An expression or declaration, with the module whose names it reads. */
export interface Placed {
  node: AnyNode;
  module: Module;
}

export const nameOfKey = (key: AnyNode): string | undefined =>
  key.type === "Identifier" ? key.name : stringOf(key);

function importedName(part: ImportDeclaration["specifiers"][number]): string {
  if (part.type === "ImportSpecifier") return nameOfKey(part.imported)!;
  return part.type === "ImportDefaultSpecifier" ? "default" : "*";
}

/** A script's top-level names: what it imports, declares and exports. */
export class Module {
  readonly tree?: Program;
  readonly imports = new Map<string, ImportedName>();
  private readonly declared = new Map<string, AnyNode>();
  private readonly exported = new Map<string, AnyNode | ImportedName>();
  private readonly starSources: string[] = [];

  constructor(
    readonly source: SourceFile,
    private readonly modules: Modules,
  ) {
    this.tree = analyseScript(source).tree;
    for (const node of this.tree?.body ?? []) this.read(node);
  }

  private read(node: AnyNode): void {
    const specifier = ("source" in node && stringOf(node.source)) || "";
    if (node.type === "ImportDeclaration") {
      for (const part of node.specifiers)
        this.imports.set(part.local.name, { specifier, name: importedName(part), node: part });
    } else if (node.type === "ExportAllDeclaration") {
      if (node.exported) this.exported.set(nameOfKey(node.exported)!, node);
      else this.starSources.push(specifier);
    } else if (node.type === "ExportDefaultDeclaration") {
      this.declare(node.declaration);
      this.exported.set("default", node.declaration);
    } else if (node.type === "ExportNamedDeclaration") {
      for (const name of node.declaration ? this.declare(node.declaration) : [])
        this.exported.set(name, this.declared.get(name) ?? node);
      for (const { local, exported } of node.specifiers) {
        this.exported.set(
          nameOfKey(exported)!,
          specifier ? { specifier, name: nameOfKey(local)!, node: local } : local,
        );
      }
    } else {
      this.declare(node);
    }
  }

  private declare(node: AnyNode): string[] {
    if ((node.type === "ClassDeclaration" || node.type === "FunctionDeclaration") && node.id) {
      this.declared.set(node.id.name, node);
      return [node.id.name];
    }
    if (node.type !== "VariableDeclaration") return [];
    return node.declarations.flatMap(({ id, init }) => {
      if (id.type === "Identifier" && init) this.declared.set(id.name, init);
      // `const { Component } = owl` is an import by other means.
      if (init?.type === "Identifier" && init.name === "owl") {
        for (const name of boundNames(id)) this.imports.set(name, { specifier: "@odoo/owl", name, node: id });
      }
      return boundNames(id);
    });
  }

  locate(node: AnyNode): Location {
    return { file: this.source.file, ...positionOf(node) };
  }

  imported(specifier: string): Module | undefined {
    return this.modules.resolve(specifier, this.source.path);
  }

  /** Undefined when they cannot all be known. */
  exportNames(seen = new Set<Module>()): string[] | undefined {
    if (seen.has(this)) return [];
    if (!this.tree || analyseScript(this.source).kind !== "module") return undefined;
    const others = this.starSources.map((specifier) => this.imported(specifier)?.exportNames(seen.add(this)));
    return others.includes(undefined) ? undefined : [...this.exported.keys(), ...(others.flat() as string[])];
  }

  /** `specifier:name` for a name that was imported, however it is called here. */
  originOf(node: AnyNode): string | undefined {
    if (node.type === "MemberExpression" && node.object.type === "Identifier") {
      const owner = this.imports.get(node.object.name);
      const member = nameOfKey(node.property);
      if (owner?.name === "*") return `${owner.specifier}:${member}`;
      return node.object.name === "owl" ? `@odoo/owl:${member}` : undefined;
    }
    const found = node.type === "Identifier" ? this.imports.get(node.name) : undefined;
    return found && `${found.specifier}:${found.name}`;
  }

  /** What a top-level name stands for, followed through imports. Any other node stands for itself. */
  follow(node: AnyNode, depth = 0): Placed | undefined {
    if (node.type !== "Identifier") return { node, module: this };
    const target = this.declared.get(node.name) ?? this.imports.get(node.name);
    return target && this.followTarget(target, depth + 1);
  }

  private followTarget(target: AnyNode | ImportedName, depth: number): Placed | undefined {
    if (depth > 20) return undefined;
    return "specifier" in target
      ? this.imported(target.specifier)?.followExport(target.name, depth + 1)
      : this.follow(target, depth);
  }

  private followExport(name: string, depth: number): Placed | undefined {
    const target = this.exported.get(name);
    if (target) return this.followTarget(target, depth);
    return this.starSources
      .map((specifier) => this.followTarget({ specifier, name, node: this.tree! }, depth))
      .find(Boolean);
  }
}

/** Reads each script once, and only when something leads to it. */
export class Modules {
  private readonly byPath = new Map<string, Module>();

  constructor(readonly plan: Plan) {}

  of(source: SourceFile): Module {
    if (!this.byPath.has(source.path)) this.byPath.set(source.path, new Module(source, this));
    return this.byPath.get(source.path)!;
  }

  resolve(specifier: string, importer: string): Module | undefined {
    const { project, modules } = this.plan;
    // Such an alias stands for the default export, so its names are not the file's.
    if (modules.aliases.get(specifier)?.isDefault) return undefined;
    const target = resolveModule(project, modules, specifier, path.dirname(importer));
    return target.kind === "file"
      ? this.of(fileAt(project, target.path) ?? { path: target.path, file: target.path })
      : undefined;
  }
}
