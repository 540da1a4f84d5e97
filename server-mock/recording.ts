/**
 * Answers that a real Odoo gave, which `--record` saved and which are given again for the same arguments.
 */
import { isDict } from "../formats/python";
import type { Values } from "./data";
import { ServerError } from "./errors";
import type { Records } from "./orm/recordset/records";

export const RECORDING_FORMAT = { format: "tyto-recording", version: 1 };

/** What stands in a recording for a password or a token. It matches any value. */
export const REDACTED = "<redacted>";
export const SECRET_KEY = /passw|pwd|secret|token|api_?key|cookie|session_id|authorization|credential/i;

export interface RecordedAnswer {
  /** A method is `model/method`, with `args` and `kwargs` as its params. A route starts with a slash. */
  call: string;
  params: Values;
  result?: unknown;
  error?: { code: number; name: string; message: string };
}

export function redact(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(redact);
  if (!isDict(value)) return value;
  const isSecret = (key: string, item: unknown) => SECRET_KEY.test(key) && typeof item === "string";
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, isSecret(key, item) ? REDACTED : redact(item)]),
  );
}

function matches(recorded: unknown, given: unknown): boolean {
  if (recorded === REDACTED) return true;
  if (!recorded || !given || typeof recorded !== "object" || typeof given !== "object")
    return recorded === given;
  const entries = Object.entries(recorded);
  return (
    entries.length === Object.keys(given).length &&
    entries.every(([key, item]) => matches(item, (given as Values)[key]))
  );
}

/** Recorded answers, found by their arguments. The context plays no part, and the latest answer wins. */
export class Recordings {
  private readonly byCall = new Map<string, RecordedAnswer[]>();

  constructor(answers: RecordedAnswer[]) {
    for (const answer of answers) {
      if (!this.byCall.get(answer.call)?.push(answer)) this.byCall.set(answer.call, [answer]);
    }
  }

  has(call: string): boolean {
    return this.byCall.has(call);
  }

  hasMethod(model: string, method: string): boolean {
    return this.byCall.size > 0 && this.has(`${model}/${method}`);
  }

  /** A function that gives the answer, or throws the recorded error. */
  find(call: string, { context: _, ...params }: Values): (() => unknown) | undefined {
    const answer = this.byCall.get(call)?.findLast((candidate) => matches(candidate.params, params));
    if (!answer) return undefined;
    return () => {
      if (answer.error) throw new ServerError(answer.error.name, answer.error.message, answer.error.code);
      return structuredClone(answer.result);
    };
  }

  findMethod(self: Records, method: string, args: unknown[], kwargs: Values): (() => unknown) | undefined {
    if (!this.hasMethod(self._name, method)) return undefined;
    const forms = [
      [self.ids, ...args],
      self.length ? [self.ids.length === 1 ? self.id : self.ids, ...args] : args,
    ];
    return forms.map((form) => this.find(`${self._name}/${method}`, { args: form, kwargs })).find(Boolean);
  }
}
