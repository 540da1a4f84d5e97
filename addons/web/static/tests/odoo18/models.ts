// Odoo 18's tests declare a model as a class: fields and `_records` as members, and methods that see the
// model as a list of plain rows. This file reads such a class into a `Definition`, and turns that into a
// mock for our backend. `rows.ts` shows our recordsets as those rows.
import type { Call, FieldDeclaration, MockRecord, ModelMock, Recordset, Values } from "tyto-web/mock";
import { isInTest, perTest } from "../support/lifecycle";
import { backend } from "../support/network";
import { copyOf } from "../support/restore";
import type { MockField } from "./fields";
import { isKept } from "./install";
import { builtinArguments, makeKwArgs, parametersOf } from "./keywords";
import { declareField } from "./own_fields";
import { ownMethods } from "./own_methods";
import { rowOf, rowsOf, serverEnv } from "./rows";

type Method = (this: unknown, ...args: unknown[]) => unknown;

export interface Definition {
  _name: string;
  _fields: Record<string, MockField>;
  _records: MockRecord[];
  _views: Record<string, string>;
  _onChanges: Record<string, unknown>;
  _filters?: Values[];
  _toolbar?: Values;
  _inherit?: string | string[];
  _order?: string;
  _rec_name?: string;
  _parent_name?: string;
  _description?: string;
}

const SETTINGS = [
  "_name",
  "_fields",
  "_records",
  "_views",
  "_onChanges",
  "_filters",
  "_toolbar",
  "_inherit",
  "_order",
  "_rec_name",
  "_parent_name",
  "_description",
];

const declared = new WeakMap<object, Definition>();
const changedByTest = perTest(() => new WeakMap<object, Definition>());

function readClass(Class: typeof Model): Definition {
  const members = Object.entries(new Class());
  // Without a `_name`, the class ResPartner is the model res.partner.
  const _name = Class.name.replace(/(?<=[a-z\d])[A-Z]/g, ".$&").toLowerCase();
  return {
    _name,
    _records: [],
    _views: {},
    _onChanges: {},
    _fields: Object.fromEntries(members.filter(([name, value]) => !name.startsWith("_") && value?.type)),
    ...Object.fromEntries(members.filter(([name]) => name.startsWith("_"))),
  };
}

/** Inside a test this gives a copy, so that `Partner._records[0].name = "…"` lasts for that test only. */
function definitionOf(Class: typeof Model): Definition {
  if (!declared.has(Class)) declared.set(Class, readClass(Class));
  if (!isInTest()) return declared.get(Class)!;
  if (!changedByTest().has(Class)) changedByTest().set(Class, copyOf(declared.get(Class)!));
  return changedByTest().get(Class)!;
}

/** Takes the place of any model of that name. */
export class Model {
  declare static _name: string;
  declare static _fields: Definition["_fields"];
  declare static _records: Definition["_records"];
  declare static _views: Definition["_views"];
  declare static _onChanges: Definition["_onChanges"];
}

/** Adds to the model that the addons' Python declares. */
export class ServerModel extends Model {}

for (const setting of SETTINGS) {
  Object.defineProperty(Model, setting, {
    get() {
      return Reflect.get(definitionOf(this), setting);
    },
    set(value) {
      Reflect.set(definitionOf(this), setting, value);
    },
  });
}

/** The calls under way, the innermost last, for `super.write(…)` and the like. */
const running: [method: string, call: Call, self: Recordset][] = [];

for (const [name, builtin] of Object.entries(backend.db.behaviour.builtins)) {
  Reflect.set(Model.prototype, name, function (...args: unknown[]) {
    const [method, call, self] = running.at(-1)!;
    if (method !== name) return rowsOf(self)[name](...args);
    const result = call.super<Recordset>(builtinArguments(name, args.slice(builtin.onModel ? 0 : 1)));
    return result?.toJSON?.() ?? result;
  });
}

function methodsOf(prototype: object): Record<string, Method> {
  if (prototype === Model.prototype) return {};
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([name, { value }]) =>
    name !== "constructor" && typeof value === "function" ? [[name, value]] : [],
  );
  return { ...methodsOf(Object.getPrototypeOf(prototype)), ...Object.fromEntries(own) };
}

function toMethod(name: string, method: Method) {
  return (self: Recordset, call: Call): unknown => {
    const builtin = backend.db.behaviour.builtins[name];
    const args = builtin
      ? parametersOf(name).map((parameter) => call.params[parameter])
      : [...call.args, makeKwArgs({ ...call.kwargs, context: self.env.context })];
    const takesIds = builtin ? !builtin.onModel : self.length > 0;
    running.push([name, call, self]);
    try {
      return method.apply(
        rowsOf(self.browse([...self.env.db.table(self._name).rows.keys()])),
        takesIds ? [self.ids, ...args] : args,
      );
    } finally {
      running.pop();
    }
  };
}

/** Hoot's compute assigns to each record of `this`. */
function toCompute(name: string, compute: Method, depends: string[]) {
  const get = (record: Recordset): unknown => {
    const assigned: Values = {};
    const row = rowOf(record, (values) => Object.assign(assigned, values));
    compute.call(Object.assign([row], { env: serverEnv(record.env) }));
    return assigned[name] ?? false;
  };
  return { depends, get };
}

const STORED_NAME = { type: "char", store: true, readonly: false, copy: true } as const;

/** These views show no field unless the test writes them. */
function blankViews(views: Definition["_views"]): Definition["_views"] {
  const lacks = (type: string) => !Object.keys(views).some((key) => key.split(",")[0] === type);
  return Object.fromEntries(["search", "graph"].filter(lacks).map((type) => [type, `<${type}/>`]));
}

/** `isOwn` is for a model that the test makes up, and not one that it adds to. */
export function toMock(
  definition: Definition,
  methods: Record<string, Method> = {},
  isOwn = false,
): ModelMock {
  const { _name, _fields, _records, _views, _onChanges } = definition;
  const mock = { fields: {}, compute: {}, onchange: {}, defaults: {} } as Required<ModelMock>;
  const stored = Object.keys(_fields).filter((name) => !_fields[name].compute);
  for (const [name, { compute, onChange, ...field }] of Object.entries(_fields)) {
    if (name === "id" || (name === "display_name" && !compute)) continue;
    mock.fields[name] = isOwn ? declareField(definition, name) : (field as FieldDeclaration);
    const computation = (typeof compute === "string" ? methods[compute] : compute) as Method | undefined;
    if (computation) mock.compute[name] = toCompute(name, computation, field.depends ?? stored);
    const handler = _onChanges[name] ?? onChange;
    if (handler) {
      // A handler of `true` changes nothing, but still makes the client ask for an onchange.
      // Those of a made-up model are run by its own `onchange`.
      mock.onchange[name] = (record) => {
        if (typeof handler === "function" && !isOwn) handler(rowOf(record));
      };
    }
  }
  const nameField = definition._rec_name ?? "name";
  // Odoo's tests often give a record a display name. Where it is a field in its own right, it is stored.
  const storesName =
    (isOwn || !isKept(_name)) &&
    !_fields.display_name?.compute &&
    (!!_fields.display_name ||
      nameField === "display_name" ||
      _records.some((record) => record.display_name && record[nameField]));
  if (storesName) {
    mock.fields.display_name = { ...(_fields.display_name as FieldDeclaration), ...STORED_NAME };
  }
  const recName = storesName ? "display_name" : definition._rec_name;
  if (!backend.db.schema.models.get(_name)?.fields.has(nameField) || !isKept(_name)) {
    mock.fields[nameField] ??= { type: "char" };
  }
  return {
    ...mock,
    records: _records.map(({ display_name, ...values }) => ({
      ...(!!display_name && { [nameField]: display_name }),
      ...(storesName && { display_name: display_name ?? values[nameField] }),
      ...values,
    })),
    views: {
      ...(isOwn && blankViews(_views)),
      ...Object.fromEntries(Object.entries(_views).map(([key, arch]) => [key.replace(/,\s*$/, ""), arch])),
    },
    methods: {
      ...Object.fromEntries(Object.entries(methods).map(([name, method]) => [name, toMethod(name, method)])),
    },
    ...(isOwn && { forgiving: true, order: "id", recNamesSearch: [recName ?? nameField] }),
    ...(definition._inherit && { inherit: [definition._inherit].flat().filter((name) => name !== _name) }),
    ...(definition._order && { order: definition._order }),
    ...(recName && { recName }),
    ...(definition._parent_name && { parentName: definition._parent_name }),
    ...(definition._description && { description: definition._description }),
  };
}

export const isOwnClass = (Class: typeof Model): boolean => !(Class.prototype instanceof ServerModel);

export function mockOfClass(Class: typeof Model): ModelMock {
  const definition = definitionOf(Class);
  const isOwn = isOwnClass(Class);
  const mock = toMock(definition, methodsOf(Class.prototype), isOwn);
  return isOwn ? { ...mock, replace: true, methods: { ...ownMethods(definition), ...mock.methods } } : mock;
}
