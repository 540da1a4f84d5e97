import { holdsAddons } from "../addons/find";
import { givenAddons } from "../addons/locate";
import { keepFileFor } from "../backend/keep/location";
import { onShutdown } from "../cli/shutdown";
import { TESTS_PATH } from "./routes";
import { serve } from "./server";
import { followDiagnostics } from "./terminal";
import { Workspace, type WorkspaceOptions } from "./workspace";

export interface DevOptions extends Omit<WorkspaceOptions, "keep"> {
  keep?: string | true;
  port: number;
  host: string;
}

/** `--keep` may go without a value, so in `tyto dev --keep shop` it takes what was meant as an addon. */
function withKeepFile({ keep, ...options }: DevOptions): WorkspaceOptions {
  if (keep === undefined) return options;
  if (keep === true || !holdsAddons(keep)) return { ...options, keep: keepFileFor(keep) };
  return { ...options, paths: [keep, ...options.paths], keep: keepFileFor(true) };
}

/** Serves until it is told to stop. */
export async function dev(options: DevOptions): Promise<never> {
  const workspace = new Workspace(withKeepFile(options));
  const server = await serve(workspace, options.port, options.host);
  onShutdown(0, server.close);
  followDiagnostics(workspace);
  await workspace.watch();
  await workspace.site("dev");
  const names = givenAddons(workspace.project).map(({ name }) => name);
  console.log(
    `Serving ${names.join(", ")}, with tests at ${TESTS_PATH}. Edits show as you save.\n${server.url}`,
  );
  return new Promise(() => {});
}
