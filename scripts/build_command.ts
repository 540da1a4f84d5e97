import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import { inPackage } from "../tooling/paths";

/**
 * Plain JavaScript libraries that are loaded at every start, most of them by both processes. Node takes far longer
 * over their many files than over the same code in ours. Any other package is loaded from where it is installed.
 */
const BUNDLED = [
  "@jridgewell/trace-mapping",
  "@lezer/python",
  "@xmldom/xmldom",
  "acorn",
  "acorn-walk",
  "chokidar",
  "commander",
  "csv-parse/sync",
  "diff",
  "gettext-parser",
  "htmlparser2",
  "iconv-lite",
  "picomatch",
  "sucrase",
  "tinyglobby",
  "xpath",
];

const leaveOtherPackages: Plugin = {
  name: "leave other packages",
  setup(hooks) {
    hooks.onResolve({ filter: /^[^.]/ }, ({ path, importer, kind }) => {
      const isBundled = kind === "entry-point" || BUNDLED.includes(path) || importer.includes("node_modules");
      return isBundled ? undefined : { external: true };
    });
  },
};

/** The libraries that are CommonJS call `require` for Node's own modules. */
const REQUIRE =
  'import { createRequire as requireAt } from "node:module"; const require = requireAt(import.meta.url);';

function licenceIn(folder: string): string {
  const read = (name: string): string => readFileSync(inPackage(folder, name), "utf8");
  const { name, version } = JSON.parse(read("package.json")) as Record<string, string>;
  const texts = readdirSync(inPackage(folder)).filter((file) => /^licen[cs]e/i.test(file));
  if (!texts.length) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
  return `===== ${name} ${version} =====\n\n${texts.map(read).join("\n")}`;
}

function licencesOf({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap(
    (file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  return [...new Set(folders)].sort().map(licenceIn).join("\n");
}

/** Makes what runs only in Node, with the licences of the libraries that it holds. */
export async function buildCommand(common: BuildOptions): Promise<void> {
  const { metafile } = await build({
    ...common,
    entryPoints: {
      tyto: "tooling/cli/main.ts",
      webpack: "tooling/commands/build/index.ts",
      backend: "tooling/stages/backend/process/main.ts",
      watchdog: "tooling/stages/backend/process/watchdog.ts",
    },
    outdir: "dist/node",
    platform: "node",
    plugins: [leaveOtherPackages],
    banner: { js: REQUIRE },
    splitting: true,
    metafile: true,
  });
  writeFileSync(inPackage("dist", "node", "LICENSES.txt"), licencesOf(metafile));
}
