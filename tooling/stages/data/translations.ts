import { readdirSync } from "node:fs";
import path from "node:path";
import { po } from "gettext-parser";
import type { Catalogue } from "../../../server-mock/data";
import { messageOf } from "../../../server-mock/errors";
import type { Addon } from "../../base/project/addon";
import { diagnose, type Report } from "../../base/diagnostics/diagnose";
import { readText } from "../../base/files/read_text";
import { isFolder } from "../../base/files/sources";

/** A term of the second folder wins over the first's. */
const FOLDERS = ["i18n", "i18n_extra"];

const KEYWORD = /^\s*(msgctxt|msgid|msgid_plural|msgstr(\[\d+\])?)\b/;
const SOUND_LINE = /^\s*(#.*|((msgctxt|msgid|msgid_plural|msgstr(\[\d+\])?)\s*)?".*"\s*)?$/;
const UNESCAPED_QUOTE = /\\.|"/g;

/**
 * The parser passes over what it cannot read, and with it the terms that follow, in silence. So each line is
 * checked first: a stray one is dropped, and a broken one takes only its own entry with it.
 */
function withoutFaults(text: string, onFault: (line: number, cause: string) => void): string {
  let number = 0;
  const entries = text.split(/\n(?=[ \t]*\n)/).map((entry) => {
    let isBroken = false;
    const lines = entry.split("\n").filter((line) => {
      number++;
      if (SOUND_LINE.test(line)) return true;
      const isPartOfTerm = KEYWORD.test(line) || /^\s*"/.test(line);
      isBroken ||= isPartOfTerm;
      onFault(
        number,
        isPartOfTerm ? "this entry, whose quotes do not pair up" : "this line, which is no part of an entry",
      );
      return false;
    });
    return isBroken ? "" : lines.map(withInnerQuotesEscaped).join("\n");
  });
  return entries.join("\n");
}

function withInnerQuotesEscaped(line: string): string {
  if (/^\s*#/.test(line)) return line;
  return line.replace(/(?<=").*(?=")/, (inside) =>
    inside.replace(UNESCAPED_QUOTE, (found) => (found === '"' ? '\\"' : found)),
  );
}

function readCatalogue(addon: Addon, relative: string, report: Report): Catalogue[] {
  const file = `${addon.name}/${relative}`;
  const onFault = (line: number, cause: string): void =>
    report(diagnose("translation_syntax", { file, line, column: 1 }, cause));
  try {
    const text = withoutFaults(readText(path.join(addon.directory, relative), file, report) ?? "", onFault);
    const entries = Object.values(po.parse(text).translations)
      .flatMap((context) => Object.values(context))
      .filter(({ msgid, msgstr }) => msgid && msgstr?.[0]);
    // The client is sent only the terms of scripts and templates, and those that do not say where they are from.
    const forClient = entries.filter(
      ({ comments }) =>
        !comments?.reference ||
        /odoo-javascript|openerp-web|\/static\//.test(`${comments.extracted} ${comments.reference}`),
    );
    return [
      {
        addon: addon.name,
        lang: path.basename(relative, ".po"),
        terms: entries.map(({ msgid, msgstr }) => [msgid, msgstr[0]]),
        client: forClient.map((entry) => entry.msgid),
      },
    ];
  } catch (error) {
    onFault((error as { lineNumber?: number }).lineNumber ?? 1, `the whole file (${messageOf(error)})`);
    return [];
  }
}

export function readCatalogues(addon: Addon, report: Report): Catalogue[] {
  return FOLDERS.flatMap((folder) => {
    const directory = path.join(addon.directory, folder);
    const names = isFolder(directory) ? readdirSync(directory).filter((name) => name.endsWith(".po")) : [];
    return names.flatMap((name) => readCatalogue(addon, `${folder}/${name}`, report));
  });
}
