import { formatValue } from "@tyto/formats/python/index";
import { parseExpr } from "./py";
import type { AnyNode } from "./py_ast";

export { formatAST } from "./py";

/** The node that stands for a JSON value. */
export const toPyValue = (value: unknown): AnyNode => parseExpr(formatValue(value));
