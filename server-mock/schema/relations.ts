import type { FieldDeclaration } from "../data";
import { isRelational, isToMany, labelFor, UNKNOWN_MODEL, type Field, type Links } from "./field";
import type { Model } from "./model";
import type { Schema } from "./schema";

/** What a related field takes from its target unless it says otherwise. */
const BORROWED = [
  "help",
  "size",
  "digits",
  "selection",
  "relation",
  "translate",
  "trim",
  "sanitize",
  "groups",
] as const;

const resolved = new WeakSet<Field>();

/** Gives the model a related field for each field of its `_inherits` delegates. */
export function delegateFields(schema: Schema, model: Model, done: Set<Model>): void {
  if (done.has(model)) return;
  done.add(model);
  for (const [name, link] of Object.entries(model.inherits)) {
    const delegate = schema.requireModel(name, model.location);
    delegateFields(schema, delegate, done);
    if (!model.fields.has(link))
      model.addField(link, { type: "many2one", relation: name, ondelete: "cascade" });
    for (const { name: lent, type, readonly, required, domain } of delegate.fields.values()) {
      if (model.fields.has(lent)) continue;
      model.addField(lent, { type, readonly, required, domain, related: `${link}.${lent}` }).isInherited =
        true;
    }
  }
}

/** Sets the field's `path`, unless a step is missing, it leads back to itself, or its end is of another kind. */
function resolveRelated(schema: Schema, field: Field, related: string): void {
  const names = related.split(".");
  const path: Field[] = [];
  let model: Model | undefined = field.model;
  for (const [index, name] of names.entries()) {
    const { type, relation, selection } = field;
    const hint: FieldDeclaration | undefined =
      index === names.length - 1 ? { type, relation, selection } : undefined;
    const step: Field | undefined = model && schema.requireField(model, name, field.location, hint);
    if (!step || step === field) return;
    resolveField(schema, step);
    path.push(step);
    model = step.comodel;
  }
  const target = path[path.length - 1];
  if (target.path?.includes(field) || isRelational(target) !== isRelational(field)) return;
  field.path = path;
  for (const key of BORROWED) Object.assign(field, { [key]: field[key] ?? target[key] });
  if (field.string === labelFor(field.name)) field.string = target.string;
}

/** Two many2manys that name the same table are the two sides of one relation. Any other x2many has a table alone. */
function linksOf(field: Field, comodel: Model): Links {
  const [own, other] = [field.model, comodel].map((model) => model.name.replaceAll(".", "_"));
  if (field.type === "one2many" || !field.store || (own === other && !field.relation_table)) {
    return { table: `${field.model.name}:${field.name}`, own: "own", other: "other" };
  }
  const table = `:${field.relation_table ?? `${[own, other].sort().join("_")}_rel`}`;
  const links = { table, own: field.column1 ?? `${own}_id`, other: field.column2 ?? `${other}_id` };
  return links.own === links.other ? { table, own: "own", other: "other" } : links;
}

/** Finds what the field's names stand for. Absent models and fields get stand-ins. */
export function resolveField(schema: Schema, field: Field): void {
  if (resolved.has(field)) return;
  resolved.add(field);
  const { model } = field;
  if (field.related && !field.computation && model.kind !== "abstract")
    resolveRelated(schema, field, field.related);
  if (field.type === "monetary")
    field.currency_field ??=
      !model.fields.has("currency_id") && model.fields.has("x_currency_id") ? "x_currency_id" : "currency_id";
  if (!isRelational(field)) return;
  const comodel = (field.comodel = schema.requireModel((field.relation ??= UNKNOWN_MODEL), field.location));
  if (model.kind === "abstract") return;
  // A made-up one2many that names a table keeps its list there, whatever its lines' many2one says.
  const hasOwnList = model.isForgiving && field.relation_table;
  if (field.type === "one2many" && field.relation_field && field.store && !field.related && !hasOwnList) {
    const hint = { type: "many2one", relation: model.name } as const;
    field.holder = schema.requireField(comodel, field.relation_field, field.location, hint);
  }
  if (isToMany(field) && !field.holder) field.links = linksOf(field, comodel);
  // An SQL view has no foreign keys.
  const isForeignKey = field.type === "many2one" && field.store && !model.sqlSource;
  if (field.links || isForeignKey) comodel.referrers.push(field);
}

/** Finds the fields that show the same relation from its other side, and so change when this one does. */
export function linkMirrors(field: Field): void {
  const { holder, links, comodel } = field;
  holder?.mirrors.push(field);
  if (!links || !comodel) return;
  const isMirror = (other: Field) => other.links?.table === links.table && other.links.own === links.other;
  field.mirrors.push(...field.model.referrers.filter((other) => other.model === comodel && isMirror(other)));
}

/** Every step of a dependency's path is a dependency too. Steps that do not exist end it. */
export function addTriggers(field: Field): void {
  if (field.model.kind === "abstract" || (field.store && field.model.sqlSource)) return;
  for (const dependency of field.depends) {
    const path: Field[] = [];
    for (const name of dependency.split(".")) {
      const step = (path.length ? path[path.length - 1].comodel : field.model)?.fields.get(name);
      if (!step) break;
      if (step !== field || path.length) step.triggers.push({ field, path: [...path] });
      path.push(step);
      if (isToMany(step)) step.comodel?.activeField?.triggers.push({ field, path: [...path] });
    }
  }
}
