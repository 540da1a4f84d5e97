import fc from "fast-check";
import QUnit from "qunit";
import { EditedTree } from "../../formats/xml/edited_tree";
import { extendTree } from "../../formats/xml/inherit";
import { locate, selectAll } from "../../formats/xml/locate";
import { descendants, parseXml } from "../../formats/xml/parse";

const root = (text) => parseXml(text).documentElement;
const tag = fc.constantFrom("a", "b", "c");
const attributes = fc.constantFrom("", ` n="1"`, ` n="2"`, ` class="x"`, ` class="x y" n="1"`);
const { markup } = fc.letrec((tie) => ({
  markup: fc
    .tuple(
      tag,
      attributes,
      fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("markup"), { maxLength: 4 })),
    )
    .map(([name, written, children]) => `<${name}${written}>${children.join(" ")}</${name}>`),
}));
const predicate = fc.constantFrom(
  "",
  "",
  "[1]",
  "[2]",
  "[@n]",
  "[@n='1']",
  "[hasclass('x')]",
  "[hasclass('y', 'x')][1]",
  "[contains(@class, 'y')]",
  "[last()]",
);
const step = fc.tuple(fc.constantFrom("/", "//", "//"), fc.oneof(tag, fc.constant("*")), predicate);
const path = fc
  .tuple(
    fc.constantFrom("", "."),
    fc.array(step, { minLength: 1, maxLength: 3 }),
    fc.constantFrom("", "", "/.."),
  )
  .map((parts) => parts.flat(2).join(""));
const content = fc.oneof(
  markup,
  path.map((expr) => `<xpath expr="${expr}" position="move"/>`),
);
const edit = fc.oneof(
  fc.tuple(fc.constantFrom("inside", "before", "after", "replace"), content),
  fc.constant(["attributes", `<attribute name="n">2</attribute><attribute name="class"/>`]),
);

QUnit.module("XML paths");

QUnit.test("through any edits, the index finds what a full XPath evaluator does", (assert) => {
  let found = 0;
  const agrees = (base, edits) => {
    const tree = new EditedTree(root(base));
    for (const [expr, [position, inside]] of edits) {
      const spec = root(`<xpath expr="${expr}" position="${position}">${inside}</xpath>`);
      const located = locate(tree, spec);
      if (located !== selectAll(tree.root, expr)[0]) return false;
      if (located) found++;
      extendTree(tree, [spec], "template");
    }
    const listsAreWhole = ({ childNodes, lastChild }) => ([...childNodes].at(-1) ?? null) === lastChild;
    return [...descendants(tree.root)].every(listsAreWhole);
  };
  fc.assert(fc.property(markup, fc.array(fc.tuple(path, edit)), agrees), { seed: 18, numRuns: 600 });
  assert.true(found > 200, `${found} paths matched`);
});
