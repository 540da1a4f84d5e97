import { readFileSync } from "node:fs";
import { LIBRARY_FILES } from "../../stages/assets/libraries";
import { globIn } from "../../stages/assets/expand";
import type { Plan } from "../../stages/bundler/plan";
import type { Files } from "../../stages/bundler/resources";
import { staticFileAt } from "../../stages/assets/static_files";
import { textOf } from "../../base/files/sources";
import { QUNIT_CSS } from "../../page/site_index";

/** What a page may ask for by URL: libraries, images, fonts. Bundled sources and tests stay behind. */
export function staticCopies({ project, modules }: Plan): Files {
  const code = modules.scripts.map((source) => textOf(source)).join("\n");
  const isSource = (file: string): boolean =>
    /\/static\/src\/.*\.(m?js|ts|xml|s?css)$/.test(file) && !code.includes(`/${file}`);
  const own = project.addons
    .flatMap((addon) => globIn(addon, "static/**/*"))
    .filter(({ file }) => !isSource(file) && !file.includes("/static/tests/"))
    .map(({ file }) => `/${file}`);
  const urls = [...own, ...LIBRARY_FILES.keys()].filter((url) => url !== QUNIT_CSS);
  return new Map(
    urls.flatMap((url) => {
      const path = staticFileAt(project, url);
      return path ? [[url.slice(1), readFileSync(path)]] : [];
    }),
  );
}
