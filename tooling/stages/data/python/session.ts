import type { Location } from "../../../../formats/diagnostic";
import { childrenOf, type Expression } from "../../../../formats/python";
import type { SessionStep } from "../../../../server-mock/data";
import { unreadable, type Statement } from "./module";

type Entry = [key: Expression | null, value: Expression];

const constant = (value: string, start: number): Expression => ({ type: "constant", value, start });

const isCallTo = (node: Expression, ...names: string[]): node is Expression & { type: "call" } =>
  node.type === "call" && "name" in node.callee && names.includes(node.callee.name);

/**
 * What an override of `session_info` does: the keys that it sets, and the variables that they read.
 * A value is unreadable from the first statement on that is not understood, since that may have changed it.
 */
export function readSessionSteps(
  statements: Statement[],
  inline: (expression: Expression) => Expression,
  locate: (offset: number) => Location,
): SessionStep[] {
  const steps: SessionStep[] = [];
  // The variables that hold the session's info, such as `result` after `result = super().session_info()`.
  const holders = new Set<string>();
  let isFollowed = true;

  const isInfo = (node: Expression): boolean =>
    isCallTo(node, "session_info") || (node.type === "name" && holders.has(node.name));

  function entriesOf(node: Expression): Entry[] {
    if (node.type === "dict") return node.entries.map(({ key, value }) => [key, value]);
    if (node.type === "binary") return [node.left, node.right].flatMap(entriesOf);
    if (!isCallTo(node, "dict", "update")) return [];
    const named = node.keywords.map(({ name, value }): Entry => [
      name ? constant(name, value.start) : null,
      value,
    ]);
    return [...node.args.flatMap(entriesOf), ...named];
  }

  /** Undefined when the statement does not change the info. */
  function changesOf({ target, value, isReturn }: Statement): Entry[] | undefined {
    if (target?.type === "index" && isInfo(target.object)) return [[target.index, value]];
    if (isReturn) return entriesOf(value);
    if (value.type === "call" && value.callee.type === "attribute" && isInfo(value.callee.object)) {
      if (value.callee.name === "update") return entriesOf(value);
      if (value.callee.name === "setdefault" && value.args[1]) return [[value.args[0], value.args[1]]];
    }
    const isCopy = value.type === "dict" || value.type === "binary" || isCallTo(value, "dict");
    if (target?.type !== "name" || !(isInfo(value) || (isCopy && childrenOf(value).some(isInfo))))
      return undefined;
    holders.add(target.name);
    steps.push({ variable: target.name });
    return entriesOf(value);
  }

  for (const statement of statements) {
    const { target } = statement;
    isFollowed &&= !statement.isNested;
    const read = (value: Expression) => (isFollowed ? inline(value) : unreadable("?"));
    const changes = changesOf(statement);
    for (const [key, value] of changes ?? []) {
      if (key?.type === "constant" && typeof key.value === "string")
        steps.push({ key: key.value, value: read(value), location: locate(key.start) });
    }
    if (changes) continue;
    if (target?.type === "name") steps.push({ variable: target.name, value: read(statement.value) });
    else if (statement.value.type !== "constant") isFollowed = false;
  }
  return steps;
}
