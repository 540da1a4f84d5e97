import fc from "fast-check";
import QUnit from "qunit";
import {
  evaluate,
  formatExpression,
  formatValue,
  freeNames,
  parseExpression,
  PythonError,
  toPlain,
} from "../../formats/python";

const SEEDED = { seed: 18, numRuns: 1500 };

QUnit.module("Python expressions");

QUnit.test.each(
  "evaluates as Python does",
  [
    ["# a comment\n{'a': [1, 2,], 'b': 'x' \"y\\n\"}", { a: [1, 2], b: "xy\n" }],
    ["not zero and zero", 0],
    ["not zero or one", true],
    ["not one if zero else 3", 3],
    ["1 < 2 < 2", false],
    ["-2 ** 2 + 7 // -2 + 7 % -2", -9],
    ["[] or {} or '' or None", null],
    ["one not in [2] and zero is not None", true],
    ["True == 1 and [1, (2,)] == [1, [2]]", true],
    [
      "[(str(n), n * 2) for n in range(4) if n % 2]",
      [
        ["1", 2],
        ["3", 6],
      ],
    ],
    ["f'{one:03d}{{}}' + '%s-%.1f' % ('a', 2) + '{}{k}'.format(1, k=2)", "001{}a-2.012"],
    ["'abcd'[1:-1] + 'ab'[::-1]", "bcba"],
    ["'xxaxx'.strip('x') + '0a0'.lstrip('0') + ' a '.rstrip() + 'aaa'.replace('a', 'b', 2)", "aa0 abba"],
    ["'a.b.c'.split('.', 1) + ' a  b c'.split(maxsplit=1) + ' '.split()", ["a", "b.c", "a", "b c"]],
    ["zip('ab', [1], 'cd')", [["a", 1, "c"]]],
    ["round(2.5) + round(3.5)", 6],
    ["parent.state + context.get('missing', '!')", "open!"],
    ["datetime.date(2024, 1, 31) + relativedelta(months=1)", "2024-02-29"],
    ["(datetime(2024, 3, 6) + relativedelta(weeks=-1, weekday=0)).strftime('%d %B')", "04 March"],
    ["(datetime.date(2024, 3, 1) - datetime.date(2024, 2, 1)).days", 29],
    ["'2020-01-01' < context_today()", true],
  ],
  (assert, [source, expected]) => {
    const scope = { zero: 0, one: 1, parent: { state: "open" }, context: {} };
    assert.deepEqual(toPlain(evaluate(source, scope)), expected, source);
  },
);

QUnit.test.each(
  "refuses what reaches JavaScript or never ends",
  [
    ...[
      "constructor",
      "__proto__",
      "_private",
      "record.constructor",
      "record._secret",
      "record['__proto__']",
    ],
    ...["''.constructor", "[].length", "len.call", "datetime.now.call", "context_today().time"],
    ...["9 ** 9 ** 9", "'a' * 10 ** 10", "[0] * 10 ** 9", "range(10 ** 12)", "'%999999999d' % 1"],
    ...[
      "[[[0] * 9999] * 9999] * 9999",
      "(lambda f: f(f))(lambda f: f(f))",
      "[".repeat(5000) + "]".repeat(5000),
    ],
    "[1 for a in range(9999) for b in range(9999)]",
  ],
  (assert, source) =>
    assert.throws(() => evaluate(source, { _private: 1, record: { _secret: 1 } }), PythonError),
);

QUnit.test("a __proto__ key is only a key", (assert) => {
  const value = evaluate("{'__proto__': {'polluted': 1}}");
  assert.deepEqual([Object.keys(value), value.polluted], [["__proto__"], undefined]);
});

QUnit.test("a mistake has its offset", (assert) => {
  assert.throws(
    () => parseExpression("{'a': 1 'b': 2}"),
    (error) => error.offset === 8,
  );
  assert.throws(
    () => evaluate("1 + nope"),
    (error) => error.offset === 4,
  );
});

QUnit.test("free names leave out attributes, keywords and loop variables", (assert) => {
  assert.deepEqual(freeNames("a.b + f(k=c) + [x for x in d]"), ["a", "f", "c", "d"]);
});

QUnit.test("a formatted value reads back", (assert) => {
  const roundTrips = (value) => assert.deepEqual(evaluate(formatValue(value)), value);
  fc.assert(
    fc.property(
      fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.parse(JSON.stringify(value))),
      roundTrips,
    ),
    { ...SEEDED, numRuns: 200 },
  );
});

QUnit.test("any run of tokens gives a value that survives formatting, or a PythonError", (assert) => {
  const tokens =
    "a b 1 2.5 'x' f'{a}' None [] {} ( ) [ ] { } , : . + - * ** // % < == not in is and or if else for lambda len range date =".split(
      " ",
    );
  const outcome = (source) => {
    try {
      return JSON.stringify(toPlain(evaluate(source, { a: 3, b: [1] })));
    } catch (error) {
      if (error instanceof PythonError) return undefined;
      throw error;
    }
  };
  let evaluated = 0;
  const sources = fc
    .array(fc.constantFrom(...tokens, "a", "b", "1", "not", "-"), { maxLength: 7 })
    .map((parts) => parts.join(" "));
  const survives = (source) =>
    outcome(source) === undefined ||
    (++evaluated > 0 && outcome(formatExpression(parseExpression(source))) === outcome(source));
  fc.assert(fc.property(sources, survives), { ...SEEDED, numRuns: 6000 });
  assert.true(evaluated > 200, `${evaluated} were expressions`);
});
