/** PostgreSQL's wire protocol, as far as a simple query needs it. Every value comes as text. */
import { ServerError } from "../errors";

/** A running PostgreSQL. Whoever hosts the backend starts one, with `tooling/postgres/start.ts`. */
export interface Postgres {
  /** Takes messages of the protocol, and gives all that answer them. That is nothing if it has crashed. */
  send(messages: Uint8Array): Uint8Array;
}

/** What the last of some statements gave, and what all of them said on the way. */
export interface Outcome {
  /** Absent for a statement that gives no rows. */
  columns?: [name: string, typeId: number][];
  rows: (string | null)[][];
  /** One for each statement, such as `UPDATE 3`. */
  tags: string[];
  notices: Report[];
  /** What `COPY … TO STDOUT` wrote. */
  copied: string;
}

/** The parts of an error or a notice, by their letters in the protocol. The names are psycopg2's. */
const REPORT_PARTS = {
  C: "sqlstate",
  M: "message_primary",
  D: "message_detail",
  H: "message_hint",
  P: "statement_position",
  W: "context",
  t: "table_name",
  c: "column_name",
  n: "constraint_name",
} as const;

export type Report = Partial<Record<(typeof REPORT_PARTS)[keyof typeof REPORT_PARTS], string>>;

/** How much of a long line is shown before the place of an error, and after it. */
const EXCERPT = 60;

/** The statement's line, with a caret under the character at `position`, which counts from 1. */
function pointAt(statement: string, position: number): string[] {
  const characters = [...statement];
  const linesBefore = characters
    .slice(0, position - 1)
    .join("")
    .split("\n");
  const [after] = characters
    .slice(position - 1, position + EXCERPT)
    .join("")
    .split("\n");
  const start = `LINE ${linesBefore.length}: ${linesBefore.at(-1)?.trimStart().slice(-EXCERPT)}`;
  return [start + after, `${" ".repeat(start.length)}^`];
}

export class SqlError extends ServerError {
  /** Set if it is Tyto that lacks something, to the name of that. */
  gap?: string;

  constructor(
    readonly report: Report,
    statement = "",
  ) {
    const { message_primary, statement_position, message_detail, message_hint } = report;
    const lines = [
      message_primary,
      ...(statement_position ? pointAt(statement, Number(statement_position)) : []),
      message_detail && `DETAIL:  ${message_detail}`,
      message_hint && `HINT:  ${message_hint}`,
    ];
    super("psycopg2.DatabaseError", lines.filter(Boolean).join("\n"));
  }
}

export const CRASH: Report = {
  sqlstate: "57P02",
  message_primary: "PostgreSQL has crashed. The records are safe, and it starts again at the next install.",
};

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A message is its type's letter, its length, and its body. */
function toBytes(messages: [type: string, body: string][]): Uint8Array {
  const bodies = messages.map(([, body]) => encoder.encode(body));
  const bytes = new Uint8Array(bodies.reduce((size, body) => size + 5 + body.length, 0));
  let at = 0;
  bodies.forEach((body, index) => {
    bytes[at] = messages[index][0].charCodeAt(0);
    new DataView(bytes.buffer).setInt32(at + 1, 4 + body.length);
    bytes.set(body, at + 5);
    at += 5 + body.length;
  });
  return bytes;
}

class Reader {
  at = 0;
  private readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  letter = (): string => String.fromCharCode(this.bytes[this.at++]);
  int16 = (): number => this.view.getInt16((this.at += 2) - 2);
  int32 = (): number => this.view.getInt32((this.at += 4) - 4);
  text = (length: number): string => decoder.decode(this.bytes.subarray(this.at, (this.at += length)));

  /** A text that ends with NUL. */
  terminated(): string {
    const text = this.text(this.bytes.indexOf(0, this.at) - this.at);
    this.at++;
    return text;
  }

  column(): [string, number] {
    const name = this.terminated();
    // Around its type are where it comes from, and how it is stored.
    this.at += 6;
    const typeId = this.int32();
    this.at += 8;
    return [name, typeId];
  }

  value(): string | null {
    const length = this.int32();
    return length < 0 ? null : this.text(length);
  }

  report(): Report {
    const report: Report = {};
    for (let letter = this.letter(); letter !== "\0"; letter = this.letter()) {
      const text = this.terminated();
      if (letter in REPORT_PARTS) report[REPORT_PARTS[letter as keyof typeof REPORT_PARTS]] = text;
    }
    return report;
  }
}

/** Runs one statement or several. `input` is what a `COPY … FROM STDIN` among them reads. */
export function query(postgres: Postgres, text: string, input = ""): Outcome {
  const messages: [string, string][] = [["Q", `${text.replaceAll("\0", "")}\0`]];
  if (/\bstdin\b/i.test(text)) messages.push(["d", input], ["c", ""]);
  const reader = new Reader(postgres.send(toBytes(messages)));
  if (!reader.bytes.length) throw new SqlError(CRASH);
  const outcome: Outcome = { rows: [], tags: [], notices: [], copied: "" };
  let current: Pick<Outcome, "columns" | "rows"> = { columns: undefined, rows: [] };
  while (reader.at < reader.bytes.length) {
    const type = reader.letter();
    const end = reader.at + reader.int32();
    if (type === "D") current.rows.push(Array.from({ length: reader.int16() }, () => reader.value()));
    else if (type === "T") current.columns = Array.from({ length: reader.int16() }, () => reader.column());
    else if (type === "d") outcome.copied += reader.text(end - reader.at);
    else if (type === "N") outcome.notices.push(reader.report());
    else if (type === "E") throw new SqlError(reader.report(), text);
    else if (type === "C") {
      outcome.tags.push(reader.terminated());
      Object.assign(outcome, current);
      current = { columns: undefined, rows: [] };
    }
    reader.at = end;
  }
  return outcome;
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;
export const quoteText = (text: string): string => `'${text.replaceAll("'", "''")}'`;
