/** Errors on their way between Python and the engine. One that comes back to Python is the same object again. */
import type { Location } from "../../formats/diagnostic";
import { own } from "../../formats/python/values";
import { IntegrityError, ServerError, toServerError, UnknownField } from "../errors";
import type { Schema } from "../schema/schema";
import type { InterpreterCrash } from "./crash";

/** As `python/_tyto/failures.py` describes an exception. */
export interface Failure {
  /** Its module and class. */
  name: string;
  message: string;
  arguments?: unknown[];
  traceback?: string;
  /** The last line of an addon that it passed through. */
  location?: Location;
  /** Set if it is Tyto that lacks something, to the name of that. */
  gap?: string;
  /** By which Python knows the exception again. */
  handle?: number;
  /** Whether it is a message for the user, and so no mistake of the addon's. */
  isForUser?: boolean;
}

/** The exceptions that JSON-RPC gives a code of their own. */
const CODES = { "werkzeug.exceptions.NotFound": 404, "odoo.http.SessionExpiredException": 100 };

export class PythonException extends ServerError {
  constructor(readonly failure: Failure) {
    super(failure.name, failure.message, own(CODES, failure.name) ?? 200);
    this.arguments = failure.arguments;
    this.location = failure.location;
    this.stack = failure.traceback;
  }
}

export function failureOfCrash({ message, frames }: InterpreterCrash): Failure {
  const shown = frames.filter((frame) => !/File "(\/tyto\/|<frozen importlib)/.test(frame));
  const traceback = ["Traceback (most recent call last):", ...shown, message].join("\n");
  const [, file, line] = [...traceback.matchAll(/File "\/addons\/(.+?)", line (\d+)/g)].at(-1) ?? [];
  const location = file ? { file, line: Number(line), column: 1 } : undefined;
  return {
    name: "builtins.SystemError",
    message,
    traceback: traceback.replaceAll('"/addons/', '"'),
    location,
  };
}

const MAX_CALLERS = 5;

/** The addons' frames above the last one, the nearest first, as `shop/models/cart.py:7 (action_pay)`. */
export function callersIn(traceback: string): string[] {
  const ofLastException = traceback.split("Traceback (most recent call last):").at(-1) ?? "";
  const frames = [...ofLastException.matchAll(/^ +File "([^/<].*)", line (\d+), in (.+)$/gm)];
  const places = frames.map(([, file, line, name]) => `${file}:${line} (${name})`);
  return [...new Set(places.reverse())].slice(1, 1 + MAX_CALLERS);
}

const NO_MOCK = /^No mock answers (?:for )?(.*?)(?:,|\n|$)/;

/** How Python is to raise what the engine threw. */
export function toFailure(error: unknown, schema: Schema | undefined): Failure {
  if (error instanceof PythonException) return error.failure;
  if (error instanceof IntegrityError)
    return { name: `psycopg2.errors.${error.violation}`, message: error.message };
  const { exception: name, message, stack } = toServerError(error);
  if (error instanceof UnknownField) {
    const { model, field } = error;
    const gap = schema?.isSketch(model) ? `the field ${model.name}.${field}` : undefined;
    return { name, message: `Invalid field '${field}' on model '${model.name}': ${message}`, gap };
  }
  return {
    name,
    message,
    gap: NO_MOCK.exec(message)?.[1],
    traceback: name === "builtins.Exception" ? stack : undefined,
  };
}
