// Everything that CI runs. Name stages to run only those: npm test -- browser e2e
import { spawnSync } from "node:child_process";
import { inDependency, inPackage } from "../tooling/paths";

const TYTO = inPackage("dist", "node", "tyto.js");
const QUNIT = ["--import", "tsx", inDependency("qunit", "bin", "qunit.js")];

/** Each stage is a list of commands for Node. */
const STAGES: Record<string, string[][]> = {
  lint: [
    [inDependency("eslint", "bin", "eslint.js"), "."],
    [inDependency("prettier", "bin", "prettier.cjs"), "--check", "."],
    [inDependency("typescript", "bin", "tsc")],
    ["--import", "tsx", "scripts/lint_python.ts"],
  ],
  check: [[TYTO, "check", "addons"]],
  node: [
    [
      ...QUNIT,
      ...["formats", "server-mock", "python", "tooling"].map((folder) => `tests/${folder}/**/*.test.ts`),
    ],
  ],
  browser: [
    [
      TYTO,
      "test",
      "tests/framework",
      "tests/client",
      "addons/showcase",
      "addons/library",
      "--timeout",
      "60000",
    ],
  ],
  e2e: [[...QUNIT, "tests/e2e/**/*.test.ts"]],
  // The main flows again, on a built site. These files use the same addons, and so share one build.
  site: [
    [...QUNIT, ...["form", "history", "shell", "kanban"].map((name) => `tests/e2e/client_${name}.test.ts`)],
  ],
};

function succeeds(args: string[], stage?: string): boolean {
  const env = { ...process.env, TYTO_BIN: TYTO, ...(stage === "site" && { TYTO_CLIENT_ON: "site" }) };
  return spawnSync(process.execPath, args, { cwd: inPackage(), env, stdio: "inherit" }).status === 0;
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STAGES);
const unknown = chosen.find((name) => !Object.hasOwn(STAGES, name));
if (unknown)
  throw new Error(`There is no stage ${unknown}. The stages are ${Object.keys(STAGES).join(", ")}.`);
if (!succeeds(["--import", "tsx", "scripts/build.ts", "--types"])) process.exit(1);

const failed = chosen.filter((name) => {
  console.log(`\n== ${name}`);
  return STAGES[name].map((args) => succeeds(args, name)).includes(false);
});
console.log(failed.length ? `\nFailed: ${failed.join(", ")}` : `\nPassed: ${chosen.join(", ")}`);
process.exit(failed.length ? 1 : 0);
