import { exprToBoolean } from "@web/core/utils/strings";
import { append, createElement } from "@web/core/utils/xml";
import { makeSeparator, type CompileParams } from "../../view_compiler";
import type { FormCompiler } from "../form_compiler";

const spanOf = (node: Element) => Number(node.getAttribute("colspan")) || 0;
const isLabel = (node: Element | null) => Boolean(node?.matches("label, .o_td_label, .o_wrap_label"));

/** The cells of one child of an inner group: a label and an input, or one cell for anything else. */
function cellsOf(compiler: FormCompiler, node: Element, columns: number, params: CompileParams): Element[] {
  const content = compiler.compileNode(node, params, false);
  if (!content) return [];
  const cell = (kind: string, child: Node, span = 1) =>
    createElement("div", { class: `o_cell ${kind}`, style: span > 1 ? `--span: ${span}` : undefined }, [
      child,
    ]);
  if (node.tagName === "field" && !exprToBoolean(node.getAttribute("nolabel"))) {
    const label = compiler.createLabelFromField(node, null, params);
    return [cell("o_wrap_label", label), cell("o_wrap_input", content, Math.min(spanOf(node), columns) - 1)];
  }
  if (isLabel(node)) return [cell("o_wrap_label", content)];
  const isAlone = node.tagName === "separator" || (columns === 2 && !isLabel(node.previousElementSibling));
  return [cell("o_wrap_input", content, Math.min(spanOf(node) || (isAlone ? columns : 1), columns))];
}

/** A group of groups is a row of columns. Any other group is a grid of labels and inputs. */
export function compileGroup(compiler: FormCompiler, node: Element, params: CompileParams): Element {
  const columns = Number(node.getAttribute("col")) || 2;
  const isOuter = [...node.children].some((child) => child.tagName === "group");
  const group = createElement("div", {
    class: isOuter ? "o_group" : `o_inner_group${columns === 2 ? " o_label_pairs" : ""}`,
    style: `--columns: ${columns}; --pairs: ${Math.ceil(columns / 2)}; --span: ${spanOf(node) || 1};`,
  });
  if (node.getAttribute("string")) group.append(makeSeparator(node.getAttribute("string")));
  for (const child of node.children) {
    const invisible = child.getAttribute("invisible");
    if (compiler.isAlwaysInvisible(invisible)) continue;
    if (child.tagName === "newline") group.append(createElement("div", { class: "o_newline" }));
    else if (isOuter && child.tagName !== "field") append(group, compiler.compileNode(child, params));
    else {
      const cells = cellsOf(compiler, child, isOuter ? 2 : columns, params);
      const wrapper = createElement(
        "div",
        { class: isOuter ? "o_inner_group o_label_pairs" : "o_wrap_field" },
        cells,
      );
      append(group, compiler.applyInvisible(invisible, wrapper, params));
    }
  }
  return group;
}
