import type { VNode } from "../dom/vnode";
import { OwlError } from "../owl_error";
import { compileText } from "../template/cache";
import type { CompileOptions, CustomDirective } from "../template/compilation";
import { compile } from "../template/compile";
import { fromDom } from "../template/dom_bridge";
import { attributeOf, parseXml, type XmlNode } from "../template/xml";
import type { ComponentConstructor } from "./component";
import { inlineTemplates } from "./inline_templates";
import type { ComponentNode } from "./node";
import { createRuntime } from "./template_runtime";

export type TemplateSource = string | Element | Document;

export interface TemplateConfig {
  /** Checks props and loop keys, and warns of slow hooks. */
  dev?: boolean;
  templates?: string | Document | Record<string, TemplateSource>;
  /** Asked for each template on first use, before those that were added. */
  getTemplate?: (name: string) => TemplateSource | null | undefined;
  translateFn?: (text: string, context: string) => string;
  /** More attributes to translate. A leading `-` takes one off the list. */
  translatableAttributes?: string[];
  customDirectives?: Record<string, CustomDirective>;
  /** What templates know as `__globals__`. */
  globalValues?: object;
  /** Makes a string given to `t-raw` safe to show as HTML. */
  sanitize?: (html: string) => string;
}

type Render = (
  context: object,
  variables: object,
  owner: object,
  node: ComponentNode | null,
  path: string,
) => VNode;

/** A template, compiled on first use: once for components, and once for `t-call`, which passes variables. */
export class Template {
  private root: Render | null = null;
  private called: Render | null = null;

  constructor(private readonly build: (isCalled: boolean) => Render) {}

  asRoot(): Render {
    return (this.root ??= this.build(false));
  }

  asCalled(): Render {
    return (this.called ??= this.build(true));
  }

  /** Compiles it afresh. If that throws, it stays as it was. */
  reload(): void {
    const root = this.root && this.build(false);
    const called = this.called && this.build(true);
    this.root = root;
    this.called = called;
  }
}

function toNodes(source: TemplateSource | XmlNode[], name: string): XmlNode[] {
  if (Array.isArray(source)) return source;
  if (typeof source === "string") return parseXml(source, name);
  const root = "documentElement" in source ? source.documentElement : source;
  return [fromDom(root, { file: name, line: 1, column: 1, isOrigin: false })];
}

const contentOf = (nodes: XmlNode[]): string =>
  JSON.stringify(nodes, (key, value: unknown) => (key === "position" ? undefined : value));

export class TemplateSet {
  dev: boolean;
  translateFn: TemplateConfig["translateFn"];
  translatableAttributes: TemplateConfig["translatableAttributes"];
  customDirectives: Record<string, CustomDirective>;
  readonly rawTemplates: Record<string, TemplateSource | XmlNode[]> = Object.create(null);
  protected readonly compiled = new Map<string, Template>();
  private readonly getRawTemplate: TemplateConfig["getTemplate"];
  private readonly runtime: object;

  constructor(config: TemplateConfig) {
    const { templates = {} } = config;
    this.dev = !!config.dev;
    this.translateFn = config.translateFn;
    this.translatableAttributes = config.translatableAttributes;
    this.customDirectives = config.customDirectives ?? {};
    this.getRawTemplate = config.getTemplate;
    this.runtime = createRuntime(this, config.globalValues ?? {}, config.sanitize);
    if (typeof templates === "string" || templates instanceof Document) this.addTemplates(templates);
    else for (const name in templates) this.addTemplate(name, templates[name]);
  }

  /** The first definition of a name stays. In dev mode, another with different content is an error. */
  addTemplate(name: string, source: TemplateSource | XmlNode[]): void {
    const known = (this.rawTemplates[name] ??= source);
    if (
      this.dev &&
      known !== source &&
      contentOf(toNodes(known, name)) !== contentOf(toNodes(source, name))
    ) {
      throw new OwlError(`Template ${name} already defined with different content`);
    }
  }

  /** Adds every element that has a `t-name`. */
  addTemplates(source: TemplateSource): void {
    const visit = (node: XmlNode): void => {
      if (node.type !== "element") return;
      const name = attributeOf(node, "t-name");
      if (name) this.addTemplate(name.value, [node]);
      node.children.forEach(visit);
    };
    if (source) toNodes(source, "templates").forEach(visit);
  }

  /** A function that renders the template, without components, for `blockDom.mount`. */
  getTemplate(name: string): (context?: object, node?: unknown) => VNode {
    const template = this.template(name);
    // Compiling now makes a broken template throw here, and not at its first render.
    template.asCalled();
    return (context = {}) =>
      template.asCalled()(context, {}, (context as { this?: object }).this ?? context, null, "");
  }

  template(name: string): Template {
    let template = this.compiled.get(name);
    if (!template) {
      template = new Template((isCalled) => this.compile(name, isCalled));
      this.compiled.set(name, template);
    }
    return template;
  }

  templateOf(Class: ComponentConstructor): Template {
    if (!Class.template) {
      throw new OwlError(`Missing template: component "${Class.name}" has no static template`);
    }
    const template = this.template(Class.template);
    template.asRoot();
    return template;
  }

  private compile(name: string, isCalled: boolean): Render {
    const source = this.getRawTemplate?.(name) || (this.rawTemplates[name] ?? inlineTemplates.get(name));
    if (source === undefined) throw new OwlError(`Missing template: "${name}"`);
    const { dev, translateFn, translatableAttributes, customDirectives } = this;
    const options: CompileOptions = { isCalled, dev, translateFn, translatableAttributes, customDirectives };
    const link =
      typeof source === "string"
        ? compileText(source, name, options)
        : compile(toNodes(source, name), options);
    return link(this.runtime) as Render;
  }
}
