// Files that import each other at run time work or fail according to which of them is loaded first.
import { readFileSync } from "node:fs";
import path from "node:path";
import QUnit from "qunit";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { inPackage, toPosix } from "../../tooling/paths";

const SOURCES = "{framework,formats,server-mock,addons,tooling}/**/*.{ts,js}";

/** A directive compiles its content through `nodes.ts`, which hands each directive to its file. */
const isTemplateRecursion = (file, imported) =>
  file.startsWith("framework/template/directives/") && imported === "framework/template/nodes.ts";

/**
 * What a file imports as it loads. `import type` and `import()` do not count, but `import { type A }`
 * does: under `verbatimModuleSyntax` it still loads the module.
 */
function runTimeImports(source) {
  const { statements } = ts.createSourceFile("file.ts", source, ts.ScriptTarget.Latest);
  const loadsModule = (statement) => {
    if (ts.isImportDeclaration(statement)) return !statement.importClause?.isTypeOnly;
    return ts.isExportDeclaration(statement) && statement.moduleSpecifier && !statement.isTypeOnly;
  };
  return statements.filter(loadsModule).map((statement) => statement.moduleSpecifier.text);
}

/** The files that each source file imports, found as the compiler finds them, by `tsconfig.json`. */
function importGraph() {
  const { config } = ts.readConfigFile(inPackage("tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, inPackage());
  options.pathsBasePath = inPackage();
  const cache = ts.createModuleResolutionCache(inPackage(), (name) => name, options);
  const graph = new Map();
  for (const file of globSync(SOURCES, { cwd: inPackage() })) {
    const imported = runTimeImports(readFileSync(inPackage(file), "utf8")).flatMap((specifier) => {
      const { resolvedModule } = ts.resolveModuleName(specifier, inPackage(file), options, ts.sys, cache);
      return resolvedModule ? [toPosix(path.relative(inPackage(), resolvedModule.resolvedFileName))] : [];
    });
    graph.set(file, imported);
  }
  return graph;
}

/** One cycle for each import that leads back to a file which is still loading. */
function cyclesIn(graph) {
  const cycles = [];
  const loading = [];
  const loaded = new Set();
  function load(file) {
    if (loading.includes(file)) {
      cycles.push([...loading.slice(loading.indexOf(file)), file].join(" → "));
    } else if (!loaded.has(file)) {
      loading.push(file);
      graph.get(file)?.forEach(load);
      loading.pop();
      loaded.add(file);
    }
  }
  [...graph.keys()].forEach(load);
  return cycles;
}

QUnit.module("import cycles", () => {
  QUnit.test("only imports that load a module count", (assert) => {
    const source = `import type { A } from "a"; import { type B } from "b"; import "c";
      export * from "d"; export type { E } from "e"; export const f = () => import("f");`;
    assert.deepEqual(runTimeImports(source), ["b", "c", "d"]);
  });

  QUnit.test("a cycle is found, and two ways to one file are not one", (assert) => {
    const graph = new Map(Object.entries({ a: ["b", "c"], b: ["d"], c: ["d", "e"], e: ["c"] }));
    assert.deepEqual(cyclesIn(graph), ["c → e → c"]);
  });

  QUnit.test("no source files import each other, except the template compiler's recursion", (assert) => {
    const graph = importGraph();
    assert.true(
      graph
        .get("addons/bus/static/src/services/bus_service.ts")
        .includes("addons/web/static/src/core/registry.ts"),
      "an import by an addon's name is followed",
    );
    for (const [file, imported] of graph) {
      const others = imported.filter((other) => !isTemplateRecursion(file, other));
      graph.set(file, others);
    }
    assert.deepEqual(cyclesIn(graph), []);
  });
});
