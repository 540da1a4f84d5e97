import type { Values } from "tyto-web/mock";
import { backend } from "../support/network";

const keywords = new WeakSet<object>();

/** Marks an object as the keyword arguments of a call, which come after the others. */
export const makeKwArgs = (values: Values): Values => {
  keywords.add(values);
  return values;
};

/** The arguments of a call by name, however each was passed. */
export function getKwArgs(given: ArrayLike<unknown>, ...names: string[]): Values {
  const args = Array.from(given);
  const named = keywords.has(args.at(-1) as object) ? (args.pop() as Values) : {};
  const placed = args.flatMap((value, index) =>
    index < names.length && value !== undefined ? [[names[index], value]] : [],
  );
  return makeKwArgs({ ...Object.fromEntries(placed), ...named });
}

/** The parameters of a built-in method, without its ids. */
export function parametersOf(method: string): string[] {
  const { required = [], optional = [] } = backend.db.behaviour.builtins[method];
  return [...required, ...optional];
}

/** What Hoot passes to a built-in method after its ids, as the backend takes it. */
export function builtinArguments(method: string, args: unknown[]): Values {
  const { context: _, ...named } = getKwArgs(args, ...parametersOf(method));
  return named;
}

/** The same values, as an ordinary argument. */
export const unmakeKwArgs = (values: Values): Values => ({ ...values });
