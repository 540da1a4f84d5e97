import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import iconv from "iconv-lite";
import { diagnose, type Report } from "../diagnostics/diagnose";
import { positionAt } from "./position";

export const MAX_FILE_BYTES = 64 * 1024 * 1024;

const DECLARED_ENCODING =
  /^<\?xml[^>]*encoding=["']([\w-]+)|^(?:.*\n)?#.*coding[:=]\s*([\w-]+)|^@charset "([\w-]+)/;

function encodingOf(bytes: Buffer): string {
  // UTF-16 and UTF-32 show by a byte-order mark, or by the zero bytes around a first character that is ASCII.
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a && b === 0 && c === 0 && d === 0))
    return "utf32le";
  if (a === 0 && b === 0 && (c === 0xfe || (c === 0 && d))) return "utf32be";
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return "utf16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return "utf16be";
  // Editors change the encoding and leave the declaration, so valid UTF-8 outranks it.
  if (isUtf8(bytes)) return "utf8";
  // A file with at least as many valid UTF-8 characters as invalid bytes is a mix. Either reading would spoil a part.
  const asUtf8 = bytes.toString();
  const validCount = asUtf8.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0;
  const invalidCount = asUtf8.split("\uFFFD").length - 1;
  if (validCount >= invalidCount) {
    const { line } = positionAt(asUtf8, asUtf8.indexOf("\uFFFD"));
    throw new Error(`it is UTF-8, but line ${line} has a byte from another encoding`);
  }
  const declared = DECLARED_ENCODING.exec(bytes.toString("latin1", 0, 200))
    ?.slice(1)
    .find(Boolean);
  return declared && !/^utf/i.test(declared) && iconv.encodingExists(declared) ? declared : "windows-1252";
}

/** Text as its author saw it: any usual encoding, no byte-order mark, and `\n` line ends. */
export function decodeText(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  const text = encoding === "utf8" ? bytes.toString() : iconv.decode(bytes, encoding);
  return text.replace(/^\uFEFF+/, "").replace(/\r\r?\n?/g, "\n");
}

/** Reads the file at `path`, known to the user as `file`. A failure is reported and gives undefined. */
export function readText(path: string, file: string, report: Report): string | undefined {
  try {
    if (statSync(path).size > MAX_FILE_BYTES) throw new Error(`it is over ${MAX_FILE_BYTES / 2 ** 20} MB`);
    const text = decodeText(readFileSync(path));
    if (text.slice(0, 200).includes("\0")) throw new Error("it is not text");
    return text;
  } catch (error) {
    report(diagnose("file_unreadable", { file, line: 1, column: 1 }, file, (error as Error).message));
    return undefined;
  }
}
