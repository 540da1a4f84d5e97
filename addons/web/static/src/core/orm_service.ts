import { rpc, type RpcSettings } from "./network/rpc";
import { registry } from "./registry";
import { user } from "./user";
import type { Values } from "./utils/props";

export type Row = Values & { id: number };
type DomainList = readonly unknown[];
type Kwargs = Values & { context?: Values };

const command =
  (code: number) =>
  (id: number | string | false = false, values?: Values) =>
    values ? [code, id, values] : [code, id];

export const x2ManyCommands = {
  CREATE: 0,
  UPDATE: 1,
  DELETE: 2,
  UNLINK: 3,
  LINK: 4,
  CLEAR: 5,
  SET: 6,
  create: command(0),
  update: command(1),
  delete: command(2),
  unlink: command(3),
  link: command(4),
  clear: () => [5, false, false],
  set: (ids: number[]) => [6, false, ids],
} as const;

function checkList(method: string, name: string, value: unknown, type?: "number" | "string"): void {
  if (!Array.isArray(value) || (type && value.some((item) => typeof item !== type))) {
    const expected = type ? `a list of ${type}s` : "a list";
    throw new Error(`orm.${method} needs ${expected} as its ${name}, and got ${JSON.stringify(value)}.`);
  }
}

export class ORM {
  rpc = rpc;
  private settings: RpcSettings = {};

  /** The same ORM, without the loading indicator. */
  get silent(): this {
    return Object.assign(Object.create(this), { settings: { silent: true } });
  }

  call<T = unknown>(model: string, method: string, args: unknown[] = [], kwargs: Kwargs = {}): Promise<T> {
    if (typeof model !== "string" || !model) {
      throw new Error(`orm needs a model's name, such as "res.partner", and got ${JSON.stringify(model)}.`);
    }
    const context = { ...user.context, ...kwargs.context };
    const params = { model, method, args, kwargs: { ...kwargs, context } };
    return this.rpc<T>(`/web/dataset/call_kw/${model}/${method}`, params, this.settings);
  }

  create(model: string, records: Values[], kwargs?: Kwargs): Promise<number[]>;
  create(model: string, record: Values, kwargs?: Kwargs): Promise<number>;
  create(model: string, records: Values | Values[], kwargs?: Kwargs): Promise<unknown> {
    return this.call(model, "create", [records], kwargs);
  }

  read<T = Row>(model: string, ids: number[], fields?: string[], kwargs?: Kwargs): Promise<T[]> {
    checkList("read", "ids", ids, "number");
    return ids.length ? this.call(model, "read", [ids, fields], kwargs) : Promise.resolve([]);
  }

  write(model: string, ids: number[], values: Values, kwargs?: Kwargs): Promise<boolean> {
    checkList("write", "ids", ids, "number");
    return this.call(model, "write", [ids, values], kwargs);
  }

  unlink(model: string, ids: number[], kwargs?: Kwargs): Promise<boolean> {
    checkList("unlink", "ids", ids, "number");
    return ids.length ? this.call(model, "unlink", [ids], kwargs) : Promise.resolve(true);
  }

  search(model: string, domain: DomainList, kwargs?: Kwargs): Promise<number[]> {
    checkList("search", "domain", domain);
    return this.call(model, "search", [domain], kwargs);
  }

  searchCount(model: string, domain: DomainList, kwargs?: Kwargs): Promise<number> {
    checkList("searchCount", "domain", domain);
    return this.call(model, "search_count", [domain], kwargs);
  }

  searchRead<T = Row>(
    model: string,
    domain: DomainList = [],
    fields?: string[],
    kwargs?: Kwargs,
  ): Promise<T[]> {
    checkList("searchRead", "domain", domain);
    if (fields) checkList("searchRead", "fields", fields, "string");
    return this.call(model, "search_read", [], { ...kwargs, domain, fields });
  }

  readGroup(model: string, domain: DomainList, fields: string[], groupby: string[], kwargs?: Kwargs) {
    checkList("readGroup", "groupby", groupby, "string");
    return this.call<Values[]>(model, "read_group", [], { ...kwargs, domain, fields, groupby });
  }

  webReadGroup(model: string, domain: DomainList, fields: string[], groupby: string[], kwargs?: Kwargs) {
    checkList("webReadGroup", "groupby", groupby, "string");
    type Answer = { groups: Values[]; length: number };
    return this.call<Answer>(model, "web_read_group", [], { ...kwargs, domain, fields, groupby });
  }

  webRead(model: string, ids: number[], kwargs?: Kwargs): Promise<Row[]> {
    checkList("webRead", "ids", ids, "number");
    return this.call(model, "web_read", [ids], kwargs);
  }

  webSearchRead(
    model: string,
    domain: DomainList,
    kwargs?: Kwargs,
  ): Promise<{ records: Row[]; length: number }> {
    checkList("webSearchRead", "domain", domain);
    return this.call(model, "web_search_read", [], { ...kwargs, domain });
  }

  webSave(model: string, ids: number[], values: Values, kwargs?: Kwargs): Promise<Row[]> {
    checkList("webSave", "ids", ids, "number");
    return this.call(model, "web_save", [ids, values], kwargs);
  }
}

const METHODS = Object.getOwnPropertyNames(ORM.prototype).filter((name) => !/constructor|silent/.test(name));

export const ormService = {
  async: METHODS,
  start(): ORM {
    const orm = new ORM();
    // Addons patch methods onto the service's definition, even after it has started. Such a method replaces the
    // ORM's own.
    for (const name of METHODS) {
      Reflect.set(orm, name, function (this: ORM, ...args: unknown[]) {
        return Reflect.apply(Reflect.get(ormService, name) ?? Reflect.get(ORM.prototype, name), this, args);
      });
    }
    return orm;
  },
};

registry.category("services").add("orm", ormService);
