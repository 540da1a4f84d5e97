import fc from "fast-check";
import QUnit from "qunit";
import { analyzeTemplate, formatPosition } from "../../framework/template";
import { parseXml } from "../../framework/template/xml";
import { suite } from "./support";

const analyze = (source: string) => analyzeTemplate(source, "T");
const problems = (source: string) =>
  analyze(source).diagnostics.map(({ code, position }) => `${code} ${formatPosition(position)}`);

suite("template analysis", () => {
  QUnit.test.each(
    "finds each mistake where it is",
    [
      ["<div>\n  <p></div>", "mismatched_closing_tag T:2:6"],
      ["<div>\r\n<p>", "unclosed_tag T:2:1"],
      ["<p a=1/>", "xml_syntax T:1:4"],
      [`<p t-if="a && b"/>`, "xml_syntax T:1:12"],
      ["<p>&nbsp;</p>", "unknown_entity T:1:4"],
      ["<p>".repeat(5000), "xml_syntax T:1:1201"],
      [`<p t-esc="a +"/>`, "invalid_expression T:1:4"],
      [`<p t-esc="f(a"/>`, "invalid_expression T:1:4"],
      [`<p t-fi="a"/>`, "unknown_directive T:1:4"],
      [`<t t-fi="a"/>`, "ignored_directive T:1:4"],
      [`<Card t-ref="a"/>`, "directive_on_component T:1:7"],
      [`<p t-component="a"/>`, "directive_needs_t T:1:4"],
      [`<p t-foreach="a" t-as="b"/>`, "loop_without_key T:1:4"],
      [`<p t-if="a"/>x<p t-else=""/>`, "branch_without_if T:1:18"],
      [`<p t-if="a"/><p t-elif="b" t-if="c"/>`, "several_branch_directives T:1:28"],
      [`<p t-on-="a"/>`, "missing_event_name T:1:4"],
      [`<p t-on-click.stpo="a"/>`, "unknown_modifier T:1:4"],
      [`<Card a.bnd="a"/>`, "unknown_modifier T:1:7"],
      [`<p t-model="a.b"/>`, "model_on_wrong_element T:1:4"],
      [`<input t-model="a"/>`, "model_not_assignable T:1:8"],
      [`<Card t-esc="a">b</Card>`, "component_content_conflict T:1:7"],
      [`<p t-origin="shop/a.xml:7:9" t-fi="a"/>`, "unknown_directive shop/a.xml:7:9"],
    ],
    (assert, [source, expected]) => assert.deepEqual(problems(source), [expected]),
  );

  QUnit.test("collects every mistake", (assert) => {
    assert.strictEqual(problems(`<div t-a="1"><p t-b="2" t-esc="("/></div>`).length, 3);
  });

  QUnit.test("lists the context names, and no locals", (assert) => {
    const { names } = analyze(`
      <t t-set="total" t-value="this.sum()"/>
      <Card t-foreach="rows" t-as="row" t-key="row_index" t-slot-scope="s" pick="(id) => this.pick(id, total)">
        <t t-esc="format(s.x, row, errors.name, Math.PI)"/>
      </Card>`);
    assert.deepEqual(
      names.map(
        (use) => `${use.viaThis ? "this." : ""}${use.name}${use.isCalled ? "()" : ""}:${use.position.line}`,
      ),
      ["this.sum():2", "rows:3", "this.pick():3", "format():4", "errors:4"],
    );
  });

  QUnit.test("lists components, calls and idioms", (assert) => {
    const { components, calls, idioms } = analyze(`
      <Card t-origin="a.xml:1:1" save.bind="save" t-props="more"><t t-set-slot="foot"/>body</Card>
      <t t-set="a" t-value="1"/>
      <t t-call="shop.Line"><t t-set="b" t-value="2"/></t>
      <p t-raw="text" t-on-keyup.enter.once="() => edit(a)"/>`);
    const [{ name, props, slots, hasDynamicProps }] = components;
    assert.deepEqual(
      [name, props.map((prop) => `${prop.name}.${prop.suffix}`), slots, hasDynamicProps],
      ["Card", ["save.bind"], ["foot", "default"], true],
    );
    assert.propContains(calls[0], { template: "shop.Line", variables: ["a", "b"] });
    assert.deepEqual(
      idioms.map(({ idiom }) => idiom),
      ["key_modifier", "once_modifier", "bare_method_call", "t_raw"],
    );
  });

  QUnit.test("the XML parser reads what the browser writes", (assert) => {
    const text = fc.string({ unit: fc.constantFrom(..."a <>&\"'\né]-😀") });
    const roundTrips = (attribute, content) => {
      const el = document.implementation.createDocument(null, "p").documentElement;
      el.setAttribute("a", attribute);
      el.textContent = content;
      const [parsed] = parseXml(new XMLSerializer().serializeToString(el), "T");
      return parsed.attributes[0].value === attribute && (parsed.children[0]?.text ?? "") === content;
    };
    fc.assert(fc.property(text, text, roundTrips), { seed: 1 });
    assert.deepEqual(problems(`\uFEFF<?xml version="1.0"?><p><![CDATA[<]]></p>`), []);
  });

  QUnit.test("no jumble of template text makes it throw", (assert) => {
    const directive = fc.constantFrom(
      ..."if else elif foreach as key set value call slot set-slot esc out model on-a att attf-a component props portal tag ref".split(
        " ",
      ),
    );
    const value = fc.string({
      unit: fc.constantFrom(..."a.b ( ) [ ] { } {{ }} => , ` ${ ' / ? : = function ...".split(" ")),
      maxLength: 6,
    });
    const opening = fc
      .uniqueArray(fc.tuple(directive, value), { selector: ([name]) => name, maxLength: 3 })
      .map((all) => all.map(([name, text]) => ` t-${name}="${text}"`).join(""));
    const tag = fc.constantFrom("t", "input", "Card");
    const analyses = (a, b, c, d) => Array.isArray(problems(`<${a}${b}><${c}${d}/><${c}${b}/></${a}>`));
    fc.assert(fc.property(tag, opening, tag, opening, analyses), { seed: 1, numRuns: 1000 });
    assert.deepEqual(problems(""), []);
  });
});
