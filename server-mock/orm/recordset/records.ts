import type { Domain } from "../../../formats/domain";
import type { Values } from "../../data";
import { ValueError } from "../../errors";
import { asIds } from "../../narrow";
import { isRelational } from "../../schema/field";
import type { Model } from "../../schema/model";
import { withoutAssignments } from "../mutation/write";
import { prefetch } from "../query/batch";
import { visibleIds } from "../query/lines";
import { sortIds } from "../query/order";
import { readValue } from "../query/values";
import { IS_RECORDS, toIds } from "../storage/record_ids";
import { existingRow } from "../storage/rows";
import { callMethod, isCallable } from "./call";
import type { Env } from "./env";

export interface SearchOptions {
  offset?: number;
  limit?: number;
  order?: string;
}

/** Records of one model, whose fields read and write as properties, as in Odoo's Python. */
export type Recordset<Fields = Values> = Records & Fields;

/** What a recordset can do by itself. Its model's fields and methods are found by the proxy at the end of this file. */
export class Records {
  constructor(
    readonly env: Env,
    readonly _model: Model,
    readonly ids: number[],
  ) {}

  get [IS_RECORDS](): true {
    return true;
  }

  get _name(): string {
    return this._model.name;
  }

  /** Zero when empty. */
  get id(): number {
    return this.ids.length ? this.ensureOne().ids[0] : 0;
  }

  get length(): number {
    return this.ids.length;
  }

  *[Symbol.iterator](): Iterator<this> {
    for (const id of this.ids) yield this.browse(id);
  }

  browse(ids: unknown): this {
    return new Records(this.env, this._model, asIds(ids)) as this;
  }

  /** Empty when there is no such record. */
  at(index: number): this {
    return this.browse(this.ids.at(index));
  }

  exists(): this {
    this.env.refresh(this._model);
    return this.browse(this.ids.filter((id) => this.env.db.row(this._model, id)));
  }

  ensureOne(): this {
    if (this.ids.length === 1) return this;
    throw new ValueError(
      `One ${this._name} record is needed here, not [${this.ids.slice(0, 20).join(", ")}].`,
    );
  }

  withContext(added: Values): this {
    return new Records(this.env.withContext(added), this._model, this.ids) as this;
  }

  withUser(uid: number): this {
    return new Records(this.env.derive({ uid }), this._model, this.ids) as this;
  }

  /** Makes this company the current one, and keeps the others that were allowed. */
  withCompany(company: unknown): this {
    const [chosen] = toIds(company);
    const others = toIds(this.env.context.allowed_company_ids).filter((id) => id !== chosen);
    return chosen ? this.withContext({ allowed_company_ids: [chosen, ...others] }) : this;
  }

  /** A relation gives the records that all of these lead to. Any other field needs at most one record. */
  get<Value = unknown>(name: string): Value {
    const { env, _model: model } = this;
    const field = model.field(name);
    env.refresh(model);
    if (!field.comodel)
      return readValue(env, field, this.length ? existingRow(env.db, model, this.id) : undefined) as Value;
    const ids = this.ids.flatMap((id) => visibleIds(env, field, existingRow(env.db, model, id)));
    return new Records(env, field.comodel, [...new Set(ids)]) as Value;
  }

  /** Follows a dotted path: a recordset if it ends in a relation, else a list of values. */
  mapped<Result = unknown[]>(path: string): Result {
    const [name, ...rest] = path.split(".");
    prefetch(this.env, this._model.field(name), this.ids);
    if (rest.length) return this.get<Records>(name).mapped(rest.join("."));
    return isRelational(this._model.field(name))
      ? this.get(name)
      : (this.map((record) => record.get(name)) as Result);
  }

  map<T>(transform: (record: this) => T): T[] {
    return Array.from(this, (record) => transform(record));
  }

  filtered(test: (record: this) => unknown): this {
    return this.browse(this.ids.filter((id) => test(this.browse(id))));
  }

  sorted(order?: string): this {
    return this.browse(sortIds(this.env, this._model, this.ids, order));
  }

  /** Calls any method, mocked or built in, with arguments by name. */
  call<Result = unknown>(method: string, kwargs: Values = {}): Result {
    return callMethod(this, method, [], kwargs) as Result;
  }

  search(domain: Domain = [], options: SearchOptions = {}): this {
    return this.browse(toIds(this.call("search", { domain, ...options })));
  }

  searchCount(domain: Domain = []): number {
    return this.call("search_count", { domain });
  }

  searchRead(domain: Domain = [], fields: string[] = [], options: SearchOptions = {}): Values[] {
    return this.call("search_read", { domain, fields, ...options });
  }

  readGroup(domain: Domain, fields: string[], groupby: string[], options: Values = {}): Values[] {
    return this.call("read_group", { domain, fields, groupby, ...options });
  }

  read(fields: string[] = []): Values[] {
    return this.call("read", { fields });
  }

  create(values: Values | Values[]): this {
    return this.browse(toIds(this.call("create", { vals_list: [values].flat() })));
  }

  write(values: Values): void {
    const { batch } = this.env.mode;
    const vals = withoutAssignments(this, values);
    if (!batch || Object.keys(vals).length) this.call("write", { vals });
  }

  unlink(): void {
    this.call("unlink");
  }

  toJSON(): number[] {
    return this.ids;
  }
}

// What a recordset lacks itself is looked for here: its model's fields, then its methods.
Object.setPrototypeOf(
  Records.prototype,
  new Proxy(Object.prototype, {
    get(inherited, key, self: Records) {
      if (typeof key === "symbol" || key in inherited || !Object.hasOwn(self, "ids"))
        return Reflect.get(inherited, key, self);
      if (self._model.fields.has(key)) return self.get(key);
      if (isCallable(self, key)) return (...args: unknown[]) => callMethod(self, key, args, {});
      // Promises and test tools probe for these.
      return /^(then|nodeType|inspect|\W.*)$/.test(key) ? undefined : self.get(key);
    },
    set(_, key, value, self: Records) {
      self.write({ [key]: value });
      return true;
    },
  }),
);
