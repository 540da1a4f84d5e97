import path from "node:path";
import type { Compiler, RuleSetRule } from "webpack";
import type { Project } from "../../base/project/addon";
import { fileAt } from "../../base/project/locate";
import { hasTytoClient } from "../../base/project/origin";
import { dependencyFolders, inDependency, inPackage, isInside } from "../../paths";
import { resolveModule } from "../scripts/resolve";
import { failingModule, transformScript } from "../scripts/transform";
import { stripTypes } from "../scripts/typescript";
import { askCore } from "./core";
import { requestFor, resolveFileRequests } from "./file_requests";
import { entryModule, type ModulesInput } from "./entry";
import { generatedModule, isGenerated, readGeneratedModules } from "./generated";

const NAME = "TytoModules";
const DELEGATE_LOADER = inPackage("tooling", "stages", "bundler", "delegate_loader.cjs");

const isInDependency = (file: string): boolean =>
  path
    .relative(isInside(inPackage(), file) ? inPackage() : path.parse(file).root, file)
    .split(path.sep)
    .includes("node_modules");

/** Whether the file is in an addon whose client code is its author's, and so expects Odoo's loader. */
function isAuthored(project: Project, file: string): boolean {
  const source = fileAt(project, file);
  return source !== undefined && !hasTytoClient(source.addon);
}

/** A module that stands for one that Odoo knows only by a name. `value` is the code that gives it. */
const importedAs = (name: string, value: string): string =>
  generatedModule(`module.exports = odoo.loader.modules.forImport(${JSON.stringify(name)}, ${value});`);

/** The Python grammar brings rules for colouring code in an editor. The client only parses, so they are left out. */
const NO_HIGHLIGHTING = `const none = () => null;
exports.styleTags = () => none;
exports.tags = new Proxy({}, { get: () => none });`;

const isPythonHighlighting = (request: string, issuer: string): boolean =>
  request === "@lezer/highlight" && isInside(inDependency("@lezer/python"), issuer);

/** Teaches webpack what addons mean by their imports. `current` is asked again for each compilation. */
export class ModulesPlugin {
  constructor(private readonly current: () => ModulesInput) {}

  private rules(): RuleSetRule[] {
    const sourceAt = (file: string) => fileAt(this.current().plan.project, file);
    const isOwn = (file: string): boolean => isAuthored(this.current().plan.project, file);
    const transform = (file: string, bytes: Buffer) => transformScript(sourceAt(file)!, bytes);
    return [
      {
        test: /\.ts$/,
        type: "javascript/auto",
        loader: DELEGATE_LOADER,
        options: { transform: stripTypes },
      },
      {
        test: /\.(m?js|ts)$/,
        include: isOwn,
        enforce: "pre",
        loader: DELEGATE_LOADER,
        options: { transform },
      },
      {
        test: /\.m?js$/,
        include: isOwn,
        type: "javascript/dynamic",
        parser: { amd: false, import: false, node: false, worker: false, url: false },
      },
    ];
  }

  apply(compiler: Compiler): void {
    const { options } = compiler;
    options.entry = async () => ({ loader: { import: [entryModule(this.current())] } });
    options.module.rules.push(...this.rules());
    readGeneratedModules(compiler);
    options.module.parser.javascript = {
      ...options.module.parser.javascript,
      exportsPresence: false,
      exprContextCritical: false,
      unknownContextCritical: false,
    };
    options.resolve.modules = ["node_modules", ...dependencyFolders];
    options.output.strictModuleErrorHandling = true;
    compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
      resolveFileRequests(factory, NAME);
      // A module that the core has is asked of it in the page, and is not compiled.
      factory.hooks.factorize.tap(NAME, ({ request }) => {
        const id = this.current().core?.ids.get(request.replaceAll("\0#", "#"));
        return id ? new compiler.webpack.ExternalModule(askCore(id), "var", id) : undefined;
      });
      // An import is resolved as Odoo would. The entry, paths, generated modules and npm's own imports are left to webpack.
      factory.hooks.beforeResolve.tap(NAME, (data) => {
        const { request, contextInfo } = data;
        const { project, modules } = this.current().plan;
        if (isPythonHighlighting(request, contextInfo.issuer)) {
          data.request = generatedModule(NO_HIGHLIGHTING);
          return;
        }
        if (
          !contextInfo.issuer ||
          path.isAbsolute(request) ||
          isGenerated(request) ||
          (isInDependency(contextInfo.issuer) && !fileAt(project, contextInfo.issuer))
        )
          return;
        const target = resolveModule(project, modules, request, data.context);
        const alias = modules.aliases.get(request);
        if (alias) {
          const exports = `require(${JSON.stringify(requestFor(alias.path))})`;
          data.request = importedAs(request, alias.isDefault ? `${exports}.default` : exports);
        } else if (target.kind === "file") {
          data.request = requestFor(target.path);
        } else if (target.kind === "defined") {
          data.request = importedAs(request, `odoo.loader.modules.get(${JSON.stringify(request)})`);
        } else if (target.kind === "missing" && isAuthored(project, path.join(data.context, "script.js"))) {
          data.request = generatedModule(failingModule(`There is no module ${request}`));
        }
      });
    });
  }
}
