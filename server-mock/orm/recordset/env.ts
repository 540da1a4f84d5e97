import { DateTime, IANAZone } from "luxon";
import type { Values } from "../../data";
import { ValueError } from "../../errors";
import type { Database } from "../storage/database";
import type { OpenCall } from "../storage/open_call";
import { flush } from "../mutation/recompute";
import { Records, type Recordset } from "./records";
import { findXmlId } from "../storage/xml_ids";

export const SUPERUSER_ID = 1;
export const ADMIN_ID = 2;

/** Who is asking, and with which context: Odoo's `self.env`. */
export class Env {
  constructor(
    readonly db: Database,
    readonly uid: number,
    readonly context: Values = {},
    /** The call from outside that this work is part of. */
    readonly call?: OpenCall,
  ) {}

  /** The model's empty recordset. */
  model<Fields = Values>(name: string): Recordset<Fields> {
    return new Records(this, this.db.schema.model(name), []) as Recordset<Fields>;
  }

  ref<Fields = Values>(xmlId: string): Recordset<Fields> {
    const found = findXmlId(this.db, xmlId);
    if (!found) throw new ValueError(`No record has the XML id ${xmlId}.`);
    return this.model<Fields>(found.model).browse(found.id);
  }

  get user(): Recordset {
    return this.model("res.users").browse(this.uid);
  }

  get companies(): Recordset {
    const allowed = this.model("res.company").browse(this.context.allowed_company_ids).exists();
    return allowed.length ? allowed : this.user.get<Recordset>("company_ids");
  }

  get company(): Recordset {
    if (this.context.allowed_company_ids) return this.companies.at(0);
    const own = this.db.row("res.users", this.uid)?.company_id;
    return this.model("res.company")
      .browse(own ?? 1)
      .exists();
  }

  get lang(): string {
    return typeof this.context.lang === "string" ? this.context.lang : "en_US";
  }

  get timeZone(): string {
    const { tz } = this.context;
    return typeof tz === "string" && tz !== "UTC" && IANAZone.create(tz).isValid ? tz : "utc";
  }

  /** Today where the user is, as `YYYY-MM-DD`. */
  get today(): string {
    return DateTime.fromMillis(Date.now(), { zone: this.timeZone, locale: "en-US" }).toISODate() as string;
  }

  translate(term: string): string {
    return this.db.translate(this.lang, term);
  }

  withContext(added: Values): Env {
    return this.derive({ context: { ...this.context, ...added } });
  }

  /** The same work, by another user or with a wholly other context. */
  derive({ uid = this.uid, context = this.context }: { uid?: number; context?: Values }): Env {
    return new Env(this.db, uid, context, this.call);
  }

  /** Runs `task` whole or not at all. */
  transaction<T>(task: () => T, keep = true): T {
    const { db, call } = this;
    const runAndFlush = (): T => {
      const result = task();
      flush(this);
      return result;
    };
    try {
      return db.store.transaction(runAndFlush, keep && !call?.hasFailed, (writes) => call?.committed(writes));
    } finally {
      this.db.stale.clear();
    }
  }
}
