import { readdirSync } from "node:fs";
import path from "node:path";
import { isDict, type Expression } from "../../../../formats/python";
import type { MethodDeclaration, ModelDeclaration, RouteDeclaration } from "../../../../server-mock/data";
import { digest } from "../../../base/files/cache";
import { readPrepared, storePrepared } from "../../../base/files/prepared";
import { textOf } from "../../../base/files/sources";
import type { Addon, Project } from "../../../base/project/addon";
import { fileIn, type AddonFile } from "../../../base/project/locate";
import { hasSketchedModels } from "../../../base/project/origin";
import type { Report } from "../../../base/diagnostics/diagnose";
import { literalOf, readField } from "./fields";
import type { PythonClass, PythonFunction } from "./module";
import { PythonProject, type Source } from "./package";
import { readSessionSteps } from "./session";

const KINDS = new Map<string, ModelDeclaration["kind"]>([
  ["Model", "model"],
  ["TransientModel", "transient"],
  ["AbstractModel", "abstract"],
  ["BaseModel", "abstract"],
]);

/** The strings in a value that may be one string, or a list. */
const texts = (value: unknown): string[] => [value].flat().filter((item) => typeof item === "string");

function readMethod(
  { parameters, decorators, location }: PythonFunction,
  literal: (expression: Expression) => unknown,
): MethodDeclaration {
  const argumentsOf = (name: string) =>
    decorators
      .filter((found) => found.name === name)
      .flatMap(({ args }) => args.flatMap((arg) => texts(literal(arg.type === "starred" ? arg.value : arg))));
  const onModel = decorators.some(({ name }) => name === "model" || name === "model_create_multi");
  return {
    parameters: parameters.slice(1),
    onModel,
    ...(decorators.some(({ name }) => name === "private") && { isPrivate: true }),
    depends: argumentsOf("depends"),
    onchange: argumentsOf("onchange"),
    location,
  };
}

/** The project's own classes that `owner` derives from, the farthest first, and then `owner` itself. */
function ancestry(
  python: PythonProject,
  source: Source,
  owner: PythonClass,
  seen = new Set<PythonClass>(),
): [PythonClass, Source][] {
  if (seen.has(owner)) return [];
  seen.add(owner);
  const parents = owner.bases.toReversed().flatMap((base) => {
    const found = python.findClass(source, base);
    return found ? ancestry(python, found[1], found[0], seen) : [];
  });
  return [...parents, [owner, source]];
}

function readModel(python: PythonProject, source: Source, owner: PythonClass): ModelDeclaration | undefined {
  const classes = ancestry(python, source, owner);
  const kind = classes.flatMap(([{ bases }]) => bases.flatMap((base) => KINDS.get(base) ?? [])).at(-1);
  const options = new Map<string, unknown>();
  const fields: NonNullable<ModelDeclaration["fields"]> = {};
  const methods: ModelDeclaration["methods"] = {};
  for (const [found, home] of classes) {
    const inline = (expression: Expression) => python.inline(expression, home, found);
    const literal = (expression: Expression) => literalOf(inline(expression));
    for (const assignment of found.assignments) {
      const field =
        assignment.name in Object.prototype ? undefined : readField(python, home, found, assignment);
      if (field) fields[assignment.name] = field;
      else if (assignment.name.startsWith("_")) options.set(assignment.name, literal(assignment.value));
    }
    for (const method of found.functions) {
      if (!(method.name in Object.prototype)) methods[method.name] = readMethod(method, literal);
      if (method.name === "session_info")
        methods.session_info.steps = readSessionSteps(method.statements(), inline, home.locate);
    }
  }
  const text = (key: string): string | undefined => texts(options.get(key))[0];
  const parents = texts(options.get("_inherit"));
  const name = text("_name") ?? parents[0];
  if (!name || (!kind && !Object.keys(fields).length && !parents.length)) return undefined;
  const isExtension = parents.includes(name);
  const inherits = options.get("_inherits");
  const constraints = options.get("_sql_constraints");
  return {
    name,
    kind,
    isExtension,
    fields,
    methods,
    addon: source.addon.name,
    location: owner.location,
    inherit: parents.filter((parent) => parent !== name),
    inherits: isDict(inherits) ? (inherits as Record<string, string>) : undefined,
    description: text("_description"),
    order: text("_order"),
    recName: text("_rec_name"),
    recNamesSearch: options.get("_rec_names_search") ? texts(options.get("_rec_names_search")) : undefined,
    parentName: text("_parent_name"),
    parentStore: options.get("_parent_store") ? true : undefined,
    sqlConstraints: Array.isArray(constraints)
      ? (constraints.map(texts).filter((parts) => parts.length === 3) as [string, string, string][])
      : undefined,
  };
}

function readRoutes(python: PythonProject, source: Source, method: PythonFunction): RouteDeclaration[] {
  const route = method.decorators.find(({ name }) => name === "route");
  if (!route) return [];
  const literal = (expression?: Expression) =>
    texts(expression && literalOf(python.inline(expression, source)));
  const keyword = (wanted: string) => literal(route.keywords.find(({ name }) => name === wanted)?.value);
  const returned = method.returned();
  const renders =
    returned?.type === "call" && returned.callee.type === "attribute" && returned.callee.name === "render";
  return [...literal(route.args[0]), ...keyword("route")].map((path) => ({
    path,
    addon: source.addon.name,
    auth: keyword("auth")[0] ?? "user",
    parameters: method.parameters.slice(1),
    template: renders ? literal(returned.args[0])[0] : undefined,
    location: method.location,
  }));
}

export interface Declarations {
  models: ModelDeclaration[];
  routes: RouteDeclaration[];
}

function declaredIn(python: PythonProject, sources: Source[]): Declarations {
  const classes = sources.flatMap((source) => source.classes.map((owner) => ({ source, owner })));
  return {
    models: classes.flatMap(({ source, owner }) => readModel(python, source, owner) ?? []),
    routes: classes.flatMap(({ source, owner }) =>
      owner.functions.flatMap((method) => readRoutes(python, source, method)),
    ),
  };
}

function pythonFilesIn(addon: Addon, folder: string): AddonFile[] {
  return readdirSync(path.join(addon.directory, folder), { withFileTypes: true }).flatMap((entry) => {
    const relative = path.posix.join(folder, entry.name);
    if (entry.isDirectory()) return relative === "static" ? [] : pythonFilesIn(addon, relative);
    return relative.endsWith(".py") ? [fileIn(addon, relative)] : [];
  });
}

/** What a sketched addon declares follows from its own Python alone. */
function keyOf(addon: Addon): string {
  const files = pythonFilesIn(addon, "");
  return digest("declarations", ...files.flatMap((source) => [source.file, textOf(source)]));
}

/** For the package's build. */
export function prepareDeclarations(addon: Addon, report: Report): void {
  const python = new PythonProject({ addons: [addon], absent: [] }, report, [addon]);
  storePrepared(keyOf(addon), declaredIn(python, python.sources));
}

export function readDeclarations(project: Project, report: Report): Declarations {
  const prepared = new Map(
    project.addons
      .filter((addon) => hasSketchedModels(addon))
      .map((addon) => [addon, readPrepared(() => keyOf(addon)) as Declarations | undefined]),
  );
  const unread = project.addons.filter((addon) => !prepared.get(addon));
  const python = new PythonProject(project, report, unread);
  // Following a name may load a file that Odoo would not import by itself, and what that declares does not count.
  const imported = [...python.sources];
  const sourcesOf = (addon: Addon): Source[] => imported.filter((source) => source.addon === addon);
  const parts = project.addons.map((addon) => prepared.get(addon) ?? declaredIn(python, sourcesOf(addon)));
  return { models: parts.flatMap(({ models }) => models), routes: parts.flatMap(({ routes }) => routes) };
}
