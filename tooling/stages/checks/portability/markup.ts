import type { IdiomUse } from "../../../../framework/template";
import { selectAll } from "../../../../formats/xml/locate";
import { locationOf } from "../../../../formats/xml/parse";
import type { VersionProfile } from "../../../base/odoo_versions";
import { dataXmlFiles, givenAddons } from "../../../base/project/locate";
import { ofKind } from "../../assets/asset";
import { diagnose } from "../../../base/diagnostics/diagnose";
import { xmlOf } from "../../../base/files/sources";
import type { AnalysedTemplate } from "../../templates/analyse";
import type { Context } from "../context";

const IDIOMS: Record<IdiomUse["idiom"], (detail: string) => [what: string, portable: string]> = {
  t_raw: () => ["t-raw with sanitising", "Use t-out, with markup() around HTML that you trust."],
  once_modifier: () => ["The .once modifier", "Remember in the component that the handler has run."],
  key_modifier: (key) => [`The .${key} modifier`, "Compare ev.key in the handler."],
  bare_method_call: (method) => [`Calling ${method}() with no this`, `Write this.${method}(…).`],
};

const CARD_IDIOMS = [
  {
    xpath: "//kanban//*[@*[contains(., '_id[0]') or contains(., '_id[1]')][contains(., 'record.')]]",
    what: "Indexing a card's many2one",
    portable: "Use .raw_value for its id and .value for its name.",
  },
  {
    xpath: "//kanban//img[starts-with(@t-att-src, 'record.') and contains(@t-att-src, '.value')]",
    what: "An image's .value as a src",
    portable: 'Use <field widget="image"/>.',
  },
];

export function checkMarkupPortability(
  context: Context,
  templates: AnalysedTemplate[],
  version: VersionProfile,
): void {
  const { report, plan } = context;
  for (const { idioms, locate } of templates) {
    for (const { idiom, detail, position } of idioms) {
      if (context.isChecked(locate(position).file))
        report(diagnose("not_portable", locate(position), ...IDIOMS[idiom](detail)));
    }
  }
  const templateFiles = ofKind(context.files, "template").filter(({ file }) => context.isChecked(file));
  for (const { file } of templateFiles.filter(({ unlisted }) => unlisted)) {
    report(
      diagnose(
        "not_portable",
        { file, line: 1, column: 1 },
        "A template file that no bundle lists",
        "List it in the manifest's assets.",
      ),
    );
  }
  const markup = [...templateFiles, ...dataXmlFiles(givenAddons(plan.project))];
  for (const root of markup.flatMap((source) => xmlOf(source) ?? [])) {
    for (const { xpath, what, portable } of version.missingMarkup) {
      for (const element of selectAll(root, xpath))
        report(diagnose("not_in_version", locationOf(element), what, version.name, portable));
    }
    for (const { xpath, what, portable } of CARD_IDIOMS) {
      for (const element of selectAll(root, xpath))
        report(diagnose("not_portable", locationOf(element), what, portable));
    }
  }
}
