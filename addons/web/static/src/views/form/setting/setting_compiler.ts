import { exprToBoolean } from "@web/core/utils/strings";
import { createElement } from "@web/core/utils/xml";
import type { CompileParams } from "../../view_compiler";
import type { FormCompiler } from "../form_compiler";

/** A setting's first field gives its label; a checkbox stands to the left of the rest. */
export function compileSetting(compiler: FormCompiler, node: Element, params: CompileParams): Element {
  const field = node.firstElementChild?.tagName === "field" ? node.firstElementChild : undefined;
  const string = node.getAttribute("string");
  const help = node.getAttribute("help");
  const isCheckbox = `${compiler.recordOf(params)}.fields[${JSON.stringify(field?.getAttribute("name"))}].type === "boolean"`;
  const fieldIf = (test: string) =>
    field && createElement("t", { "t-if": test }, [compiler.compileNode(field, params)]);
  const label =
    field && !exprToBoolean(field.getAttribute("nolabel"))
      ? compiler.createLabelFromField(field, string, params)
      : string && createElement("span", { class: "o_form_label" }, [string]);
  const rest = [...node.childNodes]
    .filter((child) => child !== field)
    .map((child) => compiler.compileNode(child, params));
  return createElement(
    "div",
    { class: "o_setting_box", id: node.getAttribute("id"), title: node.getAttribute("title") },
    [
      createElement("div", { class: "o_setting_left_pane" }, [fieldIf(isCheckbox)]),
      createElement("div", { class: "o_setting_right_pane" }, [
        label,
        help && createElement("div", { class: "text-muted" }, [help]),
        fieldIf(`!(${isCheckbox})`),
        ...rest,
      ]),
    ],
  );
}
