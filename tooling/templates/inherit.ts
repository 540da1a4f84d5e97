import type { Diagnostic } from "../../formats/diagnostic";
import { nearest } from "../../formats/nearest";
import { applyInheritance, isolate, type InheritanceFailure } from "../../formats/xml/inherit";
import { childElements, locationOf, type Element } from "../../formats/xml/parse";
import type { Project } from "../addons/addon";
import { addonNamed, needsAbsentAddon } from "../addons/locate";
import type { FileAsset } from "../assets/asset";
import { asGap, diagnose, softened, type Report } from "../diagnostics/diagnose";
import { collectTemplates, type Declaration, type Declarations } from "./collect";

class Inheritance {
  private readonly extensions = new Map<string, Declaration[]>();
  private readonly building: string[] = [];

  constructor(
    private readonly project: Project,
    private readonly declared: Declarations,
    private readonly report: Report,
  ) {
    for (const extension of declared.extensions) {
      const parent = this.parentOf(extension);
      if (parent) this.extensions.set(parent, [...(this.extensions.get(parent) ?? []), extension]);
    }
  }

  /** The template as it stands once every extension declared before `until` is applied. */
  build(name: string, until = Infinity): Element | undefined {
    const declaration = this.declared.templates.get(name)!;
    this.building.push(name);
    let root = declaration.element.hasAttribute("t-inherit")
      ? this.derive(name, declaration)
      : declaration.element;
    this.building.pop();
    for (const extension of this.extensions.get(name) ?? []) {
      if (root && extension.order < until) root = this.extend(root, extension);
    }
    return root;
  }

  /** As in Odoo, a primary child copies its parent as it stands at that point of the bundle. */
  private derive(name: string, declaration: Declaration): Element | undefined {
    const { element, order } = declaration;
    const parent = this.parentOf(declaration);
    if (!parent) return undefined;
    if (this.building.includes(parent)) {
      this.report(diagnose("template_cycle", locationOf(element, "t-inherit"), [...this.building, parent]));
      return undefined;
    }
    const base = this.build(parent, order);
    const root = base && this.extend(base, declaration);
    root?.setAttribute("t-name", name);
    return root;
  }

  private parentOf(declaration: Declaration): string | undefined {
    const { element, source } = declaration;
    const written = element.getAttribute("t-inherit") ?? "";
    const { templates } = this.declared;
    // Odoo 17 lets a name stand with or without its addon's prefix.
    const spellings = [written, `${source.addon.name}.${written}`, written.replace(/^\w+\./, "")];
    const parent = spellings.find((name) => templates.has(name));
    if (parent) return parent;
    const owner = addonNamed(this.project, written.split(".")[0]);
    const isOdoos = owner?.origin === "builtin";
    const suggestion = nearest(written, templates.keys(), isOdoos ? 2 : undefined);
    const finding = diagnose(
      "template_parent_missing",
      locationOf(element, "t-inherit"),
      written,
      suggestion,
    );
    if (isOdoos && !suggestion) this.report(asGap(finding));
    else
      this.report(softened(finding, !owner && (!suggestion || needsAbsentAddon(this.project, source.addon))));
    return undefined;
  }

  private extend(root: Element, declaration: Declaration): Element {
    const specs = childElements(declaration.element);
    return applyInheritance(isolate(root), specs, (failure) =>
      this.report(this.explain(failure, declaration)),
    );
  }

  private explain(
    { kind, spec, locator, cause, suggestion }: InheritanceFailure,
    child: Declaration,
  ): Diagnostic {
    const location = locationOf(spec, "expr");
    if (kind === "invalid") return diagnose("xpath_invalid", location, locator, cause ?? "");
    const parent = this.parentOf(child) ?? "";
    const finding = diagnose("xpath_no_match", location, locator, parent, suggestion);
    if (this.stemsFromBuiltin(parent) && child.source.addon.origin !== "builtin") return asGap(finding);
    return softened(finding, needsAbsentAddon(this.project, child.source.addon) && !suggestion);
  }

  private stemsFromBuiltin(name: string): boolean {
    const declaration = this.declared.templates.get(name);
    if (!declaration) return false;
    const parent = declaration.element.getAttribute("t-inherit");
    return (
      declaration.source.addon.origin === "builtin" || (parent !== null && this.stemsFromBuiltin(parent))
    );
  }
}

/** Every template of these files, with inheritance applied. Each node still knows where it was written. */
export function buildTemplates(project: Project, files: FileAsset[], report: Report): Map<string, Element> {
  const declared = collectTemplates(files, report);
  const inheritance = new Inheritance(project, declared, report);
  const templates = new Map<string, Element>();
  for (const name of declared.templates.keys()) {
    const root = inheritance.build(name);
    if (root) templates.set(name, root);
  }
  return templates;
}
