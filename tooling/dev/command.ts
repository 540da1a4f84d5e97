import { givenAddons } from "../addons/locate";
import { onShutdown } from "../cli/shutdown";
import { TESTS_PATH } from "./routes";
import { serve } from "./server";
import { followDiagnostics } from "./terminal";
import { Workspace, type WorkspaceOptions } from "./workspace";

export interface DevOptions extends WorkspaceOptions {
  port: number;
  host: string;
}

/** Serves until it is told to stop. */
export async function dev(options: DevOptions): Promise<never> {
  const workspace = new Workspace(options);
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
