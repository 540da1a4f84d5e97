import fc from "fast-check";
import QUnit from "qunit";
import { applyInheritance } from "../../formats/xml/inherit";
import {
  childElements,
  descendants,
  locationOf,
  parseXml,
  serializeXml,
  XmlError,
} from "../../formats/xml/parse";

const root = (text, file = "") => parseXml(text, file).documentElement;

function inherit(base, specs) {
  const failures = [];
  const result = applyInheritance(
    root(base, "base.xml"),
    childElements(root(`<t>${specs}</t>`, "child.xml")),
    (failure) => failures.push(failure),
  );
  return { result, xml: serializeXml(result), failures };
}

QUnit.module("XML", () => {
  const BASE = `<form><p class="a b" x="1"><i/></p><field name="n"/></form>`;
  const P = `<p class="a b" x="1"><i/></p>`;
  const FIELD = `<field name="n"/>`;

  QUnit.test.each(
    "inheritance",
    {
      "inside, the default": [`<xpath expr="//p"><u/></xpath>`, `<p class="a b" x="1"><i/><u/></p>${FIELD}`],
      before: [`<field name="n" position="before"><u/><s/></field>`, `${P}<u/><s/>${FIELD}`],
      after: [
        `<xpath expr="//*[hasclass('b', 'a')]" position="after"><u/><s/></xpath>`,
        `${P}<u/><s/>${FIELD}`,
      ],
      replace: [`<p x="1" position="replace"><u/></p>`, `<u/>${FIELD}`],
      "replace with $0": [`<xpath expr="p" position="replace"><u>$0</u></xpath>`, `<u>${P}</u>${FIELD}`],
      "replace the inside": [
        `<xpath expr="/form/p" position="replace" mode="inner">x</xpath>`,
        `<p class="a b" x="1">x</p>${FIELD}`,
      ],
      move: [`<xpath expr="//i/.." position="before"><field name="n" position="move"/></xpath>`, FIELD + P],
      "in a data wrapper": [`<data><xpath expr="."><u/></xpath></data>`, `${P}${FIELD}<u/>`],
      attributes: [
        `<p position="attributes"><attribute name="x"/><attribute name="y">2</attribute><attribute name="class" add="c" remove="a" separator=" "/></p>`,
        `<p class="b c" y="2"><i/></p>${FIELD}`,
      ],
      "a condition joined with or": [
        `<p position="attributes"><attribute name="x" add="done" separator="or"/></p>`,
        `<p class="a b" x="(1) or (done)"><i/></p>${FIELD}`,
      ],
    },
    (assert, [specs, expected]) => {
      const { xml, failures } = inherit(BASE, specs);
      assert.deepEqual([xml, failures], [`<form>${expected}</form>`, []]);
    },
  );

  QUnit.test("a replaced root keeps its template's name, and later specs see the new one", (assert) => {
    const specs = `<xpath expr="." position="replace"><b>$0</b></xpath><xpath expr="/b"><u/></xpath>`;
    assert.strictEqual(inherit(`<a t-name="x"/>`, specs).xml, `<b t-name="x"><a t-name="x"/><u/></b>`);
  });

  QUnit.test("a spec that fails costs only itself", (assert) => {
    const specs = `<field name="m"/><xpath expr="//["/><p position="under"/><xpath expr="."><u/></xpath>`;
    const { xml, failures } = inherit(BASE, specs);
    assert.strictEqual(xml, `<form>${P}${FIELD}<u/></form>`);
    assert.deepEqual(
      failures.map(({ kind }) => kind),
      ["no_match", "invalid", "invalid"],
    );
  });

  QUnit.test("nodes and attributes remember the file they came from", (assert) => {
    const { result } = inherit(
      `<a>\n  <b x="1"/></a>`,
      `\n<b position="after"> <c/></b>\n<b position="attributes"><attribute name="y">2</attribute></b>`,
    );
    const [, b, c] = descendants(result);
    assert.deepEqual(locationOf(b, "x"), { file: "base.xml", line: 2, column: 9 });
    assert.deepEqual(locationOf(b, "y"), { file: "child.xml", line: 3, column: 26 });
    assert.deepEqual(locationOf(c), { file: "child.xml", line: 2, column: 22 });
  });

  QUnit.test.each(
    "a fault has its place",
    {
      "a wrong closing tag": ["<a>\n<b>\n  </a>", 3, 3, /<b> is still open/],
      "a lone ampersand": [`<a><!-- & -->\n<b c="x && y"/></a>`, 2, 9, /&amp;/],
      "endless nesting": ["<a>".repeat(300) + "</a>".repeat(300), 1, 769, /more than 256 deep/],
    },
    (assert, [text, line, column, message]) => {
      assert.throws(
        () => parseXml(text),
        (error) => error.line === line && error.column === column && message.test(error.message),
      );
    },
  );

  QUnit.test("any text gives a document or an XmlError", (assert) => {
    const piece = fc.constantFrom(
      "<a",
      "<b>",
      "</b>",
      "</a>",
      ">",
      "/>",
      ' c="d"',
      "&",
      "&lt;",
      "<!--",
      "-->",
      "<![CDATA[",
      "]]>",
      "\n",
      "'",
      "<?xml ?>",
    );
    const property = fc.property(fc.array(piece), (pieces) => {
      try {
        return parseXml(pieces.join("")).documentElement !== null;
      } catch (error) {
        return error instanceof XmlError && error.line >= 1 && error.column >= 1;
      }
    });
    assert.strictEqual(fc.check(property, { seed: 1, numRuns: 2000 }).counterexample, null);
  });
});
