import { append, createElement } from "@web/core/utils/xml";
import { toStringExpression } from "../utils";
import { ViewCompiler, type CompileParams } from "../view_compiler";

/** Links and buttons that the card itself answers. */
const CARD_ACTIONS = ["edit", "open", "delete", "archive", "unarchive", "url"];

export class KanbanCompiler extends ViewCompiler {
  static OWL_DIRECTIVE_WHITELIST = [
    "t-(if|elif|else|foreach|as|key|set|value|esc|out|raw|call|translation)",
    "t-attf?(-.+)?",
  ];

  setup(): void {
    this.compilers.push({
      selector: ".oe_kanban_colorpicker",
      fn: this.compileColorPicker,
      doNotCopyAttributes: true,
    });
  }

  compileGenericNode(node: Element, params: CompileParams): Element {
    const compiled = super.compileGenericNode(node, params);
    const called = node.getAttribute("t-call");
    if (called && called in this.templates)
      compiled.setAttribute("t-call", `{{ __comp__.templates[${toStringExpression(called)}] }}`);
    // An arch is written like the server's QWeb, where a loop needs no key.
    if (node.hasAttribute("t-foreach") && !node.hasAttribute("t-key"))
      compiled.setAttribute("t-key", `${node.getAttribute("t-as")}_index`);
    return compiled;
  }

  /** A node that became a component keeps its conditions and loops, on a `<t>` around it. */
  private withFlow(node: Element, compiled: Element): Element {
    const flow = [...node.attributes].filter(({ name }) => /^t-(if|elif|else|foreach|as|key)$/.test(name));
    return flow.length
      ? createElement("t", Object.fromEntries(flow.map(({ name, value }) => [name, value])), [compiled])
      : compiled;
  }

  compileButton(node: Element, params: CompileParams): Element {
    const type = node.getAttribute("type") ?? "";
    if (!CARD_ACTIONS.includes(type)) {
      const compiled = super.compileButton(node, params);
      return compiled.tagName === "ViewButton" ? this.withFlow(node, compiled) : compiled;
    }
    const compiled = this.compileGenericNode(node, params);
    if (type === "url") return compiled;
    compiled.setAttribute(
      "t-on-click.prevent",
      `() => __comp__.triggerAction({ type: ${toStringExpression(type)} })`,
    );
    if (node.tagName === "a") compiled.setAttribute("href", "#");
    return append(compiled, node.childNodes.length ? null : node.getAttribute("string"));
  }

  /** Only a field with a widget gets a component; the others are text. */
  compileField(node: Element, params: CompileParams): Element {
    const id = toStringExpression(node.getAttribute("field_id") ?? "");
    const compiled = node.hasAttribute("widget")
      ? super.compileField(node, params)
      : createElement("span", { "t-out": `__comp__.getFormattedValue(${id})` });
    if (node.hasAttribute("widget")) compiled.removeAttribute("id");
    if (![...node.attributes].some(({ name }) => name.startsWith("t-"))) return compiled;
    const className = node.getAttribute("class");
    if (className)
      compiled.setAttribute("class", node.hasAttribute("widget") ? toStringExpression(className) : className);
    return this.withFlow(node, compiled);
  }

  compileColorPicker(node: Element, params: CompileParams): Element {
    const name = toStringExpression(node.getAttribute("data-field") ?? "color");
    return createElement("Field", { name, type: "'kanban_color_picker'", record: this.recordOf(params) });
  }
}
