import path from "node:path";
import { childrenOf, type Expression } from "../../../../formats/python";
import type { Addon, Project } from "../../../base/project/addon";
import { diagnose, type Report } from "../../../base/diagnostics/diagnose";
import { perFile } from "../../../base/files/per_file";
import { readText } from "../../../base/files/read_text";
import { isFile } from "../../../base/files/sources";
import { toPosix } from "../../../paths";
import { parseModule, type Import, type PythonClass, type PythonModule } from "./module";

export interface Source extends PythonModule {
  addon: Addon;
  folder: string;
}

/** An install after an edit parses only the file that changed. */
const moduleOf = perFile((source, report) =>
  parseModule(readText(source.path, source.file, report) ?? "", source.file),
);

const MAX_INLINED_NODES = 20_000;
const sizeOf = (node: Expression): number =>
  childrenOf(node).reduce((total, child) => total + sizeOf(child), 1);

function namesBoundBy(node: Expression): string[] {
  if (node.type === "lambda") return node.parameters;
  return node.type === "comprehension" ? node.clauses.flatMap((clause) => clause.targets) : [];
}

/** The Python that Odoo would import, in its order, found by following `__init__.py`. */
export class PythonProject {
  readonly sources: Source[] = [];
  private readonly byPath = new Map<string, Source>();

  constructor(
    private readonly project: Project,
    private readonly report: Report,
    /** Of any other addon, a file is read only when one of these takes a name from it. */
    addons: Addon[],
  ) {
    for (const addon of addons) this.load(addon, addon.directory);
  }

  /** What a module-level name stands for, through imports, with the module that defines it. */
  private lookUp<T>(
    source: Source,
    name: string,
    find: (source: Source, name: string) => T | undefined,
    depth = 0,
  ): [T, Source] | undefined {
    const own = find(source, name);
    if (own) return [own, source];
    if (depth > 8) return undefined;
    for (const imported of source.imports) {
      const original = imported.names.get(name) ?? (imported.names.has("*") && name);
      const target = original && this.resolve(source, imported);
      const found = original && target && this.lookUp(target, original, find, depth + 1);
      if (found) return found;
    }
    return undefined;
  }

  findClass(source: Source, name: string): [PythonClass, Source] | undefined {
    return this.lookUp(source, name, (module, wanted) =>
      module.classes.findLast((found) => found.name === wanted),
    );
  }

  /**
   * Puts constants, and functions that only return something, in the place of their names, so that the result can
   * be evaluated by itself. Given `STATES = [("a", "A")]`, `lambda self: STATES` becomes `lambda self: [("a", "A")]`.
   * A function becomes a lambda, and `self.method()` a call of that. Any other name stays as it is.
   */
  inline(root: Expression, home: Source, owner?: PythonClass): Expression {
    let budget = MAX_INLINED_NODES;
    const definition = (
      scope: Pick<PythonClass, "assignments" | "functions">,
      name: string,
    ): Expression | undefined => {
      const declared = scope.functions.findLast((found) => found.name === name);
      const body = declared?.returned();
      if (declared && body)
        return { type: "lambda", defaults: [], parameters: declared.parameters, body, start: 0 };
      return scope.assignments.findLast((found) => found.name === name)?.value;
    };
    // `active` has the names not to replace: those being expanded, and the parameters in scope.
    const visit = (value: unknown, source: Source, active: string[]): unknown => {
      if (Array.isArray(value)) return value.map((item) => visit(item, source, active));
      if (typeof value !== "object" || !value) return value;
      const node = value as Expression;
      const expand = (name: string, found: Expression, from: Source): unknown => {
        if (active.includes(name) || active.length > 20) return node;
        budget -= sizeOf(found);
        return budget < 0 ? node : visit(found, from, [...active, name]);
      };
      if (node.type === "name") {
        const member = owner && source === home ? definition(owner, node.name) : undefined;
        const [found, from = source] =
          member && member.type !== "call" ? [member] : (this.lookUp(source, node.name, definition) ?? []);
        return found ? expand(node.name, found, from) : node;
      }
      if (
        node.type === "call" &&
        node.callee.type === "attribute" &&
        node.callee.object.type === "name" &&
        node.callee.object.name === "self"
      ) {
        const method = owner && definition(owner, node.callee.name);
        if (method)
          return expand(
            node.callee.name,
            { ...node, callee: method, args: [node.callee.object, ...node.args] },
            source,
          );
      }
      const bound = namesBoundBy(node);
      return Object.fromEntries(
        Object.entries(node).map(([key, item]) => [key, visit(item, source, [...active, ...bound])]),
      );
    };
    return visit(root, home, []) as Expression;
  }

  private resolve(source: Source, { level, path: parts }: Import, name?: string): Source | undefined {
    const steps = name ? [...parts, name] : parts;
    if (level) return this.load(source.addon, path.join(source.folder, "../".repeat(level - 1), ...steps));
    const addon =
      steps[0] === "odoo" &&
      steps[1] === "addons" &&
      this.project.addons.find((other) => other.name === steps[2]);
    return addon ? this.load(addon, path.join(addon.directory, ...steps.slice(3))) : undefined;
  }

  private load(addon: Addon, stem: string): Source | undefined {
    const found = [path.join(stem, "__init__.py"), `${stem}.py`].find(isFile);
    const relative = found && toPosix(path.relative(addon.directory, found));
    if (!found || !relative || relative.startsWith("..")) return undefined;
    if (this.byPath.has(found)) return this.byPath.get(found);
    const file = `${addon.name}/${relative}`;
    const source = { ...moduleOf({ path: found, file }, this.report), addon, folder: path.dirname(found) };
    this.byPath.set(found, source);
    if (source.mistake) this.report(diagnose("python_syntax", source.mistake));
    for (const imported of source.imports.filter(({ level }) => level > 0)) {
      this.resolve(source, imported);
      for (const name of imported.names.values()) this.resolve(source, imported, name);
    }
    this.sources.push(source);
    return source;
  }
}
