import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { inPackage, IS_FROM_SOURCES, packageRequire } from "../../../paths";

// Run from its sources, Tyto needs tsx in each new process and thread.
const sourceOf = (name: string): string => inPackage("tooling", "stages", "backend", "process", `${name}.ts`);
const urlOf = (file: string): string => pathToFileURL(file).href;

export function backendEntry(): { script: string; execArgv: string[] } {
  return IS_FROM_SOURCES
    ? { script: sourceOf("main"), execArgv: ["--import", urlOf(packageRequire.resolve("tsx"))] }
    : { script: inPackage("dist", "node", "backend.js"), execArgv: [] };
}

export function startWatchdogThread(workerData: unknown): Worker {
  if (!IS_FROM_SOURCES) return new Worker(inPackage("dist", "node", "watchdog.js"), { workerData });
  // The CommonJS build of this API cannot find its own hooks.
  const tsx = JSON.stringify(import.meta.resolve("tsx/esm/api"));
  const source = JSON.stringify(urlOf(sourceOf("watchdog")));
  return new Worker(`import(${tsx}).then((api) => api.tsImport(${source}, ${source}))`, {
    eval: true,
    workerData,
  });
}
