import fc from "fast-check";
import QUnit from "qunit";
import { stateToUrl, urlToState } from "@web/core/browser/router";

QUnit.module("history: URLs");

const SEED = { seed: 12, numRuns: 300 };
const parse = (url) => urlToState(new URL(url, location.origin));
const plain = (value) => JSON.parse(JSON.stringify(value));

QUnit.test("any breadcrumbs come back from their URL", (assert) => {
  const saved = fc.option(fc.record({ search: fc.record({ text: fc.string({ unit: "grapheme" }) }) }), {
    nil: undefined,
  });
  const name = fc.constantFrom({ action: "books" }, { action: 7 }, { model: "a.b" }, { model: "plain" });
  const legs = fc.array(fc.tuple(name, saved, fc.option(fc.integer({ min: 1, max: 99 })), saved), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.property(legs, (drawn) => {
    const actionStack = drawn.flatMap(([place, listState, resId, recordState]) => [
      { ...place, saved: listState },
      ...(resId ? [{ ...place, resId, saved: recordState }] : []),
    ]);
    const found = parse(stateToUrl({ actionStack })).actionStack.map((step) => ({
      ...step,
      active_id: undefined,
    }));
    return QUnit.equiv(plain(found), plain(actionStack));
  });
  assert.strictEqual(fc.check(property, SEED).counterexample, null);
});

QUnit.test("no text makes the parser throw", (assert) => {
  const piece = fc.oneof(
    fc.string(),
    fc.constantFrom("/", "%zz", "%", "?", "#", "new", "3", "view_state=1.", "action=", "model=4", "&"),
    fc.constantFrom("actionStack=x", "view_state=1.WzFd", "view_state=1.bnVsbA", "m-", "action-"),
  );
  const property = fc.property(fc.constantFrom("/odoo/", "/web#", "/odoo?"), fc.array(piece), (start, rest) =>
    stateToUrl(parse(start + rest.join(""))).startsWith("/odoo"),
  );
  assert.strictEqual(fc.check(property, SEED).counterexample, null);
});

QUnit.test("a screen with nothing to add has Odoo's URL", (assert) => {
  const actionStack = [{ action: "books" }, { action: "books", resId: 3 }, { model: "a.b", resId: 4 }];
  assert.strictEqual(stateToUrl({ actionStack }), "/odoo/books/3/a.b/4");
});

QUnit.test("a long state goes where no server sees it, and a huge one is marked as lost", (assert) => {
  const urlOf = (length) =>
    stateToUrl({ actionStack: [{ action: "books", saved: { a: "x".repeat(length) } }] });
  assert.true(urlOf(5000).startsWith("/odoo/books#view_state=1."));
  assert.strictEqual(parse(urlOf(5000)).actionStack[0].saved.a.length, 5000);
  assert.strictEqual(urlOf(600_000), "/odoo/books?view_state=too_long");
});

QUnit.test("a state of a later version is not read", (assert) => {
  const url = stateToUrl({ actionStack: [{ action: "books", saved: { a: 1 } }] }).replace("=1.", "=2.");
  assert.deepEqual(parse(url).actionStack, [{ action: "books" }]);
  assert.strictEqual(stateToUrl(parse(url)), url);
});

QUnit.test("the backend's handlers answer a path with a broken escape", async (assert) => {
  const response = await fetch("/web/content/%zz");
  assert.strictEqual(response.status, 404);
});
