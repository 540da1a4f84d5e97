import type { AddonFile } from "../../base/project/locate";
import { decodeText } from "../../base/files/read_text";
import { analyseScript } from "./analyse";
import { withPlainExports } from "./exports";
import { isTypeScript, transpile } from "./parse";

export interface Transformed {
  code: string;
  map?: object;
}

/** Code that stops its importers. The build has already said why, so the page does not say it again. */
export function failingModule(message: string): string {
  return `throw Object.assign(new Error(${JSON.stringify(message)}), { isReported: true });`;
}

/**
 * A script that is no module expects the global scope. An indirect `eval` runs there, but keeps `let`, `const` and
 * `class` to itself, so each top-level name is then copied to `globalThis`.
 */
function plainScript(file: string, text: string, globals: string[]): string {
  const published = globals.map((name) => `Reflect.set(globalThis, "${name}", ${name});`).join("");
  const script = `${text.replace(/^\/\/# sourceMappingURL=.*/gm, "")}\n;${published}\n//# sourceURL=/${encodeURI(file)}`;
  return `(0, eval)(${JSON.stringify(script)});`;
}

/**
 * An addon's script as webpack should see it. JavaScript becomes CommonJS, which forgives what Odoo's
 * loader forgives: a name that is not exported, `require`, a top-level `return`. TypeScript goes on to esbuild.
 */
export function transformScript(source: AddonFile, bytes: Buffer): Transformed {
  let text: string;
  try {
    text = decodeText(bytes);
  } catch {
    return { code: failingModule(`${source.file} cannot be read`) };
  }
  const { kind, globals, tree } = analyseScript(source);
  if (kind === "broken") return { code: failingModule(`${source.file} has a syntax error`) };
  if (kind === "plain") return { code: plainScript(source.file, text, globals) };
  if (isTypeScript(source.file)) return { code: text };
  const { code, sourceMap } = transpile(withPlainExports(text, tree!), source.path);
  return { code, map: { ...sourceMap, sourcesContent: [text] } };
}
