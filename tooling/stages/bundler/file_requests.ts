import type { Compiler } from "webpack";

type Factory = Parameters<Parameters<Compiler["hooks"]["normalModuleFactory"]["tap"]>[1]>[0];

const SCHEME = "tyto-file";

/**
 * What to ask webpack for, to get the file at an absolute path. In a plain request `!` ends a loader's name and
 * `?` starts a query, and neither can be escaped, so such a path goes in a URL of our own.
 */
export function requestFor(path: string): string {
  return /[!?]/.test(path)
    ? `${SCHEME}:${Buffer.from(path).toString("base64url")}`
    : path.replaceAll("#", "\0#");
}

export function resolveFileRequests(factory: Factory, pluginName: string): void {
  factory.hooks.resolveForScheme.for(SCHEME).tap(pluginName, (data) => {
    const path = Buffer.from(data.resource.slice(SCHEME.length + 1), "base64url").toString();
    Object.assign(data, { path, query: "", fragment: "", resource: path.replace(/[?#]/g, "\0$&") });
    return true;
  });
}
