import type { Compiler } from "webpack";
import { digest } from "../../base/files/cache";

const SCHEME = "tyto";

/** Modules that no file holds. They stay in memory, so that a build needs no disk to write to. */
const texts = new Map<string, string>();

/** What to import for a CommonJS module with this text. It is named by its content, so it is never stale. */
export function generatedModule(text: string): string {
  const request = `${SCHEME}:${digest(text)}`;
  texts.set(request, text);
  return request;
}

export const isGenerated = (request: string): boolean => request.startsWith(`${SCHEME}:`);

export function readGeneratedModules(compiler: Compiler): void {
  compiler.options.module.rules.push({ scheme: SCHEME, type: "javascript/dynamic" });
  compiler.hooks.compilation.tap("TytoGenerated", (compilation) => {
    const { readResource } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    readResource.for(SCHEME).tap("TytoGenerated", ({ resource }) => texts.get(resource));
  });
}
