/**
 * The styles' stage: from a bundle's style files to a few sheets of CSS.
 *
 * This file splits the bundle into units, and says what each is compiled after. Take `web`'s files, then `shop`'s,
 * then those of `shop_extra`, which uses `$shop-color`. That is three units. `shop_extra` is compiled after the
 * helpers and the one file of `shop` that defines the variable, and only its own rules are kept.
 *
 * `compiler.ts` runs Sass behind a cache, `importer.ts` loads the files, `libsass.ts` mends what only Odoo's
 * compiler accepts, and `failure.ts` says which file is to blame for an error.
 */
import type { Project } from "../../base/project/addon";
import { hasTytoClient } from "../../base/project/origin";
import { ofKind, type FileAsset } from "../assets/asset";
import { resolveBundle } from "../assets/bundle";
import type { Report } from "../../base/diagnostics/diagnose";
import { textOf } from "../../base/files/sources";
import type { StyleCompiler } from "./compiler";
import { definitionsIn, explainFailure, isSassException } from "./failure";
import { rebasedText, urlOf } from "./importer";

export interface Sheet {
  /** The addon that it comes from. */
  name: string;
  css: string;
}

/** Variables and mixins, which every sheet sees without importing them. */
const HELPER_BUNDLES = [
  "web._assets_helpers",
  "web._assets_secondary_variables",
  "web._assets_backend_helpers",
];

const START_OF_OWN_RULES = "/*! own rules */";

const isCss = ({ file }: FileAsset): boolean => file.endsWith(".css");
const isBuiltin = ({ addon }: FileAsset): boolean => hasTytoClient(addon);
const ownerOf = (file: FileAsset): string => (isBuiltin(file) ? "web" : file.addon.name);
const importsOf = (files: FileAsset[]): string =>
  files.map(({ file }) => `@import "${urlOf(file)}";\n`).join("");

/** Runs of one addon's SCSS. A CSS file stands alone, so that its mistakes stay its own. */
function splitIntoUnits(files: FileAsset[]): FileAsset[][] {
  const units: FileAsset[][] = [];
  for (const file of [...files.filter(isBuiltin), ...files.filter((other) => !isBuiltin(other))]) {
    const previous = units.at(-1)?.[0];
    if (previous && ownerOf(previous) === ownerOf(file) && !isCss(previous) && !isCss(file))
      units.at(-1)!.push(file);
    else units.push([file]);
  }
  return units;
}

/** The earlier files whose variables and mixins the unit uses, directly or through each other. */
function definitionsFor(unit: FileAsset[], earlier: FileAsset[]): FileAsset[] {
  const wordsOf = (file: FileAsset): string[] => textOf(file).match(/\$?[\w-]+/g) ?? [];
  const used = new Set(unit.flatMap(wordsOf));
  const needed: FileAsset[] = [];
  for (const file of earlier.toReversed()) {
    if (!definitionsIn(textOf(file)).some((name) => used.has(name))) continue;
    needed.unshift(file);
    for (const word of wordsOf(file)) used.add(word);
  }
  return needed;
}

/**
 * Odoo compiles a bundle as one file. Here each addon's part is compiled apart, after the helpers and
 * whatever earlier definitions it uses, so that an edit never waits for Bootstrap.
 */
class SheetBuilder {
  private readonly broken = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly compiler: StyleCompiler,
    private readonly report: Report,
  ) {}

  /** The rules of `files`. An unknown name costs the declarations that use it; any other error, its file. */
  async compile(context: FileAsset[], files: FileAsset[]): Promise<string> {
    // Variables and mixins that nothing defines. Each is given an empty definition, and the sheet is tried again.
    const blanks = new Set<string>();
    for (;;) {
      const before = context.filter(({ file }) => !this.broken.has(file));
      const own = files.filter(({ file }) => !this.broken.has(file));
      if (!own.length) return "";
      const stubs = [...blanks].map((name) =>
        name.startsWith("$") ? `${name}: null;` : `@mixin ${name}($any...) { @if false { @content; } }`,
      );
      const source = `${stubs.join("")}\n${importsOf(before)}${START_OF_OWN_RULES}\n${importsOf(own)}`;
      try {
        const [head, rules = ""] = (await this.compiler.compile(this.project, source)).split(
          START_OF_OWN_RULES,
        );
        // Sass moves plain CSS imports to the very top.
        return (head.match(/@import\s*(url\([^)]*\)|"[^"]*")[^;]*;/g) ?? []).join("") + rules;
      } catch (error) {
        if (!isSassException(error)) throw error;
        const { diagnostic, culprit, unknownName } = explainFailure(this.project, error, [...before, ...own]);
        const mayComeFromBlank = blanks.size > 0 && !unknownName && /null/.test(error.sassMessage);
        if (!mayComeFromBlank) this.report(diagnostic);
        if (unknownName && !blanks.has(unknownName)) blanks.add(unknownName);
        else this.broken.add(culprit.file);
      }
    }
  }
}

/** `loaded` is what the page has before this bundle: a lazy bundle may use its variables. */
export async function buildSheets(
  project: Project,
  files: FileAsset[],
  loaded: FileAsset[],
  compiler: StyleCompiler,
  report: Report,
): Promise<Sheet[]> {
  const helpers = ofKind(resolveBundle(project, HELPER_BUNDLES, () => {}).files, "style");
  const isNew = ({ file }: FileAsset): boolean => !helpers.some((helper) => helper.file === file);
  const units = splitIntoUnits(files.filter(isNew));
  const builder = new SheetBuilder(project, compiler, report);
  // The SCSS files of the first `count` units.
  const scssOf = (count: number): FileAsset[] =>
    units
      .slice(0, count)
      .flat()
      .filter((file) => !isCss(file));
  // `@extend` changes rules written earlier, so everything up to its last use is compiled as one.
  const extendsEarlier = (unit: FileAsset[]): boolean => unit.some((file) => /@extend\s/.test(textOf(file)));
  const lastExtending = units.findLastIndex((unit) => !isCss(unit[0]) && extendsEarlier(unit));
  // The units up to this index go into the first one's sheet. A lazy bundle cannot change the page's sheets.
  const joined = loaded.length ? 0 : Math.max(0, lastExtending);

  async function cssOf(unit: FileAsset[], index: number): Promise<string> {
    // This reports the files that cannot be read.
    for (const file of unit) textOf(file, report);
    if (isCss(unit[0])) return rebasedText(unit[0]);
    if (index === 0 && !loaded.length) return builder.compile([], [...helpers, ...scssOf(joined + 1)]);
    if (index > 0 && index <= joined) return "";
    const earlier = [...loaded.filter((file) => isNew(file) && !isCss(file)), ...scssOf(index)];
    return builder.compile(
      [...helpers, ...(extendsEarlier(unit) ? earlier : definitionsFor(unit, earlier))],
      unit,
    );
  }

  const sheets = await Promise.all(
    units.map(async (unit, i) => ({ name: ownerOf(unit[0]), css: await cssOf(unit, i) })),
  );
  return sheets.filter(({ css }) => css.trim());
}
