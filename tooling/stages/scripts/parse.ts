import { parse, type Program } from "acorn";
import { transform } from "sucrase";
import { diagnose, type Report } from "../../base/diagnostics/diagnose";
import { digest } from "../../base/files/cache";
import { readPrepared, storePrepared } from "../../base/files/prepared";
import type { SourceFile } from "../../base/files/per_file";

export const isTypeScript = (file: string): boolean => file.endsWith(".ts");

const LEAVE_THE_REST = { disableESTransforms: true, preserveDynamicImport: true };

/** Turns an ES module into CommonJS. */
export function transpile(text: string, file: string): ReturnType<typeof transform> {
  const sourceMapOptions = { compiledFilename: file };
  return transform(text, { ...LEAVE_THE_REST, transforms: ["imports"], filePath: file, sourceMapOptions });
}

const keyOf = (text: string): string => digest("without types", text);

/** Every line stays where it was, so this spares the time of a source map. */
function withoutTypes(text: string, file: string): string {
  const prepared = readPrepared(() => keyOf(text)) as string | undefined;
  return prepared ?? transform(text, { ...LEAVE_THE_REST, transforms: ["typescript"], filePath: file }).code;
}

/** For the package's build: `check` reads each of Tyto's own modules that an addon imports. */
export function prepareTypeScript(text: string, file: string): void {
  storePrepared(keyOf(text), withoutTypes(text, file));
}

interface ParseFailure extends Error {
  pos: number;
  loc?: { line: number; column: number };
}

function parseJavaScript(text: string): Program {
  // Odoo wraps a module in a function, which makes a top-level `return` legal.
  const options = { ecmaVersion: "latest", locations: true, allowReturnOutsideFunction: true } as const;
  try {
    return parse(text, { ...options, sourceType: "module" });
  } catch (asModule) {
    try {
      return parse(text, { ...options, sourceType: "script" });
    } catch (asScript) {
      const isModule = /^\s*(import|export)\s/m.test(text);
      throw isModule || (asModule as ParseFailure).pos > (asScript as ParseFailure).pos ? asModule : asScript;
    }
  }
}

/** The script's tree. TypeScript loses its types first. */
export function parseScript({ file }: SourceFile, text: string, report: Report): Program | undefined {
  // sucrase counts columns from 1, and acorn from 0.
  let firstColumn = 0;
  try {
    const code = isTypeScript(file) ? withoutTypes(text, file) : text;
    firstColumn = 1;
    return parseJavaScript(code);
  } catch (error) {
    const { message, loc = { line: 1, column: 0 } } = error as ParseFailure;
    const cause = message.replace(/^Error transforming .*?: | \(\d+:\d+\)$/g, "");
    report(
      diagnose(
        "script_syntax",
        { file, line: loc.line, column: Math.max(1, loc.column + firstColumn) },
        cause,
      ),
    );
    return undefined;
  }
}
