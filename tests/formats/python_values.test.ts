import { Settings } from "luxon";
import QUnit from "qunit";
import { evaluate, formatExpression, freeNames, parseExpression, toPlain } from "../../formats/python";

/** Each source comes with what Python 3.11 prints for it. */
function printsAsPython(assert, [source, printed]) {
  assert.strictEqual(evaluate(`str(${source})`), printed, source);
  const rewritten = formatExpression(parseExpression(source));
  assert.strictEqual(evaluate(`str(${rewritten})`), printed, rewritten);
}

QUnit.module("Python values");

QUnit.test.each(
  "formats numbers and text",
  [
    [
      "['{:,.2f}'.format(1234.5), '{:010,}'.format(-1234), '{:+.1%}'.format(0.256), '{:.3g}'.format(12345.6)]",
      "['1,234.50', '-0,001,234', '+25.6%', '1.23e+04']",
    ],
    [
      "['{:*^7}'.format('ab'), '{:5}'.format('a'), '{:5}'.format(1), '{:#x}'.format(255), '{:.2e}'.format(1250)]",
      "['**ab***', 'a    ', '    1', '0xff', '1.25e+03']",
    ],
    [
      "['%05d' % -42, '%.2f' % 0.125, '%-4s|' % 'a', '%+.3d' % 5, '%s' % [1, 2], '%(a)r' % {'a': 'b'}]",
      "['-0042', '0.12', 'a   |', '+005', '[1, 2]', \"'b'\"]",
    ],
    [
      "'{0}{{}}{a[0]}{0!r:>{w}}{d:%d/%m}'.format('x', a=[5], w=4, d=datetime.date(2020, 3, 1))",
      "x{}5 'x'01/03",
    ],
    ["f\"{'a'!r} {1+1=} {2.5:{6}.{2}f}\"", "'a' 1+1=2   2.50"],
    [
      "['-5'.zfill(4), 'a'.center(4, '.'), 'a.b.c'.rsplit('.', 1), 'a=b'.partition('='), 'a\\nb\\n'.splitlines()]",
      "['-005', '.a..', ['a.b', 'c'], ('a', '=', 'b'), ['a', 'b']]",
    ],
    [
      "['abcb'.find('b', 2), 'abc'.find('x'), 'abcb'.rfind('b'), 'abcb'.count('b'), 'ab'.replace('', '-')]",
      "[3, -1, 3, 2, '-a-b-']",
    ],
    ["[[1, 2, 1].index(1, 1), [1, 2, 1].index(1, -1), (1, 2, 1).index(2, -9, -1)]", "[2, 2, 1]"],
  ],
  printsAsPython,
);

QUnit.test.each(
  "tells floats from ints, and tuples from lists",
  [
    [
      "[1.0, 4 / 2, 2 * 1.5, 7 // 2.0, float(3), round(2.5), round(2.0, 1), sum([0.5, 0.5]), 1e-7, 1e16]",
      "[1.0, 2.0, 3.0, 3.0, 3.0, 2, 2.0, 1.0, 1e-07, 1e+16]",
    ],
    [
      "[(1,), (1, 'a') + (None,), \"it's\", 2 ** 64, 1 << 40 | 1, True & False, 1 % 0.1]",
      "[(1,), (1, 'a', None), \"it's\", 18446744073709551616, 1099511627777, False, 0.09999999999999995]",
    ],
    [
      "[isinstance(1.0, int), isinstance(True, int), isinstance((), (str, list)), isinstance('', str)]",
      "[False, True, False, True]",
    ],
  ],
  printsAsPython,
);

QUnit.test.each(
  "keeps the type and order of a dict's keys",
  [
    [
      "[{2: 'a', 1: 'b', '1': 'c'}, [k + 1 for k in {1: 2}], {1: 'a'}.get('1'), {1: 'a'}[True], '1' in {1: 2}]",
      "[{2: 'a', 1: 'b', '1': 'c'}, [2], None, 'a', False]",
    ],
    [
      "[list({10: 1, 9: 2}.items()), dict({1: 2}, a=3), {(1, 2): 3}[1, 2], len({(1, 2), (1, 2), 1, 1.0})]",
      "[[(10, 1), (9, 2)], {1: 2, 'a': 3}, 3, 2]",
    ],
  ],
  printsAsPython,
);

QUnit.test.each(
  "has the built-ins of safe_eval",
  [
    [
      "[list(map(str, [1, 2.0])), list(filter(None, [0, 1])), reduce(lambda a, b: a * b, [2, 3]), divmod(-7, 2)]",
      "[['1', '2.0'], [1], 6, (-4, 1)]",
    ],
    [
      "[int('ff', 16), chr(ord('a') + 1), max([], default=None), {1} <= {1, 2}, (lambda a, b=2: a + b)(1)]",
      "[255, 'b', None, True, 3]",
    ],
    ["[(i, b) for i, (a, b) in enumerate([(1, 2)], start=1)]", "[(1, 2)]"],
  ],
  printsAsPython,
);

QUnit.test.each(
  "works with dates",
  [
    [
      "datetime.datetime(2027, 1, 3, 9, 5).strftime('%j %U %W %V %G %u %F %T %D %e %-d %r')",
      "003 01 00 53 2026 7 2027-01-03 09:05:00 01/03/27  3 3 09:05:00 AM",
    ],
    [
      "[tuple(datetime.date(2024, 12, 30).isocalendar()), datetime.date(2026, 3, 11).isocalendar().week]",
      "[(2025, 1, 1), 11]",
    ],
    [
      "[str(datetime.date(2024, 3, 10) - datetime.timedelta(hours=5)), str(datetime.date(2024, 3, 10) + datetime.timedelta(hours=-5))]",
      "['2024-03-10', '2024-03-09']",
    ],
    [
      "[str(datetime.date(2024, 3, 10) - relativedelta(hours=5)), str(datetime.timedelta(days=-1, hours=3)), str(datetime.time(9))]",
      "['2024-03-09 19:00:00', '-1 day, 3:00:00', '09:00:00']",
    ],
    [
      "[relativedelta(datetime.date(2024, 3, 10), datetime.date(1990, 3, 11)).years, str(datetime.datetime.strptime('02/03/24', '%d/%m/%y'))]",
      "[33, '2024-03-02 00:00:00']",
    ],
    [
      "str(datetime.date(2024, 3, 10) + relativedelta(day=31, weekday=dateutil.relativedelta.FR(-1)))",
      "2024-03-29",
    ],
  ],
  printsAsPython,
);

QUnit.test.each(
  "refuses what it would otherwise get wrong",
  ["'%y' % 1", "'%s' % (1, 2)", "'{:d}'.format(1.5)", "'{}'.format()", "int('1.5')", "timedelta(months=1)"],
  (assert, source) => assert.throws(() => evaluate(source), /PythonError/),
);

QUnit.test("a whole float reaches JavaScript as a number", (assert) => {
  const value = evaluate("[1.0, {'a': (2.0,)}, kind(3.0)]", { kind: (given) => typeof given });
  assert.deepEqual(value, [1, { a: [2] }, "number"]);
});

QUnit.test("a dict from JSON is found by a number too", (assert) => {
  assert.deepEqual(evaluate("[names[1], 1 in names]", { names: { 1: "one" } }), ["one", true]);
});

QUnit.test("to_utc takes the offset of that day, in the zone that the client shows", (assert) => {
  const { defaultZone } = Settings;
  Settings.defaultZone = "Pacific/Auckland";
  try {
    const times = toPlain(evaluate("[datetime.datetime(2026, 4, 5, hour).to_utc() for hour in (0, 12)]"));
    assert.deepEqual(times, ["2026-04-04 11:00:00", "2026-04-05 00:00:00"]);
  } finally {
    Settings.defaultZone = defaultZone;
  }
});

QUnit.test("a sum works up to the limit, and past it the limit is named", (assert) => {
  const sum = (terms) => new Array(terms).fill("one").join(" + ");
  const tree = structuredClone(parseExpression(sum(1000)));
  assert.deepEqual([evaluate(tree, { one: 1 }), freeNames(tree)], [1000, ["one"]]);
  assert.strictEqual(evaluate(formatExpression(parseExpression(sum(2001))), { one: 1 }), 2001);
  assert.deepEqual(freeNames(sum(2001)), ["one"]);
  assert.throws(() => parseExpression(sum(2002)), /more than 2000 operators/);
  assert.throws(() => parseExpression(sum(100_000)), /more than 2000 operators/);
});
