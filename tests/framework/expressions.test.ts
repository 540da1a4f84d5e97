import fc from "fast-check";
import QUnit from "qunit";
import { translateExpression } from "../../framework/template/expression";
import { tokenize } from "../../framework/template/tokens";
import { suite } from "./support";

const context = {
  a: 2,
  b: 3,
  list: [1, 2, 3],
  o: { a: 7, in: 1, and: 4 },
  class: "k",
  f: (x) => x + 1,
  é: 5,
  a$b: 6,
};

function evaluate(source: string) {
  const code = translateExpression(tokenize(source), ({ name }) => `context[${JSON.stringify(name)}]`);
  return new Function("context", `"use strict"; return (${code})`)(context);
}

const evaluateNatively = (source: string) =>
  new Function("context", `with (context) return (${source})`)(context);

suite("expressions", () => {
  QUnit.test.each(
    "mean what they do in JavaScript",
    [
      "o?.a ?? o.missing?.[a]?.(b)",
      "a ** b % 5 >>> 1",
      "1e3 + 0xff + 1_000 + .5 + (a ?.5 : 1)",
      "a / b / 2 + 'x/y'.split(/[/]/).length",
      "({ a, b: a, [b]: 1, ...o, 'c': { a } })",
      "list.map((a) => a * b).concat(a)",
      "list.map((a, i) => list.map((b) => a + b + i)).flat().concat(b)",
      "[o].map(({ a: b, missing = a, ...rest }) => [b, missing, rest])",
      "[list].map(([a, , ...b]) => [a, b])",
      "(a ? (b) => b : () => b)(9) + b",
      "`${`${a}}`}${list.map((x) => `${x}${b}`)} \\${a}`",
      "(() => { const a = 1, [c] = list; let sum = a; for (const b of list) { if (b > c) sum += b; else continue; } return { sum, b }; })()",
      "(() => { try { throw a; } catch (b) { return b; } })()",
      "(function (a) { return a + b; })(1)",
      "({ twice(a) { return a * 2; }, get b() { return b; } }).twice(b)",
      "typeof a + typeof (b) + void 0 + ('a' in o) + (list instanceof Array) + new Date(0).getTime()",
      "o.in + o.and + é + a$b /* a comment */",
    ],
    (assert, source) => assert.deepEqual(evaluate(source), evaluateNatively(source)),
  );

  QUnit.test("words stand for operators, and statement keywords are ordinary names", (assert) => {
    assert.true(evaluate("a lt b and b gte 3 and (a gt b or a lte 2)"));
    assert.deepEqual(evaluate("{ or: class, text: 'a and b' }"), { or: "k", text: "a and b" });
  });

  QUnit.test("generated expressions keep their scopes", (assert) => {
    const name = fc.constantFrom("a", "b");
    const { expression } = fc.letrec((tie) => {
      const one = tie("expression");
      const of = (build, ...parts) => fc.tuple(...parts).map((values) => build(...values));
      return {
        expression: fc.oneof(
          { maxDepth: 4, depthSize: "xlarge" },
          fc.constantFrom("a", "b", "o.a", "1", "'b'"),
          of((x, op, y) => `(${x} ${op} ${y})`, one, fc.constantFrom("+", "/", "&&", "??", "<"), one),
          of((x, y, z) => `(${x} ? ${y} : ${z})`, one, one, one),
          of((n, x, y, z) => `[${x}].map(${n} => ${y}, ${z})[0]`, name, one, one, one),
          of((n, x, y) => `(({ ${n} }) => ${x})({ ${n}: ${y} })`, name, one, one),
          of((n, x) => `(() => { const ${n} = 4; return ${x}; })()`, name, one),
          of((n) => `({ ${n} }).${n}`, name),
          of((x) => `\`{\${${x}}}\``, one),
        ),
      };
    });
    const agrees = (source) => Object.is(evaluate(source), evaluateNatively(source));
    fc.assert(fc.property(expression, agrees), { seed: 1, numRuns: 500 });
    assert.true(agrees("a"));
  });
});
