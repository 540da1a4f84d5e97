import type { Postgres } from "../sql/protocol";

/** A running Python. Whoever hosts the backend starts one: the `tyto` command in Node, or the page in a browser. */
export interface Interpreter {
  /** Calls Python's `_tyto.entry.answer(message, ask)`, which returns a string. Only strings cross. Calls nest. */
  call(message: string, ask: (message: string) => string): string;
}

export interface PythonOptions {
  interpreter: Interpreter;
  /** The addons that are not built in, in install order. Their folders are readable at `/addons/<name>/`. */
  addons: string[];
  /** Without it, raw SQL is a gap. */
  postgres?: Postgres;
}
