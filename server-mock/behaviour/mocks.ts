import { own } from "../../formats/python/values";
import { findRoute } from "../../formats/route_pattern";
import type { FieldDeclaration } from "../data";
import type { Compute, Method, Mock, ModelMock } from "../mock";
import { commaList } from "../narrow";
import type { Recordset } from "../orm/recordset/records";
import type { Database } from "../orm/storage/database";
import type { Model } from "../schema/model";
import type { Computation, Source } from "./behaviour";
import { unguarded } from "./unguarded";

type Default = (self: Recordset) => unknown;

/** The entries of a table whose keys are field names joined by commas. */
function entriesNaming<Value>(table: Record<string, Value> | undefined, name: string): [string, Value][] {
  return Object.entries(table ?? {}).filter(([names]) => commaList(names).includes(name));
}

/** The Python method that computes a field. */
const computeMethodOf = (name: string, { compute }: FieldDeclaration): string | undefined =>
  compute ?? (name === "display_name" ? "_compute_display_name" : undefined);

/** From the `compute` of a mock. A bare function gives one field's value, or assigns if its key names several. */
function computationIn(mock: ModelMock, name: string): Computation | undefined {
  const [[names, written] = []] = entriesNaming(mock.compute, name);
  if (!names || !written) return undefined;
  const role = commaList(names).length > 1 ? "assign" : "get";
  const { assign, ...rest }: Compute = typeof written === "function" ? { [role]: written } : written;
  const { get, set, search } = rest;
  return {
    ...rest,
    get: get && unguarded(get),
    set: set && unguarded(set),
    search: search && ((operator, value, env) => search(operator, value, env.unguarded())),
    batch: assign && { key: written, assign: unguarded(assign) },
  };
}

/** A mock's `compute`, as the method that a later mock's override of that compute reaches by `super`. */
function computeAsMethod(mock: ModelMock, model: Model, method: string): Method | undefined {
  for (const field of model.fields.values()) {
    const computation = computeMethodOf(field.name, field) === method && computationIn(mock, field.name);
    if (!computation) continue;
    const { get, batch } = computation;
    return (self) =>
      batch ? batch.assign(self) : self.map((one) => one.write({ [field.name]: get?.(one) }));
  }
  return undefined;
}

/** The mocks whose file passes `isWanted`. A test's own mocks have no file. */
export function mockSource(isWanted: (file?: string) => boolean = () => true): Source {
  /** The latest comes first, and a model's own come before those of the models that it inherits. */
  const mocksOf = (model: Model): ModelMock[] =>
    model.layers.flatMap(({ mock, location }) => (mock && isWanted(location?.file) ? mock : [])).reverse();
  const mocksIn = (db: Database): Mock[] =>
    db.mocks.flatMap(({ mock, file }) => (isWanted(file) ? mock : [])).reverse();

  return {
    methods(model, name) {
      const mocks = mocksOf(model);
      const methodIn = (mock: ModelMock): Method | undefined => own(mock.methods ?? {}, name);
      if (!mocks.some(methodIn) && !name.startsWith("_compute")) return [];
      return mocks
        .flatMap((mock) => methodIn(mock) ?? computeAsMethod(mock, model, name) ?? [])
        .map(unguarded);
    },

    computations(model, name, declared) {
      const method = computeMethodOf(name, declared);
      return mocksOf(model).flatMap((mock): Computation | [] => {
        const computation = computationIn(mock, name);
        if (computation || !method || !own(mock.methods ?? {}, method)) return computation ?? [];
        return { batch: { key: method, assign: (records) => records.call(method) } };
      });
    },

    defaults: ({ model, name }) =>
      mocksOf(model).flatMap(({ defaults = {} }) => {
        const value = own(defaults, name);
        if (value === undefined) return [];
        return typeof value === "function" ? unguarded(value as Default) : () => value;
      }),

    selections: ({ model, name }) =>
      mocksOf(model)
        .flatMap(({ selections = {} }) => own(selections, name) ?? [])
        .map(unguarded),

    onchanges: ({ model, name }) =>
      mocksOf(model)
        .flatMap((mock) => entriesNaming(mock.onchange, name))
        .map(([, onchange]) => unguarded(onchange))
        .reverse(),

    constraints: (model) =>
      mocksOf(model)
        .flatMap(({ constraints = {} }) => Object.entries(constraints))
        .map(([names, check]) => ({ fieldNames: commaList(names), check: unguarded(check) })),

    routes: (db, path) =>
      mocksIn(db)
        .flatMap(({ routes = {} }) => findRoute(Object.entries(routes), path).reverse())
        .map(({ route, values }) => ({
          run: (params, visit, next) =>
            route({ ...params, ...values }, { ...visit, env: visit.env.unguarded(), super: next }),
        })),

    serverActions: (db, xmlId) =>
      mocksIn(db).flatMap(({ serverActions = {} }) => {
        const action = own(serverActions, xmlId);
        return action ? (records) => unguarded(action)(records) : [];
      }),

    sessionKeys: (db) =>
      mocksIn(db).map(
        ({ session }) =>
          (env) =>
            typeof session === "function" ? session(env.unguarded()) : session,
      ),
  };
}
