import type { AnyNode, Class } from "acorn";
import { full as walkAll } from "acorn-walk";
import { dottedName } from "../../scripts/analyse";
import { nameOfKey, type Module, type Placed } from "./module";

/** An object literal's members. It is `open` when it may have more than could be read. */
export interface Shape {
  members: Map<string, Placed>;
  isOpen: boolean;
}

const OWL_COMPONENT = /^(@odoo\/owl|tyto-web\/framework):Component$/;

const isClass = (node: AnyNode): node is AnyNode & Class =>
  node.type === "ClassDeclaration" || node.type === "ClassExpression";

/** The items of an object or array literal. Null stands for what cannot be read. */
function partsOf(node: AnyNode): (AnyNode | null)[] {
  if (node.type === "ObjectExpression") return node.properties;
  return node.type === "ArrayExpression" ? node.elements : [null];
}

function memberName(part: AnyNode): string | undefined {
  if (part.type === "Property") return part.computed ? undefined : nameOfKey(part.key);
  return part.type === "Literal" ? nameOfKey(part) : undefined;
}

/** A class with everything that was added to it: by its body, by assignment, and by `patch`. */
export class ClassInfo {
  readonly members = new Set<string>();
  /** Each value that a static member was given, in order. */
  readonly statics = new Map<string, Placed[]>();
  /** Statics that code changes in ways that cannot be followed. */
  readonly alteredStatics = new Set<string>();
  /** Whether it gets members under names that cannot be read. */
  isOpen = false;
  /** Undefined when it extends nothing, or something that could not be read. */
  parent?: ClassInfo | "Component";

  constructor(
    readonly name: string,
    readonly module: Module,
    readonly node: AnyNode,
  ) {}

  /** Itself, then its ancestors. */
  get lineage(): ClassInfo[] {
    const found: ClassInfo[] = [this];
    for (const { parent } of found)
      if (typeof parent === "object" && !found.includes(parent)) found.push(parent);
    return found;
  }

  get isComponent(): boolean {
    return this.lineage.at(-1)?.parent === "Component";
  }

  /** The values of a static member, from the nearest class that has it. */
  valuesOf(name: string): Placed[] {
    return this.lineage.find(({ statics }) => statics.has(name))?.statics.get(name) ?? [];
  }

  addStatic(name: string, value: Placed): void {
    this.statics.set(name, [...(this.statics.get(name) ?? []), value]);
  }

  /** Notes what the code of a class body or of a patch puts on `this`. */
  addAssignmentsIn(body: AnyNode, module: Module): void {
    walkAll(body, (node) => {
      if (node.type === "MemberExpression" && node.object.type === "ThisExpression" && node.computed)
        this.isOpen = true;
      if (node.type === "AssignmentExpression") {
        walkAll(node.left, (part) => {
          const name = /^this\.([^.]+)$/.exec(dottedName(part) ?? "")?.[1];
          if (name) this.members.add(name);
        });
      }
      if (node.type !== "CallExpression") return;
      const callee = dottedName(node.callee) ?? "";
      const isOwnHook =
        /^use[A-Z]/.test(callee) && !/^@(odoo|web)\//.test(module.originOf(node.callee) ?? "");
      const [first] = node.arguments;
      if (first?.type === "ThisExpression" && (isOwnHook || /^(Object|Reflect)\./.test(callee)))
        this.isOpen = true;
    });
  }
}

/** Every class that the checked scripts declare, extend or patch. */
export class Classes {
  private readonly byNode = new Map<AnyNode, ClassInfo>();
  /** Names that code assigns on something other than `this`, which might be a component. */
  readonly assignedElsewhere = new Set<string>();

  get all(): ClassInfo[] {
    return [...this.byNode.values()];
  }

  /** The class that an expression stands for, if that can be followed. */
  at({ node, module }: Placed): ClassInfo | undefined {
    const target = module.follow(node);
    if (!target || !isClass(target.node)) return undefined;
    return this.byNode.get(target.node) ?? this.read(target.node, target.module);
  }

  private read(node: AnyNode & Class, module: Module): ClassInfo {
    const info = new ClassInfo(node.id?.name ?? "this component", module, node);
    this.byNode.set(node, info);
    const { superClass } = node;
    if (superClass)
      info.parent = OWL_COMPONENT.test(module.originOf(superClass) ?? "")
        ? "Component"
        : this.at({ node: superClass, module });
    for (const member of node.body.body) {
      const name = member.type === "StaticBlock" || member.computed ? undefined : nameOfKey(member.key);
      if (member.type === "StaticBlock" || !name) continue;
      if (!member.static) info.members.add(name);
      else if (member.value) info.addStatic(name, { node: member.value, module });
    }
    info.addAssignmentsIn(node.body, module);
    return info;
  }

  /** Reads a script's classes, and what it does to those of other scripts. */
  add(module: Module): void {
    if (!module.tree) return;
    walkAll(module.tree, (node) => {
      if (isClass(node)) this.at({ node, module });
      if (node.type === "AssignmentExpression") this.readAssignment(node.left, { node: node.right, module });
      if (node.type !== "CallExpression") return;
      const callee = dottedName(node.callee) ?? "";
      const [target, addition] = node.arguments;
      if (["patch", "Object.assign"].includes(callee) && addition)
        this.readPatch(target, { node: node.arguments.at(-1)!, module });
      if (/\.(props|components)\.push$/.test(callee))
        this.readPatch((node.callee as { object: AnyNode }).object, { node, module });
    });
  }

  /** The class at the start of `Class.a.b`, and the names after it. */
  private split(node: AnyNode, module: Module): [ClassInfo | undefined, string[]] {
    if (node.type !== "MemberExpression") return [this.at({ node, module }), []];
    const [info, path] = this.split(node.object, module);
    const isVariable = node.computed && node.property.type === "Identifier";
    const name = isVariable ? undefined : nameOfKey(node.property);
    return [info, [...path, name ?? ""]];
  }

  private readAssignment(target: AnyNode, value: Placed): void {
    if (target.type !== "MemberExpression") return;
    const [info, [first, second]] = this.split(target, value.module);
    if (!info) {
      if (target.object.type !== "ThisExpression")
        this.assignedElsewhere.add(nameOfKey(target.property) ?? "");
      return;
    }
    if (first === "prototype") info.members.add(second);
    else if (second === undefined) info.addStatic(first, value);
    else info.alteredStatics.add(first);
    if (first === "prototype") info.addAssignmentsIn(value.node, value.module);
  }

  private readPatch(target: AnyNode, addition: Placed): void {
    const [info, [part]] = this.split(target, addition.module);
    if (!info) return;
    const { members, isOpen } = this.shapeOf(addition);
    if (part === "prototype") {
      info.isOpen ||= isOpen;
      for (const [name, { node, module }] of members) {
        info.members.add(name);
        info.addAssignmentsIn(node, module);
      }
    } else if (part === undefined) {
      for (const [name, value] of members) info.addStatic(name, value);
    } else {
      info.alteredStatics.add(part);
    }
  }

  /** A static member that holds an object, such as `components`, with every value that it was given. */
  staticShape(info: ClassInfo, name: string, seen = new Set<AnyNode>()): Shape {
    const shapes = info.valuesOf(name).map((value) => this.shapeOf(value, seen));
    const isAltered = info.lineage.some(({ alteredStatics }) => alteredStatics.has(name));
    const isUnread = !shapes.length && !info.isComponent;
    return {
      members: new Map(shapes.flatMap(({ members }) => [...members])),
      isOpen: isAltered || isUnread || shapes.some(({ isOpen }) => isOpen),
    };
  }

  /** An object literal with its spreads followed. A list of strings has those as its members. */
  shapeOf(value: Placed, seen = new Set<AnyNode>()): Shape {
    const shape: Shape = { members: new Map(), isOpen: false };
    const { node, module } = value.module.follow(value.node) ?? value;
    if (seen.has(node)) return shape;
    seen.add(node);
    const [owner, path] = node.type === "MemberExpression" ? this.split(node, module) : [];
    if (owner && path?.length === 1) return this.staticShape(owner, path[0], seen);
    for (const part of partsOf(node)) {
      const name = part && memberName(part);
      if (part && name)
        shape.members.set(name, { node: part.type === "Property" ? part.value : part, module });
      else if (part?.type !== "SpreadElement") shape.isOpen = true;
      else {
        const spread = this.shapeOf({ node: part.argument, module }, seen);
        for (const [key, member] of spread.members) shape.members.set(key, member);
        shape.isOpen ||= spread.isOpen;
      }
    }
    return shape;
  }
}
