import path from "node:path";
import { inPackage, toPosix } from "../../paths";
import { PROVIDED_MODULES, splitSpecifier } from "../../stages/scripts/resolve";
import { FORWARDED_MODULES } from "../../stages/scripts/forwarded";

const TYPED_ADDONS = ["web", "mail", "bus"];

/** A `tsconfig.json` that lets an editor, or `tsc`, find the types of everything that Tyto provides. */
export function editorSettings(name: string, directory: string): string {
  const types = toPosix(path.relative(directory, inPackage("dist", "types")));
  const paths = [
    ...[...PROVIDED_MODULES].map(([specifier, file]) => [specifier, `${types}/${file.replace(/\.ts$/, "")}`]),
    ...[...FORWARDED_MODULES].map(([former, current]) => {
      const [addon, rest] = splitSpecifier(current);
      return [former, path.posix.normalize(`${types}/addons/${addon}/static/src/${rest}`)];
    }),
    ["@tyto/formats/*", `${types}/formats/*`],
    ["@web/../tests/*", `${types}/addons/web/static/tests/*`],
    ...TYPED_ADDONS.map((addon) => [`@${addon}/*`, `${types}/addons/${addon}/static/src/*`]),
    [`@${name}/*`, "./static/src/*"],
  ];
  const settings = {
    compilerOptions: {
      strict: true,
      // In JavaScript, TypeScript takes a member that `setup()` assigns to be possibly undefined at every use.
      strictNullChecks: false,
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
