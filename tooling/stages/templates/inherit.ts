/**
 * The templates' stage. `collect.ts` finds the templates in the files, `lineage.ts` says which inherits from which,
 * `faults.ts` reports those that do not compile, and `serialize.ts` writes them for the page.
 *
 * This file applies `t-inherit`.
 * An extension changes its template in place. A primary child starts from a copy of its
 * parent as that stands at the child's place in the bundle: with the earlier extensions of every ancestor,
 * and none of the later ones. Templates are built in the bundle's order, so one draft of each parent serves
 * all of its children, and only ever moves forward.
 *
 * For example, take a bundle with `A`, extension 1 of `A`, primary child `B`, extension 2 of `A`, and primary
 * child `C`. `B` copies the draft of `A` with 1 applied. The draft then advances past 2, and `C` copies that.
 * The final `A` has both. A child of `B` that comes after 2 needs `B` made again, since `B`'s draft has expired.
 */
import type { Diagnostic } from "../../../formats/diagnostic";
import { EditedTree } from "../../../formats/xml/edited_tree";
import { extendTree, type InheritanceFailure } from "../../../formats/xml/inherit";
import {
  childElements,
  descendants,
  locationOf,
  setAttributeFrom,
  type Element,
} from "../../../formats/xml/parse";
import type { Project } from "../../base/project/addon";
import { needsAbsentAddon } from "../../base/project/locate";
import { hasTytoClient } from "../../base/project/origin";
import type { FileAsset } from "../assets/asset";
import { asGap, diagnose, softened, type Report } from "../../base/diagnostics/diagnose";
import { collectTemplates, type Declaration } from "./collect";
import { Lineage, nameOf } from "./lineage";

/** Each child holds a whole copy of its parent, so a long chain that keeps growing would fill any memory. */
const MAX_COPIED_ELEMENTS = 200_000;

class TooLarge extends Error {}

/** A parent with the first of its extensions applied. */
interface Draft {
  tree: EditedTree;
  /** How many of its own extensions it has. */
  applied: number;
  /** The place of the first extension of an ancestor that it lacks. Past that, it must be made again. */
  expires: number;
}

/** A primary child's root has its own tag and attributes. Its parent's attributes stay if the tag is the same. */
function takeOwnRoot(tree: EditedTree, own: Element): void {
  if (tree.root.tagName !== own.tagName) {
    const root = tree.document.importNode(own, false);
    for (const { name } of [...root.attributes]) root.removeAttribute(name);
    for (const node of tree.root.childNodes) root.appendChild(node.cloneNode(true));
    tree.replaceRoot(root);
  }
  const { root } = tree;
  tree.edit(root, () => {
    for (const { name, value } of own.attributes) {
      if (name !== "t-inherit" && name !== "t-inherit-mode") setAttributeFrom(root, name, value, own);
    }
  });
}

class Inheritance {
  private readonly drafts = new Map<Declaration, Draft>();
  private copiedElements = 0;

  constructor(
    private readonly project: Project,
    private readonly lineage: Lineage,
    private readonly report: Report,
  ) {}

  /** The final template. Call it in the bundle's order. */
  build(template: Declaration): Element {
    const parent = this.lineage.parentOf(template);
    const extensions = this.lineage.extensionsOf(template);
    if (!parent && !extensions.length) return template.element;
    const base = parent && this.draftOf(parent, template.order).tree;
    const tree = this.start(template, base, this.report);
    for (const extension of extensions) this.extend(tree, extension, this.report);
    // With no extension to come, the final tree is also the draft for its own children.
    if (parent && !extensions.length)
      this.drafts.set(template, { tree, applied: 0, expires: this.advance(parent, template.order) });
    return tree.root;
  }

  /** Drafts report nothing: each mistake is found when its own template is built. */
  private draftOf(template: Declaration, place: number): Draft {
    const outdated: Declaration[] = [];
    let current: Declaration | undefined = template;
    while (current && (this.drafts.get(current)?.expires ?? -1) < place) {
      outdated.push(current);
      current = this.lineage.parentOf(current);
    }
    let expires = current ? this.advance(current, place) : Infinity;
    for (const child of outdated.reverse()) {
      const tree = this.start(child, current && this.drafts.get(current)?.tree);
      this.drafts.set(child, { tree, applied: 0, expires });
      expires = this.advance(child, place);
      current = child;
    }
    return this.drafts.get(template)!;
  }

  /** Applies the draft's extensions before `place`, and gives the place where a copy of it expires. */
  private advance(template: Declaration, place: number): number {
    const draft = this.drafts.get(template)!;
    const extensions = this.lineage.extensionsOf(template);
    const nextPlace = (): number => extensions[draft.applied]?.order ?? Infinity;
    while (nextPlace() < place) this.extend(draft.tree, extensions[draft.applied++]);
    return Math.min(draft.expires, nextPlace());
  }

  /** The template before its own extensions. */
  private start(template: Declaration, base: EditedTree | undefined, report?: Report): EditedTree {
    if (!base) return new EditedTree(template.element);
    this.copiedElements += [...descendants(base.root)].length;
    if (this.copiedElements > MAX_COPIED_ELEMENTS) throw new TooLarge();
    const tree = new EditedTree(base.root);
    this.extend(tree, template, report);
    takeOwnRoot(tree, template.element);
    return tree;
  }

  private extend(tree: EditedTree, child: Declaration, report?: Report): void {
    const onFailure = report && ((failure: InheritanceFailure) => report(this.explain(failure, child)));
    extendTree(tree, childElements(child.element), "template", onFailure);
  }

  private explain(
    { kind, spec, locator, cause, suggestion }: InheritanceFailure,
    child: Declaration,
  ): Diagnostic {
    const location = locationOf(spec, "expr");
    if (kind === "invalid") return diagnose("xpath_invalid", location, locator, cause ?? "");
    const parent = this.lineage.parentOf(child)!;
    const finding = diagnose("xpath_no_match", location, locator, nameOf(parent), suggestion);
    if (this.lineage.stemsFromBuiltin(parent) && !hasTytoClient(child.source.addon)) return asGap(finding);
    return softened(finding, needsAbsentAddon(this.project, child.source.addon) && !suggestion);
  }
}

function explainTooLarge(template: Declaration): Diagnostic {
  return diagnose(
    "template_invalid",
    locationOf(template.element, "t-inherit"),
    `Primary templates copy more than ${MAX_COPIED_ELEMENTS} elements from their parents, so ${nameOf(template)} and the later ones are left out.`,
    "Share markup with t-call, in place of a long chain of t-inherit.",
  );
}

/** Every template of these files, with inheritance applied. Each node still knows where it was written. */
export function buildTemplates(project: Project, files: FileAsset[], report: Report): Map<string, Element> {
  const declared = collectTemplates(files, report);
  const lineage = new Lineage(project, declared, report);
  const inheritance = new Inheritance(project, lineage, report);
  const templates = new Map<string, Element>();
  let isFull = false;
  for (const template of [...declared.templates.values()].sort((a, b) => a.order - b.order)) {
    if (!lineage.isWhole(template) || (isFull && lineage.parentOf(template))) continue;
    try {
      templates.set(nameOf(template), inheritance.build(template));
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      isFull = true;
      report(explainTooLarge(template));
    }
  }
  return templates;
}
