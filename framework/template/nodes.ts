import type { Compilation, Piece, Surroundings } from "./compilation";
import { compileCall } from "./directives/call";
import { compileComponent, compilePortal } from "./directives/component";
import { compileBranches } from "./directives/condition";
import { applyCustomDirective } from "./directives/custom";
import { compileElement } from "./directives/element";
import { compileKey, compileLoop } from "./directives/loop";
import { compileOutput, OUTPUT } from "./directives/output";
import { compileSet } from "./directives/set";
import { compileSlot } from "./directives/slot";
import { Tag } from "./tag";
import { attributeOf, type XmlNode } from "./xml";

/** Whether a node is only the line break and indentation between two tags. */
export const isLayout = (node: XmlNode, around: Surroundings): boolean =>
  node.type === "text" && !around.isPreformatted && node.text.includes("\n") && !node.text.trim();

export function compileNodes(c: Compilation, nodes: XmlNode[], around: Surroundings): Piece[] {
  const pieces: Piece[] = [];
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    if (node.type === "comment") {
      pieces.push({ comment: node.text });
    } else if (node.type === "text") {
      if (isLayout(node, around)) continue;
      const text = c.translateText(node.text, around);
      pieces.push(around.isPreformatted ? text : text.replace(/\s+/g, " "));
    } else {
      // A t-if takes the t-elif and t-else that follow it, skipping the blanks and comments between them.
      const branches: Tag[] = [];
      const hasBranches = attributeOf(node, "t-if") && !attributeOf(node, "t-foreach");
      for (let j = i + 1; hasBranches && j < nodes.length && !branches.at(-1)?.peek("t-else"); j++) {
        const next = nodes[j];
        if (next.type === "comment" || (next.type === "text" && !next.text.trim())) continue;
        if (next.type === "text" || !(attributeOf(next, "t-elif") ?? attributeOf(next, "t-else"))) break;
        branches.push(new Tag(next));
        i = j;
      }
      pieces.push(...compileTag(c, new Tag(node), around, branches));
    }
  }
  return pieces;
}

/**
 * Applies the outermost directive that is left on a tag. That directive calls this function again for
 * the others, so the order of the tests below is the precedence of directives. `branches` are the
 * `t-elif` and `t-else` that follow the tag.
 */
export function compileTag(c: Compilation, tag: Tag, around: Surroundings, branches: Tag[] = []): Piece[] {
  let found;
  if ((found = tag.rest.find(({ name }) => /^t-custom(-|$)/.test(name)))) {
    return compileTag(c, applyCustomDirective(c, tag, found), around, branches);
  }
  for (const stray of tag.takeAll(/^t-el(if|se)$/)) c.report("branch_without_if", stray.position, stray.name);
  if (tag.take("t-debug")) c.emit("debugger;");
  if ((found = tag.take("t-log"))) c.emit(`console.log(${c.expression(found, around)});`);
  if ((found = tag.take("t-foreach"))) return compileLoop(c, tag, found, around);
  if (tag.peek("t-if")) return compileBranches(c, [tag, ...branches], around);
  if ((found = tag.take("t-portal"))) return compilePortal(c, tag, found, around);
  if (tag.take("t-translation")?.value === "off") around = { ...around, isUntranslated: true };
  if ((found = tag.take("t-translation-context"))) around = { ...around, translationContext: found.value };
  if ((found = tag.take("t-key"))) return compileKey(c, tag, found, around);
  if ((found = tag.take("t-call-block"))) return c.child(c.expression(found, around));
  if ((found = tag.take("t-slot"))) return compileSlot(c, tag, found, around);

  if (tag.isComponent || tag.name !== "t" || tag.peek("t-tag")) {
    const content = tag.takeAll(/^t-(call|call-context|esc|out|raw)$/);
    if (tag.isComponent && tag.children.length && (found = content.find(({ name }) => OUTPUT.test(name)))) {
      c.report("component_content_conflict", found.position, found.name);
    }
    if (content.length) tag.pushDown(content);
    return tag.isComponent ? compileComponent(c, tag, around) : compileElement(c, tag, around);
  }

  let pieces: Piece[];
  if ((found = tag.take("t-call"))) pieces = compileCall(c, tag, found, around);
  else if ((found = tag.takeAll(OUTPUT)[0])) pieces = compileOutput(c, tag, found, around);
  else if ((found = tag.take("t-set"))) pieces = compileSet(c, tag, found, around);
  else pieces = compileNodes(c, tag.children, around);
  for (const { name, position } of tag.takeAll(/^t-(?!name$|inherit)/)) {
    c.report("ignored_directive", position, name);
  }
  return pieces;
}
