import { xml } from "@odoo/owl";
import { append, createElement, createTextNode, serializeXML } from "@web/core/utils/xml";
import { BUTTON_CLICK_PARAMS, processButton, toStringExpression } from "./utils";

export type CompileParams = Record<string, unknown> & { recordExpr?: string };

export interface NodeCompiler {
  selector: string;
  fn(this: ViewCompiler, node: Element, params: CompileParams): Element | undefined | void;
  /** By default, the node's `class` and `style` go on to what it compiles to. */
  doNotCopyAttributes?: boolean;
}

export const isTextNode = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;
export const isComponentNode = (node: Element) =>
  /^[A-Z]/.test(node.tagName) || node.hasAttribute("t-component");
export const getModifier = (node: Element, name: string) => node.getAttribute(name);

export function makeSeparator(title: string | null): Element {
  return createElement("div", { class: "o_horizontal_separator" }, [title]);
}

export function copyAttributes(source: Element, compiled: Element): void {
  const isComponent = isComponentNode(compiled);
  for (const name of ["class", "style"]) {
    const value = source.getAttribute(name);
    if (!value) continue;
    const prop = name === "class" && compiled.tagName !== "Field" ? "className" : name;
    if (isComponent) compiled.setAttribute(prop, toStringExpression(value));
    else if (compiled.tagName !== "t")
      compiled.setAttribute(name, `${compiled.getAttribute(name) ?? ""} ${value}`.trim());
  }
}

/**
 * Turns an arch into a template. In that template, `__comp__` is the component that shows it. In outline,
 *
 *     <field name="age" invisible="not name"/>
 *
 * becomes
 *
 *     <Field name='"age"' record="__comp__.props.record" t-if='!__comp__.evaluateBooleanExpr("not name", …)'/>
 *
 * A node that no entry of `compilers` matches is copied, without any `t-` directive that the view does not allow.
 */
export class ViewCompiler {
  /** The directives that an arch may use, as patterns. */
  static OWL_DIRECTIVE_WHITELIST: string[] = [];

  /** The last one whose selector matches a node compiles it. */
  compilers: NodeCompiler[] = [
    { selector: "button, a[type]:not([data-bs-toggle])", fn: this.compileButton, doNotCopyAttributes: true },
    { selector: "field", fn: this.compileField },
    { selector: "widget", fn: this.compileWidget },
  ];
  id = 1;

  constructor(public templates: Record<string, Element>) {
    this.setup();
  }

  setup(): void {}

  compile(key: string, params: CompileParams = {}): Element {
    return append(
      createElement("t", { "t-translation": "off" }),
      this.compileNode(this.templates[key], params),
    );
  }

  compileNode(node: Node, params: CompileParams = {}, evalInvisible = true): Element | Text | undefined {
    if (isTextNode(node)) return createTextNode(node.data);
    if (!(node instanceof Element)) return undefined;
    const invisible = evalInvisible ? node.getAttribute("invisible") : null;
    if (this.isAlwaysInvisible(invisible)) return undefined;
    const compiler = this.compilers.findLast(({ selector }) => node.matches(selector));
    const compiled = compiler ? compiler.fn.call(this, node, params) : this.compileGenericNode(node, params);
    if (!compiled) return undefined;
    if (compiler && !compiler.doNotCopyAttributes) copyAttributes(node, compiled);
    return this.applyInvisible(invisible, compiled, params);
  }

  compileChildren(node: Element, params: CompileParams): (Element | Text | undefined)[] {
    return [...node.childNodes].map((child) => this.compileNode(child, params));
  }

  isAlwaysInvisible(invisible: string | null): boolean {
    return /^(1|True|true)$/.test(invisible?.trim() ?? "");
  }

  recordOf(params: CompileParams): string {
    return params.recordExpr ?? "__comp__.props.record";
  }

  /** A template expression that is true while this `invisible` modifier is false. */
  visibleIf(invisible: string | null, params: CompileParams): string {
    if (!invisible?.trim() || /^(0|False|false)$/.test(invisible)) return "true";
    return `!__comp__.evaluateBooleanExpr(${toStringExpression(invisible)},${this.recordOf(params)}.evalContextWithVirtualIds)`;
  }

  applyInvisible(invisible: string | null, compiled: Element, params: CompileParams): Element | undefined {
    if (this.isAlwaysInvisible(invisible)) return undefined;
    const test = this.visibleIf(invisible, params);
    if (test === "true") return compiled;
    const hasFlow = ["t-if", "t-elif", "t-else"].some((name) => compiled.hasAttribute(name));
    const target = hasFlow ? createElement("t", [compiled]) : compiled;
    target.setAttribute("t-if", test);
    return target;
  }

  compileGenericNode(node: Element, params: CompileParams): Element {
    const allowed = (this.constructor as typeof ViewCompiler).OWL_DIRECTIVE_WHITELIST;
    const compiled = createElement(node.tagName.toLowerCase());
    for (const { name, value } of node.attributes) {
      const isRefused =
        name.startsWith("t-") && !allowed.some((pattern) => new RegExp(`^${pattern}$`).test(name));
      if (!isRefused && !["invisible", "column_invisible", "readonly", "required"].includes(name))
        compiled.setAttribute(name, value);
    }
    return append(compiled, this.compileChildren(node, params));
  }

  compileButton(node: Element, params: CompileParams): Element {
    if (!BUTTON_CLICK_PARAMS.some((name) => node.hasAttribute(name)) || node.hasAttribute("data-bs-toggle")) {
      return append(
        this.compileGenericNode(node, params),
        node.childNodes.length ? null : node.getAttribute("string"),
      );
    }
    const { className, string, icon, title, disabled, clickParams, attrs } = processButton(node);
    const plain = Object.fromEntries(Object.entries(attrs).filter(([name]) => !name.startsWith("t-")));
    const literals = {
      tag: node.tagName,
      className,
      string,
      icon,
      title,
      disabled,
      clickParams,
      attrs: plain,
    };
    const button = createElement("ViewButton", { record: this.recordOf(params) });
    for (const [name, value] of Object.entries(literals))
      if (value) button.setAttribute(name, JSON.stringify(value));
    const hasContent = node.children.length || node.textContent?.trim();
    if (hasContent && string) button.append(createElement("span", [string]));
    return hasContent ? append(button, this.compileChildren(node, params)) : button;
  }

  compileField(node: Element, params: CompileParams): Element {
    const id = toStringExpression(node.getAttribute("field_id") ?? "");
    return createElement("Field", {
      id,
      name: toStringExpression(node.getAttribute("name") ?? ""),
      record: this.recordOf(params),
      fieldInfo: `__comp__.props.archInfo.fieldNodes[${id}]`,
    });
  }

  compileWidget(node: Element, params: CompileParams): Element {
    return createElement("Widget", {
      name: toStringExpression(node.getAttribute("name") ?? ""),
      record: this.recordOf(params),
      widgetInfo: `__comp__.props.archInfo.widgetNodes[${toStringExpression(node.getAttribute("widget_id") ?? "")}]`,
    });
  }
}

let compiled = new WeakMap<object, Map<string, string>>();

export function resetViewCompilerCache(): void {
  compiled = new WeakMap();
}

/** The names of the templates that these archs compile to. Each arch is compiled once. */
export function useViewCompiler(
  Compiler: new (templates: Record<string, Element>) => ViewCompiler,
  templates: Record<string, Element>,
  params: CompileParams = {},
): Record<string, string> {
  const cache = compiled.get(Compiler) ?? new Map<string, string>();
  compiled.set(Compiler, cache);
  let compiler: ViewCompiler | undefined;
  const names = Object.entries(templates).map(([key, arch]) => {
    const source = JSON.stringify(params) + arch.outerHTML;
    if (!cache.has(source)) {
      compiler ??= new Compiler(templates);
      cache.set(source, xml`${serializeXML(compiler.compile(key, params))}`);
    }
    return [key, cache.get(source)];
  });
  return Object.fromEntries(names);
}
