/**
 * `tyto build` runs webpack with `plugin.ts`, which users can also put in a configuration of their own. The plugin
 * goes through the pipeline, and adds the site's other files to webpack's. `write_site.ts` then writes them all.
 */
import webpack from "webpack";
import type { Diagnostic } from "../../../formats/diagnostic";
import { loadProject, type ProjectOptions } from "../../stages/addons/project";
import type { PythonFlags } from "../../stages/backend/host";
import type { Files } from "../../stages/bundler/resources";
import { compileOnce, reportWebpackErrors } from "../../stages/bundler/webpack";
import { withProgress } from "../../base/output/progress";
import { countOf, isError, printDiagnostics } from "../../base/output/format";
import { prepare } from "../../base/output/frame";
import { inPackage } from "../../paths";
import { TytoPlugin } from "./plugin";
import { refuseIfFile, writeSite } from "./write_site";

export interface BuildOptions extends ProjectOptions, PythonFlags {
  mocks: string[];
  mockTimeout?: number;
  out: string;
  mock: boolean;
}

export async function build(options: BuildOptions): Promise<number> {
  refuseIfFile(options.out);
  const project = loadProject(options, () => {});
  const found: Diagnostic[] = [];
  const files: Files = new Map();
  const notices: string[] = [];
  const plugin = new TytoPlugin({
    ...options,
    onDiagnostics: (diagnostics) => found.push(...diagnostics),
    onPublish: (notice) => notices.push(notice),
  });
  const compiler = webpack({
    mode: "production",
    context: inPackage(),
    target: ["web", "es2022"],
    performance: false,
    plugins: [plugin],
  });
  // The files are taken from webpack, so that `writeSite` alone decides what may be replaced on the disk.
  compiler.hooks.shouldEmit.tap({ name: "Tyto", stage: -1 }, (compilation) => {
    for (const { name, source } of compilation.getAssets()) files.set(name, source.buffer());
    return false;
  });
  const { compilation } = await withProgress("Building", compileOnce(compiler));
  reportWebpackErrors(project, compilation.errors, (diagnostic) => found.push(diagnostic));
  const diagnostics = prepare(project, found);
  printDiagnostics(project, diagnostics);
  const errors = diagnostics.filter(isError);
  if (errors.length) {
    console.log(`${countOf(errors.length, "error")}, so nothing was written.`);
    return 1;
  }
  writeSite(options.out, files);
  for (const notice of notices) console.log(notice);
  console.log(`Wrote ${countOf(files.size, "file")} to ${options.out}. Any static host can serve them.`);
  return 0;
}
