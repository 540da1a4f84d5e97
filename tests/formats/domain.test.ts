import fc from "fast-check";
import QUnit from "qunit";
import {
  andDomains,
  DomainError,
  formatDomain,
  likeMatcher,
  matchesDomain,
  normalizeDomain,
  notDomain,
  orDomains,
  parseDomain,
} from "../../formats/domain";
import { evaluate } from "../../formats/python";

const SEEDED = { seed: 18, numRuns: 500 };
const leaf = fc.tuple(fc.constantFrom("a", "b"), fc.constantFrom("=", "!=", "<", ">="), fc.nat(2));
const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 4 },
    leaf.map((condition) => [condition]),
    tie("term").map((inner) => ["!", ...inner]),
    fc
      .tuple(fc.constantFrom("&", "|"), tie("term"), tie("term"))
      .map(([operator, first, second]) => [operator, ...first, ...second]),
  ),
}));
const domains = fc.array(term, { minLength: 1, maxLength: 3 }).map((terms) => terms.flat());

QUnit.module("domains");

QUnit.test("the implied & is written out", (assert) => {
  const [a, b] = [
    ["a", "=", 1],
    ["b", "=", 2],
  ];
  assert.deepEqual(normalizeDomain([a, "|", a, b]), ["&", a, "|", a, b]);
  assert.equal(formatDomain(["!", ["a", "in", [false]]]), '["!", ("a", "in", [False])]');
});

QUnit.test("and, or and not mean what they say, and a domain's source reads back", (assert) => {
  const holds = (first, second, record) => {
    const [x, y] = [matchesDomain(first, record), matchesDomain(second, record)];
    const combined = [
      andDomains(first, second),
      orDomains(first, second),
      notDomain(first),
      evaluate(formatDomain(first)),
    ];
    assert.deepEqual(
      combined.map((domain) => matchesDomain(domain, record)),
      [x && y, x || y, !x, x],
    );
  };
  fc.assert(fc.property(domains, domains, fc.record({ a: fc.nat(2), b: fc.nat(2) }), holds), SEEDED);
});

QUnit.test("anything parses or gives a DomainError", (assert) => {
  let refused = 0;
  const parses = (domain) => {
    try {
      parseDomain(domain);
    } catch (error) {
      if (!(error instanceof DomainError)) throw error;
      refused++;
    }
  };
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.jsonValue(), fc.constantFrom("&", "|", "!"), leaf)), parses),
    SEEDED,
  );
  assert.true(refused > 100 && refused < SEEDED.numRuns);
});

QUnit.test("a long chain is shallow, and deep nesting is refused", (assert) => {
  const ids = Array.from({ length: 20_000 }, (_, id) => ["id", "=", id]);
  assert.true(matchesDomain([...ids.slice(1).map(() => "|"), ...ids], { id: 19_999 }));
  assert.throws(() => parseDomain([...new Array(500).fill("!"), ids[0]]), /nested more than 100/);
});

QUnit.test("like agrees with a regular expression, and does not backtrack as one would", (assert) => {
  const text = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 });
  const agrees = (pattern, value) =>
    likeMatcher("=like", pattern)(value) ===
    new RegExp(`^${pattern.replaceAll("%", ".*").replaceAll("_", ".")}$`).test(value);
  fc.assert(fc.property(text("ab%_"), text("ab"), agrees), SEEDED);
  assert.false(likeMatcher("like", `${"a%".repeat(200)}b`)("a".repeat(5000)));
  assert.deepEqual(["100%", "1000"].map(likeMatcher("ilike", "100\\%")), [true, false]);
});
