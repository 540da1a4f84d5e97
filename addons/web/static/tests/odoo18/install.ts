import type { ModelMock } from "tyto-web/mock";
import { backend } from "../support/network";

/** The first id of hidden partners. No search finds a negative id, and an onchange's never get this low. */
const HIDDEN = -1_000_000;

/** Whether the backend itself needs this model, in which case a test's definition only adds to it. */
export const isKept = (name: string): boolean =>
  /^(res|ir)\./.test(name) && backend.db.schema.models.has(name);

/** The backend builds its answers from these, so a test's records can only join them. */
const isStructural = (name: string): boolean =>
  name === "res.groups" || name === "res.lang" || (name.startsWith("ir.") && name !== "ir.attachment");

/** Moves the partners of users and companies to ids that no search finds. */
function hidePartners(): void {
  const { db } = backend;
  for (const model of ["res.users", "res.company"]) {
    for (const { id, partner_id } of [...db.table(model).rows.values()]) {
      const hidden = HIDDEN * 2 - Number(partner_id);
      db.patch("res.partner", hidden, { ...db.row("res.partner", partner_id) });
      db.patch(model, id, { partner_id: hidden });
    }
  }
}

/** A test that makes a model up expects no records or views but its own. Those that the session needs are archived. */
function clearInstalled(name: string, { records = [], forgiving }: ModelMock): void {
  const { db, session } = backend;
  const table = db.table(name);
  const needed = { "res.users": session.uid, "res.company": backend.env(session.uid).company.id }[name];
  if (name === "res.partner") hidePartners();
  for (const id of [...table.rows.keys()]) {
    if (id === needed) db.patch(name, id, { active: records.some((record) => record.id === id) });
    else if (id > 0) db.remove(name, id);
  }
  table.nextId = Math.max(0, ...table.rows.keys()) + 1;
  // Odoo 17's tests may show their partners in the installed views.
  if (!forgiving) return;
  for (const view of db.table("ir.ui.view").where("model", name))
    db.patch("ir.ui.view", view.id, { active: false });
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
  const hasOwnPartners = Boolean(partners?.replace && (partners.forgiving || partners.records?.length));
  for (const [name, mock] of Object.entries(mocks)) {
    if (mock.forgiving && isKept(name) && !isStructural(name)) clearInstalled(name, mock);
    else if (name === "res.partner" && hasOwnPartners) clearInstalled(name, mock);
  }
  const entries = Object.entries({
    ...mocks,
    ...(users && { "res.users": completeUsers(users, hasOwnPartners) }),
  });
  const models = entries.map(([name, mock]) => [name, { ...mock, replace: mock.replace && !isKept(name) }]);
  if (models.length) backend.define({ models: Object.fromEntries(models) });
}
