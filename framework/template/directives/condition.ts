import type { Compilation, Piece, Surroundings } from "../compilation";
import { compileTag } from "../nodes";
import type { Tag } from "../tag";
import { compileConditionally } from "./set";

/** A `t-if` with its `t-elif` and `t-else`: one hole, filled by the branch that is taken. */
export function compileBranches(c: Compilation, branches: Tag[], around: Surroundings): Piece[] {
  const result = c.id();
  let hasOutput = false;
  c.emit(`let ${result};`);
  branches.forEach((tag, index) => {
    const [test, ...others] = tag.takeAll(/^t-(if|elif|else)$/);
    const extra = others.filter(({ name }) => name !== "t-else");
    // An element with both t-else and t-if is an else branch that holds a condition of its own.
    const isElse = index > 0 && [test, ...others].some(({ name }) => name === "t-else");
    if (isElse) tag.rest = [...tag.rest, ...[test, ...extra].filter(({ name }) => name === "t-if")];
    else if (others.length) c.report("several_branch_directives", others[0].position);
    c.emit(isElse ? "{" : `if(${c.expression(test, around)}){`);
    const pieces = compileConditionally(around.scope, () => compileTag(c, tag, around));
    if (pieces.length) {
      hasOutput = true;
      const [first] = pieces;
      // Each element has its own block type, so a change of branch replaces it. Other output, such as a
      // list, would be patched into that of another branch, and is keyed by its branch to prevent that.
      const isDistinct = pieces.length === 1 && (typeof first === "string" || "tag" in first);
      const vnode = c.vnode(pieces);
      c.emit(`${result}=${isDistinct || branches.length === 1 ? vnode : `new $.Keyed(${index},${vnode})`};`);
    }
    c.emit(index < branches.length - 1 ? "}else{" : "}");
  });
  c.emit("}".repeat(branches.length - 1));
  return hasOutput ? c.child(`${result}??${c.vnode([])}`) : [];
}
