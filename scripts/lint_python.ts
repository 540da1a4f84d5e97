// Checks our Python: Ruff's rules and layout on all of it, and Pyright's strict types on python/.
//   npx tsx scripts/lint_python.ts [--fix] [--no-types] [FILE OR FOLDER...]
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { parseArgs } from "node:util";
import { type Diagnostic, PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { globSync } from "tinyglobby";
import { inDependency, inPackage } from "../tooling/paths";

const SOURCE = "python";
const CHECKED = [SOURCE, "tests/python", "bench"];

const RUFF_SETTINGS = {
  "line-length": 110,
  "target-version": "py312",
  lint: {
    select: ["E", "W", "F", "I", "B", "UP", "C4", "SIM", "RET", "PIE", "RUF"],
    // Odoo's models set lists and dictionaries as class attributes.
    ignore: ["RUF012"],
    // The formatter keeps code within 110 columns. As with Prettier, a comment or a string may run a little over.
    pycodestyle: { "max-line-length": 120 },
    isort: {
      "known-first-party": ["_tyto", "odoo"],
      "known-third-party": ["dateutil", "freezegun", "lxml", "markupsafe", "psycopg2", "pytz", "werkzeug"],
    },
  },
};

const { values: flags, positionals } = parseArgs({
  options: { fix: { type: "boolean" }, "no-types": { type: "boolean" } },
  allowPositionals: true,
});
const ruff = new Workspace(RUFF_SETTINGS, PositionEncoding.Utf16);

function findingsIn(file: string, text: string): Diagnostic[] {
  // Ruff is given no file name here, so it cannot tell that an addon's index imports only to load its files.
  const isAddonIndex = file.endsWith("__init__.py") && !file.startsWith(`${SOURCE}/`);
  const isManifest = file.endsWith("__manifest__.py");
  return (ruff.check(text) as Diagnostic[]).filter(
    ({ code }) => !(isAddonIndex && code === "F401") && !(isManifest && code === "B018"),
  );
}

/** Applies only the fixes that cannot change what code does: the order of imports and of `__all__`. */
function tidied(file: string, text: string): string {
  for (;;) {
    const edit = findingsIn(file, text).find(({ code }) => code === "I001" || code === "RUF022")?.fix
      ?.edits[0];
    if (!edit) return ruff.format(text);
    const lines = text.split("\n");
    const [start, end] = [edit.location, edit.end_location].map(
      ({ row, column }) =>
        lines.slice(0, row - 1).reduce((length, line) => length + line.length + 1, 0) + column - 1,
    );
    text = text.slice(0, start) + (edit.content ?? "") + text.slice(end);
  }
}

function ruffProblems(file: string): string[] {
  const original = readFileSync(inPackage(file), "utf8");
  const isParsable = !findingsIn(file, original).some(({ code }) => code === "invalid-syntax");
  const text = flags.fix && isParsable ? tidied(file, original) : original;
  if (text !== original) writeFileSync(inPackage(file), text);
  const problems = findingsIn(file, text).map(
    ({ code, message, start_location: { row, column } }) => `${file}:${row}:${column} ${code} ${message}`,
  );
  if (isParsable && ruff.format(text) !== text) problems.push(`${file} is not formatted; --fix does that`);
  return problems;
}

function typesHold(files: string[]): boolean {
  if (flags["no-types"] || !files.length) return true;
  const pyright = [
    inDependency("pyright", "index.js"),
    "--project",
    inPackage("pyrightconfig.json"),
    ...files,
  ];
  return spawnSync(process.execPath, pyright, { cwd: inPackage(), stdio: "inherit" }).status === 0;
}

const chosen = positionals.length ? positionals.map((path) => relative(inPackage(), path)) : CHECKED;
const files = globSync(chosen, { cwd: inPackage(), ignore: ["**/samples/**", "**/node_modules/**"] })
  .filter((file) => file.endsWith(".py"))
  .sort();
const problems = files.flatMap(ruffProblems);
console.log([...problems, `Ruff: ${problems.length} problems in ${files.length} files`].join("\n"));
const isTyped = typesHold(files.filter((file) => file.startsWith(`${SOURCE}/`)));
process.exit(isTyped && !problems.length ? 0 : 1);
