/**
 * The file of `--keep`: a header, then one line of JSON for each call that changed something. A line is
 * added whole or not at all, so a kill can only cut the last one, whose call was never answered.
 */
import { isUtf8 } from "node:buffer";
import { isDict } from "../../../../formats/python";
import { areChanges } from "../../../../server-mock/entered/is_change";
import type { Change } from "../../../../server-mock/entered/ledger";

const FORMAT = { format: "tyto-records", version: 1 };

export const toLine = (value: unknown): string => `${JSON.stringify(value)}\n`;

export const HEADER = toLine(FORMAT);

export class Unreadable extends Error {
  constructor(
    message: string,
    readonly hint: string,
  ) {
    super(message);
  }
}

export interface Contents {
  changes: Change[];
  /** Where a last line starts that was cut short. */
  cutAt?: number;
}

function parseLine(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function checkHeader(header: unknown, bytes: Buffer): void {
  if (isDict(header) && header.format === FORMAT.format) {
    if (header.version === FORMAT.version) return;
    throw new Unreadable(
      `it has format version ${JSON.stringify(header.version)}, and this Tyto reads ${FORMAT.version}`,
      "Update Tyto, or give --keep another file.",
    );
  }
  if (bytes.subarray(0, 4).includes(0)) throw new Unreadable("it is not UTF-8 text", "Save it as UTF-8.");
  throw new Unreadable(
    "its first line does not say that it holds Tyto's records",
    "Give --keep another file.",
  );
}

/** Lines are cut from the bytes, since a file with pictures can be longer than any string. */
export function parseKeepFile(bytes: Buffer): Contents {
  const changes: Change[] = [];
  let hasHeader = false;
  for (let start = 0, number = 1; start < bytes.length; number++) {
    const newline = bytes.indexOf("\n", start);
    const end = newline < 0 ? bytes.length : newline;
    // This also drops a byte-order mark and a carriage return.
    const text = bytes.toString("utf8", start, end).trim();
    const value = parseLine(text);
    if (value !== undefined && !isUtf8(bytes.subarray(start, end)))
      throw new Unreadable(`line ${number} is not UTF-8 text`, "Save it as UTF-8.");
    if (text && !hasHeader) {
      checkHeader(value, bytes);
      hasHeader = true;
    } else if (areChanges(value)) {
      for (const change of value) changes.push(change);
    } else if (text && newline < 0) {
      return { changes, cutAt: start };
    } else if (text) {
      throw new Unreadable(
        `line ${number} is damaged`,
        "Mend that line, or delete it and lose the one save that it held. Or give --keep another file.",
      );
    }
    start = end + 1;
  }
  return { changes };
}
