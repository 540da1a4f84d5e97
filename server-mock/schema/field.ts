import type { Computation, Inversion, Searcher } from "../behaviour/behaviour";
import type { Choice, FieldDeclaration, FieldType } from "../data";
import type { Model } from "./model";

export interface Links {
  table: string;
  own: string;
  other: string;
}

/** When a field changes, `field` is stale on the records that reach the changed ones through `path`. */
export interface Trigger {
  field: Field;
  path: Field[];
}

export interface Field extends FieldDeclaration {
  name: string;
  type: FieldType;
  model: Model;
  string: string;
  store: boolean;
  readonly: boolean;
  depends: string[];
  comodel?: Model;
  /** The fields along `related`. */
  path?: Field[];
  /** Lent by a delegate, through `_inherits`. */
  isInherited?: boolean;
  /** The many2one that holds a one2many's lines. */
  holder?: Field;
  /** Where the pairs of any other x2many are kept. */
  links?: Links;
  /** The fields of the comodel that show the same relation from its side. */
  mirrors: Field[];
  triggers: Trigger[];
  computation?: Computation;
  /** Set on a field that is only made to stand for one property in a search, an order or a grouping. */
  property?: { field: Field; name: string };
  inversion?: Inversion;
  searcher?: Searcher;
}

export const isToMany = (field: Field): boolean => field.type === "one2many" || field.type === "many2many";
export const isRelational = (field: Field): boolean => field.type === "many2one" || isToMany(field);
export const isTemporal = (field: Field): boolean => field.type === "date" || field.type === "datetime";
export const isNumeric = ({ type }: Field): boolean =>
  type === "integer" || type === "float" || type === "monetary" || type === "many2one_reference";
/** Whether its value is worked out here. A field whose compute nothing answers is derived, but not that. */
export const isWorkedOut = (field: Field): boolean => Boolean(field.path || field.computation);
export const isDerived = (field: Field): boolean => Boolean(field.path || field.compute || field.computation);

/** Whether SQL could read it, and so search, sort or group by it. */
export const isQueryable = (field: Field): boolean =>
  field.store || (field.path?.every(isQueryable) ?? false);

export function labelFor(name: string): string {
  const words = name.replace(/_ids?$/, "").split("_");
  return words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join(" ")
    .trim();
}

/** A new key goes before the next known key that the list names, or else last. */
function addChoices(choices: Choice[], added: NonNullable<FieldDeclaration["selection_add"]>): Choice[] {
  const merged = [...choices];
  let position = merged.length;
  for (const [key, label] of added.toReversed()) {
    const known = merged.findIndex((choice) => choice[0] === key);
    if (known >= 0) position = known;
    merged.splice(position, known < 0 ? 0 : 1, [key, label ?? merged[known]?.[1] ?? String(key)]);
  }
  return merged;
}

/** A later declaration of the same type keeps the arguments that it does not give. */
export function mergeDeclarations(
  earlier: FieldDeclaration | undefined,
  later: FieldDeclaration,
): FieldDeclaration {
  const kept = earlier && (later.type ?? earlier.type) === earlier.type ? earlier : {};
  const code = Object.entries(kept.code ?? {}).filter(([argument]) => !(argument in later));
  const { selection_add, ...merged } = {
    ...kept,
    ...later,
    code: { ...Object.fromEntries(code), ...later.code },
  };
  if (selection_add) merged.selection = addChoices(merged.selection ?? [], selection_add);
  return merged;
}

export function createField(
  model: Model,
  name: string,
  declared: FieldDeclaration,
  computation?: Computation,
): Field {
  const type = declared.type ?? "char";
  const derived = Boolean(declared.compute || declared.related || computation);
  const store = declared.store ?? !derived;
  const readonly = declared.readonly ?? (derived && !declared.inverse && !computation?.set);
  const isSummed = ["integer", "float", "monetary"].includes(type) && name !== "id" && name !== "sequence";
  const decorated = model.methods.get(declared.compute ?? "")?.depends;
  // A wizard must not keep the records that it points to from being deleted.
  const ondeleteIfRequired = model.kind === "transient" ? "cascade" : "restrict";
  return {
    aggregator: isSummed ? "sum" : undefined,
    ondelete: declared.required && type === "many2one" ? ondeleteIfRequired : "set null",
    copy:
      type !== "one2many" &&
      name !== "state" &&
      !declared.company_dependent &&
      (!derived || (store && !readonly)),
    ...declared,
    name,
    type,
    model,
    store,
    readonly,
    computation,
    string: declared.string ?? labelFor(name),
    depends:
      computation?.depends ?? declared.depends ?? (declared.related ? [declared.related] : (decorated ?? [])),
    mirrors: [],
    triggers: [],
  };
}

/** What a relation points to when nothing says which model that is. */
export const UNKNOWN_MODEL = "_unknown";
