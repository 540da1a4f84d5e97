import { emptyText, type VNode } from "../dom/vnode";
import { OwlError } from "../owl_error";
import { describeValue } from "../utils";
import { Component, type ComponentConstructor } from "./component";
import { NO_NODES, Status } from "./constants";
import { Draft, Stage } from "./draft";
import { checkRoomForChild } from "./limits";
import { ComponentNode } from "./node";
import { type Props, validateProps } from "./props";
import { startNew, startWithProps } from "./rendering";

/** One component tag of a template. */
export interface Site {
  /** Its name and its rank among the tags of that name, which a hot update usually preserves. */
  id: string;
  name: string;
  /** Whether the new props call for a render. */
  differ(old: Props, next: Props): boolean;
}

/** The indexes of a node's children, by path and then by key. */
export type ChildTable = Map<string, Map<unknown, number | number[]>>;

function buildTable(children: ComponentNode[]): ChildTable {
  const table: ChildTable = new Map();
  let byKey!: Map<unknown, number | number[]>;
  for (let index = 0; index < children.length; index++) {
    const { path, key } = children[index];
    // Neighbours mostly share their path, and then their map too.
    if (index === 0 || path !== children[index - 1].path) {
      byKey = table.get(path) ?? new Map();
      table.set(path, byKey);
    }
    const others = byKey.get(key);
    if (typeof others === "object") others.push(index);
    else byKey.set(key, others === undefined ? index : [others, index]);
  }
  return table;
}

/** Whether a shown child comes from this tag and class, and has not been taken yet by this draft. */
const fits = (child: ComponentNode, draft: Draft, site: Site, Class: unknown): boolean =>
  (child.site === site || child.site!.id === site.id) &&
  child.Class === Class &&
  child.usedIn !== draft.stamp &&
  child.status === Status.Mounted;

/** Children mostly come in the order of the last render, less a few, so the next ones are tried first. */
const LOOKAHEAD = 10;

function findChild(
  draft: Draft,
  site: Site,
  Class: unknown,
  path: string,
  key: unknown,
): ComponentNode | undefined {
  const children = draft.node.shownChildren;
  if (draft.kept === children.length) return undefined;
  const stop = Math.min(draft.cursor + (draft.table ? 1 : LOOKAHEAD), children.length);
  for (let index = draft.cursor; index < stop; index++) {
    const child = children[index];
    if (child.key !== key || child.path !== path || !fits(child, draft, site, Class)) continue;
    draft.cursor = index + 1;
    return child;
  }
  const found = (draft.table ??= buildTable(children)).get(path)?.get(key);
  if (found === undefined) return undefined;
  for (const index of typeof found === "number" ? [found] : found) {
    if (!fits(children[index], draft, site, Class)) continue;
    draft.cursor = index + 1;
    return children[index];
  }
}

function checkClass(Class: unknown, { name }: Site): asserts Class is ComponentConstructor {
  if (typeof Class === "function" && Class.prototype instanceof Component) return;
  throw new OwlError(
    Class === undefined
      ? `Cannot find the definition of component "${name}": import it, and list it in static components`
      : `"${name}" is not a Component: it is ${describeValue(Class)} that does not extend Component`,
  );
}

/**
 * Renders a component tag. The child of the last render is kept if it has the same site, the same
 * `key` (that of the innermost loop or `t-key`) and the same `path` (outer keys, slots and calls).
 */
export function renderChild(
  site: Site,
  Class: ComponentConstructor,
  props: Props,
  parent: ComponentNode,
  path: string,
  key: unknown,
): VNode {
  const draft = parent?.draft;
  if (!draft) {
    throw new OwlError(`<${site.name}> cannot be rendered to a string: only an app shows components`);
  }
  const { app } = parent;
  let child = findChild(draft, site, Class, path, key);
  if (child === undefined) checkClass(Class, site);
  if (app.checksProps) validateProps(app, Class, props);
  const isNew = child === undefined;
  if (child === undefined) {
    checkRoomForChild(parent, draft.update, Class, site.name);
    child = new ComponentNode(Class, props, app, parent, parent.childEnv);
    child.path = path;
    child.key = key;
  }
  child.usedIn = draft.stamp;
  if (draft.used === NO_NODES) draft.used = [child];
  else draft.used.push(child);
  if (isNew) {
    startNew(new Draft(child, draft.update, draft.isDeep));
  } else {
    draft.kept++;
    if (site.differ(child.props, props) || draft.isDeep || child.dropped !== null || child.site !== site) {
      startWithProps(child, props, draft);
    }
  }
  child.site = site;
  return new Outlet(child);
}

/**
 * The place of a child in its parent's output. A hot update can give the child another outlet; the
 * old one then keeps a placeholder, so that the output around it can still be patched and removed.
 */
export class Outlet implements VNode {
  private placeholder: Text | null = null;

  /** The child is the outlet's `kind`, so an outlet is patched only by another for the same child. */
  constructor(readonly kind: ComponentNode) {}

  mount(parent: Node, before: Node | null): void {
    const child = this.kind;
    const { bdom, outlet } = child;
    child.outlet = this;
    if (bdom === null) return child.draft!.show(parent, before);
    outlet!.placeholder = emptyText();
    bdom.firstNode().before(outlet!.placeholder);
    bdom.move(parent, before);
    this.patch();
  }

  patch(): void {
    const { draft } = this.kind;
    // A draft at the root of an update belongs to the child, and is committed on its own.
    if (draft !== null && draft.update.root !== draft && draft.stage === Stage.Rendered) {
      draft.show(null, null);
    }
  }

  move(parent: Node, before: Node | null): void {
    if (this.placeholder) parent.insertBefore(this.placeholder, before);
    else this.kind.bdom!.move(parent, before);
  }

  beforeRemove(): void {
    const child = this.kind;
    // A child that the parent's new output still uses has only moved to another outlet.
    if (child.usedIn !== child.parent!.shownStamp) child.dispose();
  }

  remove(): void {
    if (this.placeholder) this.placeholder.remove();
    else if (this.kind.isMounted) this.move(document.createDocumentFragment(), null);
    else this.kind.bdom!.remove();
  }

  firstNode(): ChildNode {
    return this.placeholder ?? this.kind.bdom!.firstNode();
  }

  firstElement(): Element | undefined {
    return this.kind.bdom?.firstElement();
  }
}
