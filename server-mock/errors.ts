import type { Location } from "../formats/diagnostic";
import { DomainError } from "../formats/domain";
import { PythonError } from "../formats/python";
import type { Model } from "./schema/model";

/** An exception as Odoo sends it: the client acts on `exception`, the name of the Python class. */
export class ServerError extends Error {
  /** The exception's own arguments, where they are more than its message. */
  arguments?: unknown[];
  /** The line of an addon that raised it. */
  location?: Location;

  constructor(
    readonly exception: string,
    message: string,
    readonly code = 200,
  ) {
    super(message);
  }
}

export class UserError extends ServerError {
  constructor(message: string) {
    super("odoo.exceptions.UserError", message);
  }
}

export class ValidationError extends ServerError {
  constructor(message: string) {
    super("odoo.exceptions.ValidationError", message);
  }
}

/** What PostgreSQL would refuse. The client sees a `ValidationError`, and Python the class of psycopg2 that is named. */
export class IntegrityError extends ValidationError {
  constructor(
    readonly violation: "NotNullViolation" | "ForeignKeyViolation" | "UniqueViolation" | "CheckViolation",
    message: string,
  ) {
    super(message);
  }
}

export class AccessError extends ServerError {
  constructor(message: string) {
    super("odoo.exceptions.AccessError", message);
  }
}

export class MissingError extends ServerError {
  constructor(message: string) {
    super("odoo.exceptions.MissingError", message);
  }
}

export class ValueError extends ServerError {
  constructor(
    message: string,
    readonly field?: string,
  ) {
    super("builtins.ValueError", message);
  }
}

export class UnknownField extends ValueError {
  constructor(
    readonly model: Model,
    override readonly field: string,
    message: string,
  ) {
    super(message, field);
  }
}

export const wrongCall = (message: string) => new ServerError("builtins.TypeError", message);
export const notFound = (message: string) => new ServerError("werkzeug.exceptions.NotFound", message, 404);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function toServerError(error: unknown): ServerError {
  if (error instanceof ServerError) return error;
  const isInput = error instanceof DomainError || error instanceof PythonError;
  const converted = new ServerError(isInput ? "builtins.ValueError" : "builtins.Exception", messageOf(error));
  if (error instanceof Error) converted.stack = error.stack;
  return converted;
}
