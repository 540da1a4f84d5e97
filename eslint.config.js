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
  forbid(["addons/**"], [TOOLING, NODE]),
  forbid(["addons/*/static/src/**"], [SERVER_MOCK, TOOLING, NODE]),
  // `tooling/stages/addons/` reads addons, so a path into the real ones is told by its `static` folder.
  forbid(
    ["tooling/**"],
    ["addons/.*/static/|^@(web|mail|bus|showcase)/"],
    ["tooling/commands/new/my_addon/**"],
  ),
  {
    files: ["server-mock/**", "formats/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "DOMParser", "process", "Buffer"] },
  },
);
