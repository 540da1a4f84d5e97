import type { Domain, Recordset, Values } from "tyto-web/mock";
import { builtinArguments } from "./keywords";

/** A record as Hoot shows it: plain values, with ids for relations. Assigning to one writes it. */
export function rowOf(record: Recordset, write = (values: Values): unknown => record.write(values)): Values {
  const { fields } = record._model;
  const read = (name: string | symbol): unknown => {
    if (name === "id") return record.id;
    const field = fields.get(name as string);
    if (!field) return undefined;
    if (!field.comodel) return record.get(field.name);
    const { ids } = record.get<Recordset>(field.name);
    return field.type === "many2one" ? (ids[0] ?? false) : ids;
  };
  return new Proxy({} as Values, {
    get: (_, name) => read(name),
    set: (_, name, value) => {
      write({ [name]: value });
      return true;
    },
    has: (_, name) => fields.has(name as string),
    ownKeys: () => [...fields.keys()],
    getOwnPropertyDescriptor: (_, name) =>
      fields.has(name as string) ? { value: read(name), enumerable: true, configurable: true } : undefined,
  });
}

export type Rows = Values[] & Record<string, (...args: unknown[]) => unknown>;

const plain = (result: unknown): unknown => (result as Recordset | undefined)?.toJSON?.() ?? result;

/** A model as Hoot shows it: a list of records, with the methods of the RPC API. */
export function rowsOf(records: Recordset): Rows {
  const call = (method: string, args: unknown[]): unknown => {
    const { env } = records;
    const builtin = env.db.behaviour.builtins[method];
    const takesIds = builtin ? !builtin.onModel : [args[0]].flat().every(Number.isInteger);
    const self = records.browse(takesIds ? args[0] : []);
    const run = Reflect.get(self, method) as (...args: unknown[]) => unknown;
    const rest = args.slice(takesIds ? 1 : 0);
    return plain(
      env.transaction(() => (builtin ? self.call(method, builtinArguments(method, rest)) : run(...rest))),
    );
  };
  const own: Values = {
    _name: records._name,
    get _fields() {
      return records.call("fields_get");
    },
    env: serverEnv(records.env),
    browse: (ids: unknown) => rowsOf(records.browse(ids).exists()),
    _filter: (domain: Domain) => rowsOf(records.search(domain)),
    create(values: Values | Values[]) {
      const ids = call("create", [[values].flat()]) as number[];
      return Array.isArray(values) ? ids : ids[0];
    },
  };
  return new Proxy(
    records.map((record) => rowOf(record)),
    {
      get(rows, name) {
        if (typeof name === "symbol" || name in rows || /^(then|toJSON|\d+)$/.test(name)) {
          return Reflect.get(rows, name);
        }
        return own[name] ?? ((...args: unknown[]) => call(name, args));
      },
    },
  ) as Rows;
}

/** `env["res.partner"]`, `env.uid`, `env.user` and `env.context`. */
export function serverEnv(env: Recordset["env"]): Record<string, Rows> {
  return new Proxy({} as Record<string, Rows>, {
    get(_, name: string) {
      if (name === "uid" || name === "context") return env[name];
      if (name === "user" || name === "company") return rowOf(env[name]);
      return env.db.schema.models.has(name)
        ? rowsOf(env.model(name).withContext({ active_test: false }).search())
        : undefined;
    },
  });
}
