import fc from "fast-check";
import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { localization } from "@web/core/l10n/localization";
import { formatFloat } from "@web/core/utils/numbers";
import * as parsers from "@web/views/fields/parsers";

QUnit.module("editing: numbers", { beforeEach: () => t.startEnv() });

const LANGUAGES = {
  English: { thousandsSep: ",", decimalPoint: ".", grouping: [3, 0] },
  German: { thousandsSep: ".", decimalPoint: ",", grouping: [3, 0] },
  French: { thousandsSep: "\u202f", decimalPoint: ",", grouping: [3, 0] },
  Hindi: { thousandsSep: ",", decimalPoint: ".", grouping: [3, 2, 0] },
};
const PARSERS = ["parseFloat", "parseInteger", "parseMonetary", "parsePercentage", "parseFloatTime"];

for (const [language, texts] of [
  ["English", ["12,50", "1,5", "5k", "k5", "1 5", "1,2345", ",5", "1.5,0", "=1,5*2", "5 k", "abc", "$"]],
  ["German", ["0.125", "1,234.56", "1.23.4", "1,2,3"]],
]) {
  QUnit.test(`in ${language}, a separator out of place or a letter makes a number invalid`, (assert) => {
    t.patch(localization, LANGUAGES[language]);
    for (const text of texts)
      for (const name of PARSERS) assert.throws(() => parsers[name](text), `${name} ${text}`);
  });
}

QUnit.test("an amount may carry its currency", (assert) => {
  const texts = ["$ 1,250.50", "-$5", "$-5", "5 €", "5 USD", "=2*3", ""];
  assert.deepEqual(texts.map(parsers.parseMonetary), [1250.5, -5, -5, 5, 5, 6, 0]);
});

for (const [language, format] of Object.entries(LANGUAGES)) {
  QUnit.test(`in ${language}, a number reads back as it is written`, (assert) => {
    t.patch(localization, format);
    const readsBack = fc.property(fc.integer(), fc.constantFrom(0, 2, 3), (whole, decimals) => {
      const value = whole / 10 ** decimals;
      return parsers.parseFloat(formatFloat(value, { digits: [16, decimals] })) === value;
    });
    assert.strictEqual(fc.check(readsBack, { seed: 7, numRuns: 300 }).counterexample, null);
  });
}
