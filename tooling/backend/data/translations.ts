import { readdirSync } from "node:fs";
import path from "node:path";
import type { Catalogue } from "../../../server-mock/data";
import { messageOf } from "../../../server-mock/errors";
import type { Addon } from "../../addons/addon";
import { diagnose, type Report } from "../../diagnostics/diagnose";
import { readText } from "../../files/read_text";
import { isFolder } from "../../files/sources";
import { packageRequire } from "../../paths";

export function readCatalogues(addon: Addon, report: Report): Catalogue[] {
  const folder = path.join(addon.directory, "i18n");
  const names = isFolder(folder) ? readdirSync(folder).filter((name) => name.endsWith(".po")) : [];
  return names.flatMap((name) => {
    const file = `${addon.name}/i18n/${name}`;
    // Loaded only here, since most addons have no translations and it is slow to load.
    const { po } = packageRequire("gettext-parser") as typeof import("gettext-parser");
    try {
      const contexts = Object.values(
        po.parse(readText(path.join(folder, name), file, report) ?? "").translations,
      );
      const entries = contexts
        .flatMap((context) => Object.values(context))
        .filter(({ msgid, msgstr }) => msgid && msgstr[0]);
      const forClient = entries.filter(
        ({ comments }) =>
          !comments?.reference ||
          /odoo-javascript|openerp-web|\/static\//.test(`${comments.extracted} ${comments.reference}`),
      );
      const terms = entries.map(({ msgid, msgstr }): [string, string] => [msgid, msgstr[0]]);
      return {
        addon: addon.name,
        lang: path.basename(name, ".po"),
        terms,
        client: forClient.map((entry) => entry.msgid),
      };
    } catch (error) {
      report(
        diagnose(
          "translation_syntax",
          { file, line: (error as { lineNumber?: number }).lineNumber ?? 1, column: 1 },
          messageOf(error),
        ),
      );
      return [];
    }
  });
}
