import type { ModelMock } from "tyto-web/mock";
import { backend } from "../support/network";

/** The first id of hidden partners. No search finds a negative id, and an onchange's never get this low. */
const HIDDEN = -1_000_000;

/** Whether the backend itself needs this model, in which case a test's definition only adds to it. */
export const isKept = (name: string): boolean =>
  /^(res|ir)\./.test(name) && backend.db.schema.models.has(name);

/** A test that lists its own partners expects no others. Those of users and companies are archived. */
function clearPartners(partners: ModelMock): void {
  const { db } = backend;
  const table = db.table("res.partner");
  const isOwned = (id: number) =>
    ["res.users", "res.company"].some((model) => db.table(model).idsWhere("partner_id", id).size);
  for (const id of [...table.rows.keys()]) {
    if (isOwned(id)) {
      db.patch("res.partner", id, { active: partners.records!.some((record) => record.id === id) });
    } else db.remove("res.partner", id);
  }
  table.nextId = Math.max(0, ...table.rows.keys()) + 1;
}

/**
 * Odoo's tests often give a user only a name, so this adds a login. Where the test lists its own partners,
 * each user also gets a hidden partner, so that naming the user neither adds to them nor renames one.
 */
function completeUsers(users: ModelMock, hasOwnPartners: boolean): ModelMock {
  const { db } = backend;
  const records = users.records?.map((user, index) => {
    const known = db.row("res.users", user.id);
    const usual = known ? {} : { login: `user${user.id ?? `_${index}`}`, name: "User" };
    if (!hasOwnPartners || user.partner_id) return { ...usual, ...user };
    const partner_id = HIDDEN - index;
    db.patch("res.partner", partner_id, { ...db.row("res.partner", known?.partner_id) });
    return { ...usual, partner_id, ...user };
  });
  return { ...users, records };
}

export function installModels(mocks: Record<string, ModelMock>): void {
  const { "res.partner": partners, "res.users": users } = mocks;
  const hasOwnPartners = Boolean(partners?.replace && partners.records?.length);
  if (hasOwnPartners) clearPartners(partners);
  const entries = Object.entries({
    ...mocks,
    ...(users && { "res.users": completeUsers(users, hasOwnPartners) }),
  });
  const models = entries.map(([name, mock]) => [name, { ...mock, replace: mock.replace && !isKept(name) }]);
  if (models.length) backend.define({ models: Object.fromEntries(models) });
}
