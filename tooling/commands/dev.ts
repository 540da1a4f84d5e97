import { holdsAddons } from "../stages/addons/find";
import { givenAddons } from "../base/project/locate";
import { keepFileFor } from "../stages/backend/keep/location";
import { onShutdown } from "../base/shutdown";
import { TESTS_PATH } from "../server/routes";
import { serve } from "../server/server";
import { followDiagnostics } from "../pipeline/terminal";
import { Workspace, type WorkspaceOptions } from "../pipeline/workspace";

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
