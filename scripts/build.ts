// Makes dist/: the command, the package's exports and the client's compiled styles. With --types, their declarations too.
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { build, type BuildOptions } from "esbuild";
import { inPackage, packageRequire } from "../tooling/paths";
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
  build({
    ...common,
    entryPoints: {
      tyto: "tooling/cli/main.ts",
      webpack: "tooling/commands/build/index.ts",
      mock: "server-mock/index.ts",
      backend: "tooling/stages/backend/process/main.ts",
      watchdog: "tooling/stages/backend/process/watchdog.ts",
    },
    outdir: "dist/node",
    platform: "node",
    packages: "external",
    splitting: true,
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

await shipStyles();

if (process.argv.includes("--types")) {
  rmSync(inPackage("dist", "types"), { recursive: true, force: true });
  execFileSync(
    process.execPath,
    [packageRequire.resolve("typescript/bin/tsc"), "-p", inPackage("tsconfig.types.json")],
    { stdio: "inherit" },
  );
}
