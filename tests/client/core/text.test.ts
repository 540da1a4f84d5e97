import { markup } from "@odoo/owl";
import fc from "fast-check";
import { DateTime } from "luxon";
import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { stateToUrl, urlToState } from "@web/core/browser/router";
import { evalPartialContext, makeContext } from "@web/core/context";
import { Domain } from "@web/core/domain";
import { formatDate, parseDate } from "@web/core/l10n/dates";
import { localization } from "@web/core/l10n/localization";
import { _t, translatedTerms } from "@web/core/l10n/translation";
import { humanNumber, roundDecimals } from "@web/core/utils/numbers";
import { fuzzyLookup } from "@web/core/utils/search";
import { formatFloat, formatFloatTime } from "@web/views/fields/formatters";
import { parseFloat, parseFloatTime, parseInteger } from "@web/views/fields/parsers";

QUnit.module("core: reading and writing text");

const SEED = { seed: 7, numRuns: 200 };

const LANGUAGES = [
  { decimalPoint: ".", thousandsSep: ",", grouping: [3, 0], dateFormat: "MM/dd/yyyy" },
  { decimalPoint: ",", thousandsSep: ".", grouping: [3, 0], dateFormat: "dd.MM.yyyy" },
  { decimalPoint: ",", thousandsSep: "\u00a0", grouping: [3, 2, 0], dateFormat: "yyyy-MM-dd" },
];

for (const language of LANGUAGES) {
  QUnit.test(`what is shown parses back, with dates as ${language.dateFormat}`, (assert) => {
    t.patch(localization, { ...language });
    const property = fc.property(fc.integer(), fc.integer({ min: -9e4, max: 9e4 }), (cents, days) => {
      const day = DateTime.local(2000, 1, 1).plus({ days });
      return (
        parseFloat(formatFloat(cents / 100)) === cents / 100 &&
        parseDate(formatDate(day)).toISODate() === day.toISODate() &&
        Math.round(parseFloatTime(formatFloatTime(days / 60)) * 60) === days
      );
    });
    assert.strictEqual(fc.check(property, SEED).counterexample, null);
  });
}

QUnit.test("what is not a value is refused", (assert) => {
  for (const text of ["1.2.3", "12abc", "=1/0", "=uid", "0x10", "1e999"])
    assert.throws(() => parseFloat(text), text);
  for (const text of ["1.5", "99999999999"]) assert.throws(() => parseInteger(text), text);
  for (const text of ["13/45/2020", "soon", "1/2/3/4/5"]) assert.throws(() => parseDate(text), text);
});

QUnit.test("numbers round and shorten as people expect", (assert) => {
  assert.deepEqual(
    [2.675, -2.675, 1.005].map((n) => roundDecimals(n, 2)),
    [2.68, -2.68, 1.01],
  );
  assert.deepEqual(
    [999, 1500, 2_340_000].map((n) => humanNumber(n, { decimals: 1 })),
    ["999.0", "1.5k", "2.3M"],
  );
});

QUnit.test("a URL gives back the breadcrumbs that made it", (assert) => {
  const name = fc.constantFrom(
    { action: "books" },
    { action: 12 },
    { action: "a.b" },
    { model: "res.partner" },
  );
  const stacks = fc.uniqueArray(fc.tuple(name, fc.option(fc.integer({ min: 1 }))), {
    minLength: 1,
    selector: ([n]) => n,
  });
  const property = fc.property(stacks, (steps) => {
    const actionStack = steps.flatMap(([step, resId]) => [step, ...(resId ? [{ ...step, resId }] : [])]);
    const url = stateToUrl({ actionStack, debug: 1 });
    const state = urlToState(new URL(url, location.origin));
    return stateToUrl(state) === url && state.resId === actionStack.at(-1).resId;
  });
  assert.strictEqual(fc.check(property, SEED).counterexample, null);
  assert.deepEqual(urlToState(new URL("/web#action=5&id=3", location.origin)), { action: 5, resId: 3 });
});

QUnit.test("a domain keeps its Python until it is evaluated", (assert) => {
  const domain = Domain.or(["[('user_id', '=', uid), ('a', '>', 1)]", [], Domain.not([["b", "=", false]])]);
  assert.deepEqual(domain.toList({ uid: 2 }), [
    "|",
    "&",
    ["user_id", "=", 2],
    ["a", ">", 1],
    "!",
    ["b", "=", false],
  ]);
  assert.deepEqual(Domain.removeDomainLeaves(domain, ["user_id", "b"]).toList(), [["a", ">", 1]]);
  assert.true(new Domain("[('a', 'in', [1, 2])]").contains({ a: 2 }));
  assert.throws(() => new Domain(["|", ["a", "=", 1]]), /not a valid domain/);
});

QUnit.test("a context sees the ones before it", (assert) => {
  assert.deepEqual(makeContext([{ a: 1 }, "{'b': a + uid}"], { uid: 2 }), { a: 1, b: 3 });
  assert.deepEqual(evalPartialContext("{'a': uid, 'b': unknown}", { uid: 2 }), { a: 2 });
});

QUnit.test("_t translates, fills in, and escapes text beside markup", (assert) => {
  t.patch(translatedTerms, { "Hello %s": "Salut %s" });
  assert.strictEqual(_t("Hello %s", "<Ada>"), "Salut <Ada>");
  assert.strictEqual(String(_t("%(a)s %(b)s", { a: markup("<b/>"), b: "<i>" })), "<b/> &lt;i&gt;");
});

QUnit.test("a fuzzy search ignores accents and ranks whole words first", (assert) => {
  assert.deepEqual(
    fuzzyLookup("ete", ["Eat the egg", "Été", "Winter"], (text) => text),
    ["Été", "Eat the egg"],
  );
});
