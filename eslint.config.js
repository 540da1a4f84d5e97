import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const folder = (...names) => `^(\\.\\./)+(${names.join("|")})(/|$)`;
const FRAMEWORK = `${folder("framework")}|^@odoo/`;
const FORMATS = `${folder("formats")}|^@tyto/formats/`;
const SERVER_MOCK = `${folder("server-mock")}|^tyto-web/mock$`;
const ADDONS = `${folder("addons")}|^@(web|mail|bus|showcase)/`;
const TOOLING = folder("tooling");
const NODE = "^node:";

/** Imports go one way; docs/architecture.md has the table. */
const forbid = (files, banned, ignores = []) => ({
  files,
  ignores,
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: banned.map((regex) => ({
          regex,
          message: "See the import table in docs/architecture.md.",
        })),
      },
    ],
  },
});

/**
 * A folder's parts, the lowest first. A part may not run code of a layer above its own. It may name that layer's
 * types, which is how it says what it must be handed.
 */
function layered(root, layers) {
  return layers.slice(0, -1).map((parts, level) => {
    const above = layers.slice(level + 1).flat();
    // From inside `orm/`, the path to `orm/query` is `../query`.
    const names = above.flatMap((part) => [part, part.replace(/^(orm|base|stages)\//, "")]);
    const pattern = {
      regex: `^(\\.\\./)+(${names.join("|")})(/|$)`,
      allowTypeImports: true,
      message: "That is a higher layer. See docs/architecture.md.",
    };
    return {
      files: parts.flatMap((part) => [`${root}/${part}/**`, `${root}/${part}.ts`]),
      rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns: [pattern] }] },
    };
  });
}

/**
 * The client's layers, lowest first. `model` may use `search`'s helpers for orders and groupings, as Odoo's does.
 * A higher layer is out of reach by `@web/…` and by a relative path, through `import()` too; its types are not.
 */
function clientLayers(layers) {
  return layers
    .map((parts, level) => {
      const above = [...layers.slice(level + 1).flat(), "tests"];
      const regex = `^(@web/(\\.\\./)?|\\./|(\\.\\./)+)(${above.join("|")})(/|$)`;
      const message = "That is a higher layer of the client. See docs/architecture.md.";
      const forFiles = (files, regex) => ({
        files,
        rules: {
          "@typescript-eslint/no-restricted-imports": [
            "error",
            { patterns: [{ regex, message, allowTypeImports: true }] },
          ],
          "no-restricted-syntax": [
            "error",
            { selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\x2F")}/]`, message },
          ],
        },
      });
      const root = "addons/web/static/src";
      return [
        // Inside a folder, `./search` is a neighbour and not the layer of that name.
        forFiles(
          parts.map((part) => `${root}/${part}/**`),
          regex.replace("|\\./|", "|"),
        ),
        forFiles(
          parts.map((part) => `${root}/${part}.ts`),
          regex,
        ),
      ];
    })
    .flat();
}

export default typescript.config(
  { ignores: ["dist/", "coverage/", "addons/library/static/", "tests/**/samples/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  forbid(["framework/**"], ["^[^.]", FORMATS, SERVER_MOCK, ADDONS, TOOLING]),
  forbid(["formats/**"], [FRAMEWORK, SERVER_MOCK, ADDONS, TOOLING, NODE]),
  forbid(["server-mock/**"], [FRAMEWORK, ADDONS, TOOLING, NODE]),
  ...layered("server-mock", [
    ["schema", "behaviour/behaviour"],
    ["orm/storage"],
    ["orm/query"],
    ["orm/mutation"],
    ["orm/recordset"],
    ["views"],
    ["methods", "install"],
    ["web", "entered"],
    ["behaviour/mocks", "behaviour/recordings", "behaviour/declared", "behaviour/builtins"],
    ["sql"],
    ["python"],
    ["engine", "server", "backend"],
  ]),
  ...clientLayers([
    ["core", "env", "services", "session"],
    ["search"],
    ["model"],
    ["views"],
    ["webclient"],
    ["dev", "start", "main"],
  ]),
  forbid(["addons/**"], [TOOLING, NODE]),
  forbid(["addons/*/static/src/**"], [SERVER_MOCK, TOOLING, NODE]),
  // `tooling/stages/addons/` reads addons, so a path into the real ones is told by its `static` folder.
  forbid(
    ["tooling/**"],
    ["addons/.*/static/|^@(web|mail|bus|showcase)/"],
    ["tooling/commands/new/my_addon/**"],
  ),
  ...layered("tooling", [
    ["paths", "base/usage_error", "base/shutdown", "base/odoo_versions", "base/diagnostics"],
    ["python", "postgres"],
    ["page"],
    ["base/files"],
    ["base/project"],
    ["base/output", "browser"],
    ["stages/addons"],
    ["stages/data"],
    ["stages/assets", "stages/backend"],
    ["stages/scripts", "stages/templates", "stages/styles"],
    ["stages/bundler"],
    ["stages/checks"],
    ["pipeline"],
    ["server"],
    ["commands"],
    ["cli"],
  ]),
  {
    files: ["server-mock/**", "formats/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "DOMParser", "process", "Buffer"] },
  },
);
