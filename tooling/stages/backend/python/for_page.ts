/** What a page needs in order to run the addons' Python by itself. `page/python.ts` loads it. */
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Addon } from "../../../base/project/addon";
import type { PythonParts } from "../../../page/site_index";
import { PLACES } from "../../../python/outside";
import { Folders } from "./folders";
import { packedSnapshot } from "./interpreter";
import { PYODIDE_FILES } from "./sandbox";

const isSource = (file: string): boolean => file.endsWith(".py");
/** A page cannot load compiled modules, and nothing reads stubs. */
const OF_NO_USE = /\.(so|pyd|dylib|dll|pyc|pyi)$/;
const IMPORT = /^[ \t]*(?:from[ \t]+(\w+)|import[ \t]+([\w., \t]+))/gm;

/** The sources, and the other files that they name. The rest of an addon's folder is not for a site to publish. */
function filesOfAddon(folders: Folders, { name }: Addon): string[] {
  const root = `${PLACES.addons}/${name}`;
  const files = folders.filesBelow(root).filter((file) => !file.startsWith(`${root}/tests/`));
  const sources = files.filter(isSource);
  const code = sources
    .filter((file) => file !== `${root}/__manifest__.py`)
    .map(folders.read)
    .join("\n");
  const isNamed = (file: string): boolean => {
    const { dir, base } = path.posix.parse(file.slice(PLACES.addons.length + 1));
    return ["'", '"'].some(
      (quote) => code.includes(base + quote) || (dir !== name && code.includes(`${quote}${dir}/`)),
    );
  };
  return [...sources, ...files.filter((file) => !isSource(file) && isNamed(file))];
}

function packagesImportedBy(code: string): string[] {
  return [...code.matchAll(IMPORT)].flatMap(([, from, listed]) =>
    (from ?? listed).split(",").map((part) => part.trim().split(/\W/)[0]),
  );
}

/** Adds the packages of `--python-path` that the files import, directly or not. */
function withPackages(folders: Folders, files: string[]): string[] {
  const roots = folders.namesIn(PLACES.packages).split("/").filter(Boolean);
  if (!roots.length) return files;
  const all = new Set(files);
  // Those of `/tyto` come first on Python's path.
  const known = new Set(folders.namesIn(PLACES.tyto).split("/"));
  // A loop over a set also visits what is added to it meanwhile.
  for (const file of all) {
    for (const name of isSource(file) ? packagesImportedBy(folders.read(file) ?? "") : []) {
      if (!name || known.has(name)) continue;
      known.add(name);
      const places = roots.map((root) => `${PLACES.packages}/${root}/${name}`);
      for (const found of places.flatMap((place) => [`${place}.py`, ...folders.filesBelow(place)]))
        all.add(found);
    }
  }
  return [...all];
}

export async function pythonForPage(addons: Addon[], pythonPath: string[]): Promise<PythonParts<Buffer>> {
  const folders = new Folders(pythonPath);
  folders.setAddons(addons);
  const own = [
    ...folders.filesBelow(PLACES.tyto),
    ...addons.flatMap((addon) => filesOfAddon(folders, addon)),
  ];
  const files = withPackages(folders, own).filter((file) => !OF_NO_USE.test(file));
  return {
    script: readFileSync(PYODIDE_FILES.script),
    wasm: readFileSync(PYODIDE_FILES.wasm),
    snapshot: (await packedSnapshot(folders, "whole"))[1],
    standardLibrary: folders.bytesOf(PLACES.standardLibrary)!,
    sources: Buffer.from(JSON.stringify(Object.fromEntries(files.map((file) => [file, folders.read(file)])))),
  };
}
