import { session } from "@web/session";
import { perTest } from "../support/lifecycle";
import { backend } from "../support/network";

/** Who is logged in on Odoo's test server. Tests spell these out when they check a call's context. */
const TEST_USER = { uid: 7, lang: "en", tz: "taht" };

const CURRENCIES = {
  1: { symbol: "$", position: "before", digits: [69, 2] },
  2: { symbol: "€", position: "after", digits: [69, 2] },
};

const currenciesOfPage = JSON.stringify(session.currencies);
const ofPage = { ...session.user_context };

/** The copy is archived, so that no search finds it. It has the original's partner and groups. */
function copyUser(from: number, id: number): void {
  const { db } = backend;
  db.patch("res.users", id, { ...db.row("res.users", from), login: "test_user", active: false });
  for (const { links } of db.schema.model("res.users").fields.values()) {
    if (!links) continue;
    const pairsOf = (user: number) => db.table(links.table).where(links.own, user);
    for (const pair of pairsOf(id)) db.remove(links.table, pair.id);
    for (const pair of pairsOf(from)) db.insert(links.table, { ...pair, [links.own]: id });
  }
}

/** Logs that user in for this test, with those currencies. What the test has already set in `serverState` stays. */
export const useTestUser = perTest((): void => {
  const context = session.user_context!;
  copyUser(backend.session.uid!, TEST_USER.uid);
  backend.session.uid = TEST_USER.uid;
  if (JSON.stringify(session.currencies) === currenciesOfPage) {
    Object.assign(session.currencies!, structuredClone(CURRENCIES));
  }
  if (session.uid === ofPage.uid) session.uid = TEST_USER.uid;
  for (const [key, value] of Object.entries(TEST_USER))
    if (context[key] === ofPage[key]) context[key] = value;
});
