// Makes dist/: the command, the package's exports, what is ready of the built-in addons, and Python's snapshots.
// With --types, declarations too.
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { build, type BuildOptions } from "esbuild";
import { inPackage, packageRequire } from "../tooling/paths";
import { buildCommand } from "./build_command";
import { prepareBuiltins } from "./prepare_builtins";
import { shipPython } from "./ship_python";
import { shipStyles } from "./ship_styles";

const common: BuildOptions = {
  absWorkingDir: inPackage(),
  bundle: true,
  format: "esm",
  target: "es2022",
  logLevel: "warning",
};

rmSync(inPackage("dist", "node"), { recursive: true, force: true });

await Promise.all([
  buildCommand(common),
  // This one also runs in a browser.
  build({
    ...common,
    entryPoints: ["server-mock/index.ts"],
    outfile: "dist/node/mock.js",
    platform: "node",
    packages: "external",
  }),
  build({ ...common, entryPoints: ["framework/index.ts"], outfile: "dist/framework.js" }),
  build({
    ...common,
    entryPoints: ["framework/global.ts"],
    outfile: "dist/framework.global.js",
    format: "iife",
    minify: true,
  }),
]);
chmodSync(inPackage("dist", "node", "tyto.js"), 0o755);

prepareBuiltins();
await shipStyles();
await shipPython();

if (process.argv.includes("--types")) {
  rmSync(inPackage("dist", "types"), { recursive: true, force: true });
  execFileSync(
    process.execPath,
    [packageRequire.resolve("typescript/bin/tsc"), "-p", inPackage("tsconfig.types.json")],
    { stdio: "inherit" },
  );
}
