import type { Location } from "../../formats/diagnostic";
import { nearest } from "../../formats/nearest";
import type { Behaviour, Computation } from "../behaviour/behaviour";
import type { FieldDeclaration, MethodDeclaration, ModelDeclaration } from "../data";
import { UnknownField, ValueError } from "../errors";
import type { ModelMock } from "../mock";
import { createField, mergeDeclarations, type Field } from "./field";
import { parseSqlConstraint, type SqlConstraint } from "./sql_constraint";

/** One contribution to a model: a Python class, a mock, or a stand-in. */
export interface Layer extends ModelDeclaration {
  mock?: ModelMock;
  isStandIn?: boolean;
  /** Its fields are known only by their names, so their types may be wrong. */
  isGuess?: boolean;
}

const LOGGED = { readonly: true, copy: false };
const AUTOMATIC_FIELDS: Record<string, FieldDeclaration> = {
  id: { type: "integer", string: "ID", ...LOGGED },
  display_name: { type: "char", store: false, ...LOGGED },
  create_uid: { type: "many2one", relation: "res.users", string: "Created by", ...LOGGED },
  create_date: { type: "datetime", string: "Created on", ...LOGGED },
  write_uid: { type: "many2one", relation: "res.users", string: "Last Updated by", ...LOGGED },
  write_date: { type: "datetime", string: "Last Updated on", ...LOGGED },
};

export const isAutomatic = (name: string): boolean => Object.hasOwn(AUTOMATIC_FIELDS, name);

/** Whether the ORM alone gives it its value. A model may make `display_name` a field like any other. */
export const isManaged = ({ name, store, computation, inversion }: Field): boolean =>
  isAutomatic(name) && !(name === "display_name" && (store || computation?.set || inversion));

export class Model {
  readonly fields = new Map<string, Field>();
  /** As Python declares them. */
  readonly methods = new Map<string, MethodDeclaration>();
  /** The stored many2ones and the x2manys that point here. */
  readonly referrers: Field[] = [];
  readonly propertiesFields: Field[] = [];
  /** The stored fields that have a value for each company. */
  readonly perCompany: Field[] = [];
  readonly kind: "model" | "transient" | "abstract";
  readonly description: string;
  readonly order: string;
  readonly parentName: string;
  readonly inherits: Record<string, string> = {};
  readonly sqlConstraints: SqlConstraint[];
  readonly addon: string;
  readonly location?: Location;
  readonly isStandIn: boolean;
  readonly sqlSource: ModelDeclaration["sqlSource"];
  readonly isForgiving: boolean;

  /** `layers` are those of its parents, then its own. */
  constructor(
    readonly name: string,
    readonly layers: Layer[],
    private readonly behaviour: Behaviour,
  ) {
    const own = layers.filter((layer) => layer.name === name);
    this.kind = own.find((layer) => layer.kind)?.kind ?? "model";
    this.description = own.findLast((layer) => layer.description)?.description ?? name;
    this.addon = own[0].addon;
    this.location = own[0].location;
    this.isStandIn = own[0].isStandIn ?? false;
    const hasQuery = layers.some(({ sqlSource }) => sqlSource === "query");
    this.sqlSource = hasQuery ? "query" : own.find(({ sqlSource }) => sqlSource)?.sqlSource;
    this.isForgiving = this.option("forgiving") ?? false;
    this.order = this.option("order") ?? "id";
    this.parentName = this.option("parentName") ?? "parent_id";
    const constraints = new Map(layers.flatMap((layer) => layer.sqlConstraints ?? []).map((c) => [c[0], c]));
    this.sqlConstraints = [...constraints.values()].flatMap(
      ([, sql, message]) => parseSqlConstraint(sql, message) ?? [],
    );
    for (const layer of layers) {
      Object.assign(this.inherits, layer.inherits);
      for (const [method, declared] of Object.entries(layer.methods)) {
        const earlier = this.methods.get(method);
        const depends = [...(earlier?.depends ?? []), ...(declared.depends ?? [])];
        const isPrivate = earlier?.isPrivate || declared.isPrivate;
        this.methods.set(method, { ...earlier, ...declared, depends, isPrivate });
      }
    }
    this.declareFields();
  }

  get recName(): string | undefined {
    return [this.option("recName"), "name", "x_name"].find((name) => name && this.fields.has(name));
  }

  get activeField(): Field | undefined {
    return this.fields.get("active") ?? this.fields.get("x_active");
  }

  option<Key extends keyof ModelDeclaration>(key: Key): ModelDeclaration[Key] | undefined {
    return this.layers.findLast((layer) => layer[key] !== undefined)?.[key];
  }

  /** Advice on the mock that gives it this field. */
  howToDeclare(name: string): string {
    return `Add:\n\nmodels: { "${this.name}": { fields: { ${name}: { type: "char" } } } }`;
  }

  field(name: string): Field {
    const field = this.fields.get(name);
    if (field) return field;
    if (this.isStandIn) {
      throw new ValueError(
        `No mock answers for the field ${name} of ${this.name}, whose addon is absent. ${this.howToDeclare(name)}`,
        name,
      );
    }
    const meant = nearest(name, this.fields.keys());
    const hint = meant ? ` Did you mean ${meant}?` : "";
    throw new UnknownField(this, name, `${this.name} has no field ${name}.${hint}`);
  }

  addField(name: string, declared: FieldDeclaration): Field {
    let computation = this.behaviour.find("computations", this, name, declared).at(0);
    if (name === "display_name" && declared.store && declared.compute) computation ??= this.plainName();
    const field = createField(this, name, declared, computation);
    field.inversion = this.behaviour.find("inversions", this, name, declared).at(0);
    field.searcher = computation?.search ?? this.behaviour.find("searchers", this, name, declared).at(0);
    this.fields.set(name, field);
    if (field.type === "properties") this.propertiesFields.push(field);
    if (field.company_dependent && field.store) this.perCompany.push(field);
    return field;
  }

  /** Stands for an unmocked compute of a stored `display_name`, which would leave every record nameless. */
  private plainName(): Computation | undefined {
    const name = this.option("recName") ?? "name";
    const type = this.layers.findLast((layer) => layer.fields?.[name]?.type)?.fields?.[name].type;
    const path = type === "many2one" ? `${name}.display_name` : name;
    return type && name !== "display_name"
      ? { depends: [path], get: (record) => record.mapped(path)[0] }
      : undefined;
  }

  private declareFields(): void {
    const declared = new Map<string, FieldDeclaration>();
    for (const { fields = {}, forgiving } of this.layers) {
      for (const [name, field] of Object.entries(fields)) {
        // Rows are plain objects, where such a name would find a member of JavaScript's.
        if (name in Object.prototype) continue;
        const automatic = isAutomatic(name) ? AUTOMATIC_FIELDS[name] : undefined;
        // A made-up field owes nothing to an installed one of the same name.
        const earlier = forgiving ? undefined : declared.get(name);
        declared.set(name, mergeDeclarations(earlier ?? automatic, field));
      }
    }
    for (const [name, field] of Object.entries(AUTOMATIC_FIELDS))
      if (!declared.has(name)) declared.set(name, field);
    for (const [name, field] of declared) {
      this.addField(name, field);
      if (field.delegate && field.relation) this.inherits[field.relation] = name;
    }
    const displayName = this.field("display_name");
    if (!displayName.depends.length) {
      displayName.depends =
        this.methods.get("_compute_display_name")?.depends ?? (this.recName ? [this.recName] : []);
    }
  }
}
