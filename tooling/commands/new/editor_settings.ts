import path from "node:path";
import { inPackage, toPosix } from "../../paths";
import { PROVIDED_MODULES } from "../../stages/scripts/resolve";

const TYPED_ADDONS = ["web", "mail", "bus"];

/** A `tsconfig.json` that lets an editor, or `tsc`, find the types of everything that Tyto provides. */
export function editorSettings(name: string, directory: string): string {
  const types = toPosix(path.relative(directory, inPackage("dist", "types")));
  const paths = [
    ...[...PROVIDED_MODULES].map(([specifier, file]) => [specifier, `${types}/${file.replace(/\.ts$/, "")}`]),
    ["@tyto/formats/*", `${types}/formats/*`],
    ["@web/../tests/*", `${types}/addons/web/static/tests/*`],
    ...TYPED_ADDONS.map((addon) => [`@${addon}/*`, `${types}/addons/${addon}/static/src/*`]),
    [`@${name}/*`, "./static/src/*"],
  ];
  const settings = {
    compilerOptions: {
      strict: true,
      allowJs: true,
      checkJs: true,
      noEmit: true,
      skipLibCheck: true,
      target: "ES2023",
      module: "ESNext",
      moduleResolution: "bundler",
      paths: Object.fromEntries(paths.map(([specifier, target]) => [specifier, [target]])),
    },
    include: ["static/src", "static/tests", "mocks", `${types}/formats/page.d.ts`],
  };
  return `${JSON.stringify(settings, null, 2)}\n`;
}
