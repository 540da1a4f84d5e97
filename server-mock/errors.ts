import { DomainError } from "../formats/domain";
import { PythonError } from "../formats/python";

/** An exception as Odoo sends it: the client acts on `exception`, the name of the Python class. */
export class ServerError extends Error {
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
