import { parseXml, XmlError, type Document } from "../../../formats/xml/parse";
import { diagnose, type Report } from "../diagnostics/diagnose";
import { readText } from "./read_text";

/** Whether it has nothing but a declaration and comments. */
export const isBlankXml = (text: string): boolean =>
  !text.replace(/<\?xml\s[^>]*\?>|<!--.*?-->/gs, "").trim();

/** Undefined for a file that is empty, or broken and so reported. */
export function readXml(path: string, file: string, report: Report): Document | undefined {
  const text = readText(path, file, report);
  if (text === undefined || isBlankXml(text)) return undefined;
  try {
    return parseXml(text, file);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    report(diagnose("xml_syntax", { file, line: error.line, column: error.column }, error.message));
    return undefined;
  }
}
