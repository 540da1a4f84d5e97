import { rmSync } from "node:fs";
import { loadProject } from "../tooling/stages/addons/project";
import { planSite } from "../tooling/stages/bundler/plan";
import { buildResources } from "../tooling/stages/bundler/resources";
import { SHIPPED_VALUES } from "../tooling/base/files/cache";
import { inPackage } from "../tooling/paths";
import { StyleCompiler } from "../tooling/stages/styles/compiler";

/** Compiles the client's styles for `tyto dev` and `tyto test`, so that a first run does not wait for Bootstrap. */
export async function shipStyles(): Promise<void> {
  const ignore = (): void => {};
  const { addons } = loadProject({ paths: [inPackage("addons", "web")] }, ignore);
  // `web` was given by its path, but the styles must be cached as they are when it is built in.
  const project = { addons: addons.map((addon) => ({ ...addon, origin: "builtin" as const })), absent: [] };
  const styles = new StyleCompiler(false);
  const plans = [true, false].map((devTools) => planSite(project, { devTools }, ignore));
  await Promise.all(plans.map((plan) => buildResources(plan, styles, false, ignore)));
  await styles.close();
  rmSync(SHIPPED_VALUES, { recursive: true, force: true });
  styles.ship();
}
