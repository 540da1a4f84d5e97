import { nearest } from "../../../formats/nearest";
import { locationOf } from "../../../formats/xml/parse";
import type { Project } from "../../base/project/addon";
import { addonNamed, needsAbsentAddon } from "../../base/project/locate";
import { asGap, diagnose, softened, type Report } from "../../base/diagnostics/diagnose";
import { hasTytoClient } from "../../base/project/origin";
import type { Declaration, Declarations } from "./collect";

/** Which template inherits from which. No method recurses, since a chain may be thousands long. */
export class Lineage {
  /** The template that each primary child or extension names. */
  private readonly parents = new Map<Declaration, Declaration>();
  private readonly extensions = new Map<Declaration, Declaration[]>();
  /** Whether a built-in addon wrote the template or an ancestor. Absent for one whose ancestry is broken. */
  private readonly builtinAncestry = new Map<Declaration, boolean>();

  constructor(
    private readonly project: Project,
    private readonly declared: Declarations,
    private readonly report: Report,
  ) {
    for (const extension of declared.extensions) {
      const parent = this.findParent(extension);
      if (!parent) continue;
      if (!this.extensions.has(parent)) this.extensions.set(parent, []);
      this.extensionsOf(parent).push(extension);
    }
    const visited = new Set<Declaration>();
    for (const template of declared.templates.values()) this.trace(template, visited);
  }

  parentOf(declaration: Declaration): Declaration | undefined {
    return this.parents.get(declaration);
  }

  /** In the bundle's order. */
  extensionsOf(template: Declaration): Declaration[] {
    return this.extensions.get(template) ?? [];
  }

  /** False when an ancestor is missing or in a cycle, which has been reported. */
  isWhole(template: Declaration): boolean {
    return this.builtinAncestry.has(template);
  }

  stemsFromBuiltin(template: Declaration): boolean {
    return this.builtinAncestry.get(template) ?? false;
  }

  /** Climbs to a root, or to a template met before, and passes what it learns back down. */
  private trace(template: Declaration, visited: Set<Declaration>): void {
    const chain: Declaration[] = [];
    let above: Declaration | undefined = template;
    while (above && !visited.has(above)) {
      visited.add(above);
      chain.push(above);
      above = above.element.hasAttribute("t-inherit") ? this.findParent(above) : undefined;
    }
    const top = chain.at(-1);
    if (!top) return;
    if (above && chain.includes(above)) {
      const names = [...chain, above].map(nameOf);
      this.report(diagnose("template_cycle", locationOf(top.element, "t-inherit"), names));
    }
    // The climb ended at a template met before, at a root, or at a parent that is missing.
    const isBroken = above ? !this.isWhole(above) : top.element.hasAttribute("t-inherit");
    if (isBroken) return;
    let isBuiltin = above !== undefined && this.stemsFromBuiltin(above);
    for (const link of chain.reverse()) {
      isBuiltin ||= hasTytoClient(link.source.addon);
      this.builtinAncestry.set(link, isBuiltin);
    }
  }

  private findParent(declaration: Declaration): Declaration | undefined {
    const { element, source } = declaration;
    const written = element.getAttribute("t-inherit") ?? "";
    const { templates } = this.declared;
    // Odoo 17 lets a name stand with or without its addon's prefix.
    const parent =
      templates.get(written) ??
      templates.get(`${source.addon.name}.${written}`) ??
      templates.get(written.replace(/^\w+\./, ""));
    if (parent) this.parents.set(declaration, parent);
    else this.reportMissing(declaration, written);
    return parent;
  }

  private reportMissing({ element, source }: Declaration, written: string): void {
    const owner = addonNamed(this.project, written.split(".")[0]);
    const isOdoos = hasTytoClient(owner);
    const suggestion = nearest(written, this.declared.templates.keys(), isOdoos ? 2 : undefined);
    const location = locationOf(element, "t-inherit");
    const finding = diagnose("template_parent_missing", location, written, suggestion);
    const mayBeElsewhere = !owner && (!suggestion || needsAbsentAddon(this.project, source.addon));
    this.report(isOdoos && !suggestion ? asGap(finding) : softened(finding, mayBeElsewhere));
  }
}

export const nameOf = ({ element }: Declaration): string => element.getAttribute("t-name") ?? "";
