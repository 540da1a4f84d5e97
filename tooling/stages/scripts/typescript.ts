/**
 * esbuild strips the types of all TypeScript that runs: here for webpack, and by itself in the core and the mocks.
 * It prints the code anew, so it cannot serve `parse.ts`, where a finding needs the line and column as written.
 * That uses sucrase, which keeps them, but which drops a `namespace` in silence and so must not make what runs.
 */
import type * as esbuild from "esbuild";
import { packageRequire } from "../../paths";
import type { Transformed } from "./transform";

/** esbuild is loaded only when something must be compiled. */
export const loadEsbuild = (): typeof esbuild => packageRequire("esbuild") as typeof esbuild;

export async function stripTypes(path: string, bytes: Buffer, withMap: boolean): Promise<Transformed> {
  const { code, map } = await loadEsbuild().transform(bytes.toString(), {
    loader: "ts",
    target: "es2022",
    sourcefile: path,
    sourcemap: withMap,
    // An addon's own tsconfig is for its editor.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
  });
  return { code, map: map ? (JSON.parse(map) as object) : undefined };
}
