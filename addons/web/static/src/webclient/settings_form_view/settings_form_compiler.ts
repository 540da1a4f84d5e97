import { createElement } from "@web/core/utils/xml";
import { FormCompiler } from "@web/views/form/form_compiler";
import type { CompileParams } from "@web/views/view_compiler";

export class SettingsFormCompiler extends FormCompiler {
  setup() {
    super.setup();
    this.compilers.push(
      { selector: "app", fn: this.compileApp },
      { selector: "block", fn: this.compileBlock },
    );
  }

  compileApp(node: Element, params: CompileParams): Element {
    const title = node.getAttribute("string");
    const attributes = {
      class: "app_settings_block",
      "data-key": node.getAttribute("name"),
      "data-title": title,
    };
    const heading = createElement("h2", { class: "o_settings_app_title" }, [title]);
    return createElement("div", attributes, [heading, ...this.compileChildren(node, params)]);
  }

  compileBlock(node: Element, params: CompileParams): Element {
    const title = node.getAttribute("title");
    const help = node.getAttribute("help");
    return createElement("section", { class: "o_settings_block", id: node.getAttribute("id") }, [
      title && createElement("h3", [title]),
      help && createElement("p", { class: "text-muted" }, [help]),
      createElement("div", { class: "o_settings_container" }, this.compileChildren(node, params)),
    ]);
  }
}
