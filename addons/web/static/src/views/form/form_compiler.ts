import { registry } from "@web/core/registry";
import { append, combineAttributes, createElement } from "@web/core/utils/xml";
import { toStringExpression } from "../utils";
import { makeSeparator, ViewCompiler, type CompileParams, type NodeCompiler } from "../view_compiler";
import { compileGroup } from "./form_group/group_compiler";
import { compileSetting } from "./setting/setting_compiler";

/** Compilers for further nodes, such as `<chatter/>`. */
export const formCompilers = registry.category<NodeCompiler>("form_compilers");

export const BUTTON_BOX = "div[name=button_box], div.oe_button_box";

export const footersOf = (form: Element): Element[] => [...form.querySelectorAll("footer:not(field footer)")];

export class FormCompiler extends ViewCompiler {
  setup() {
    this.compilers.push(
      { selector: "form", fn: this.compileForm, doNotCopyAttributes: true },
      { selector: "sheet", fn: this.compileSheet },
      { selector: "header", fn: this.compileHeader },
      { selector: "footer", fn: this.compileFooter },
      { selector: BUTTON_BOX, fn: this.compileButtonBox },
      { selector: "group", fn: this.compileGroup },
      { selector: "label", fn: this.compileLabel },
      { selector: "notebook", fn: this.compileNotebook },
      { selector: "separator", fn: this.compileSeparator },
      { selector: "setting", fn: this.compileSetting },
      // These show nothing until an addon brings a compiler for them.
      { selector: "chatter, div.oe_chatter, div.o_attachment_preview, newline", fn: () => undefined },
      ...formCompilers.getAll(),
    );
  }

  /** Whatever comes before the sheet shares its background; what comes after goes under it. */
  compileForm(node: Element, params: CompileParams): Element {
    const record = this.recordOf(params);
    const form = createElement("div", {
      class: "o_form_renderer",
      "t-ref": "compiled_view_root",
      "t-att-class": `{ o_form_editable: ${record}.isInEdition, o_form_readonly: !${record}.isInEdition, o_form_dirty: ${record}.dirty, o_form_saved: !${record}.dirty and !${record}.isNew }`,
    });
    const children = this.compileChildren(node, params);
    const sheet = children.find((child) => child instanceof Element && child.matches(".o_form_sheet_bg"));
    if (sheet)
      (sheet as Element).prepend(
        ...children.splice(0, children.indexOf(sheet)).filter((child) => child !== undefined),
      );
    else if (!node.querySelector("sheet")) combineAttributes(form, "class", "o_form_nosheet");
    return append(form, children);
  }

  compileSheet(node: Element, params: CompileParams): Element {
    const sheet = createElement("div", { class: "o_form_sheet" }, this.compileChildren(node, params));
    return createElement("div", { class: "o_form_sheet_bg" }, [sheet]);
  }

  compileHeader(node: Element, params: CompileParams): Element {
    const isStatus = (child: Element) => child.tagName === "field" && !child.classList.contains("btn");
    const compile = (children: Element[]) => children.map((child) => this.compileNode(child, params));
    const children = [...node.children];
    const buttons = createElement("StatusBarButtons", compile(children.filter((child) => !isStatus(child))));
    return createElement("div", { class: "o_form_statusbar" }, [
      buttons,
      ...compile(children.filter(isStatus)),
    ]);
  }

  compileButton(node: Element, params: CompileParams): Element {
    const button = super.compileButton(node, params);
    if (button.tagName === "ViewButton" && node.closest(`header, footer, ${BUTTON_BOX}`)) {
      button.setAttribute("defaultRank", "'btn-secondary'");
    }
    return button;
  }

  /** In a dialog, the controller shows the footer, among the dialog's buttons. */
  compileFooter(node: Element, params: CompileParams): Element {
    const shown = params.isDetached ? {} : { "t-if": "!__comp__.env.inDialog" };
    return createElement("footer", shown, this.compileChildren(node, params));
  }

  /** Outside a dialog, the controller shows the box, in the control panel. */
  compileButtonBox(node: Element, params: CompileParams): Element {
    const shown = params.isDetached ? {} : { "t-if": "__comp__.env.inDialog" };
    const slots = [...node.children].flatMap((child) => {
      const invisible = child.getAttribute("invisible");
      const button = !this.isAlwaysInvisible(invisible) && this.compileNode(child, params, false);
      if (!button) return [];
      const attributes = { "t-set-slot": `slot_${this.id++}`, isVisible: this.visibleIf(invisible, params) };
      return [createElement("t", attributes, [button])];
    });
    return createElement("ButtonBox", shown, slots);
  }

  compileGroup(node: Element, params: CompileParams): Element {
    return compileGroup(this, node, params);
  }

  compileSetting(node: Element, params: CompileParams): Element {
    return compileSetting(this, node, params);
  }

  compileSeparator(node: Element): Element {
    return makeSeparator(node.getAttribute("string"));
  }

  /** The label of a `<field>` node. */
  createLabelFromField(field: Element, text: string | null, params: CompileParams): Element {
    const id = toStringExpression(field.getAttribute("field_id") ?? "");
    return createElement("FormLabel", {
      id,
      fieldName: toStringExpression(field.getAttribute("name") ?? ""),
      record: this.recordOf(params),
      fieldInfo: `__comp__.props.archInfo.fieldNodes[${id}]`,
      string: text === null ? undefined : toStringExpression(text),
    });
  }

  /** A form may show a field twice, so a label goes with the next one that can be seen, or else the first. */
  compileLabel(node: Element, params: CompileParams): Element {
    const target = node.getAttribute("for");
    const text = node.getAttribute("string") ?? (node.textContent?.trim() || null);
    const fields = [...(node.closest("form")?.querySelectorAll("field[field_id]") ?? [])].filter(
      (field) => (field.getAttribute("id") ?? field.getAttribute("name")) === target,
    );
    const shown = fields.filter((field) => !this.isAlwaysInvisible(field.getAttribute("invisible")));
    const field =
      shown.find((other) => node.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING) ??
      shown[0] ??
      fields[0];
    if (field) return this.createLabelFromField(field, text, params);
    const content = node.hasAttribute("string") ? [text] : this.compileChildren(node, params);
    return createElement("label", { class: "o_form_label", for: target }, content);
  }

  compileNotebook(node: Element, params: CompileParams): Element {
    const notebook = createElement("Notebook");
    for (const page of node.children) {
      const invisible = page.getAttribute("invisible");
      if (page.tagName !== "page" || this.isAlwaysInvisible(invisible)) continue;
      const slot = `page_${this.id++}`;
      const name = page.getAttribute("name") ?? "";
      const attributes = {
        "t-set-slot": slot,
        title: toStringExpression(page.getAttribute("string") ?? name),
        name: toStringExpression(name),
        isVisible: this.visibleIf(invisible, params),
      };
      notebook.append(createElement("t", attributes, this.compileChildren(page, params)));
      if (page.hasAttribute("autofocus")) notebook.setAttribute("defaultPage", toStringExpression(slot));
    }
    return notebook;
  }
}
