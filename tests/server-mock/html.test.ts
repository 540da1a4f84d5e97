import fc from "fast-check";
import QUnit from "qunit";
import { sanitizeHtml } from "../../server-mock/orm/storage/html";

QUnit.module("the HTML sanitiser");

QUnit.test.each(
  "writes what Odoo writes",
  [
    [`<img src="/a.png" alt="a < b">`, `<img src="/a.png" alt="a &lt; b">`],
    ["a < b & c", "<p>a &lt; b &amp; c</p>"],
    ["x <b>y</b>", "<p>x <b>y</b></p>"],
    ["text<p>a</p>", "<p>text</p><p>a</p>"],
    ["<p>a<p>b", "<p>a</p><p>b</p>"],
    ["<div><b>a</div>b", "<div><b>a</b></div>b"],
    ["<p>a&nbsp;&eacute;&quot;</p></div>", `<p>a&nbsp;é"</p>`],
    ["<ol start=3><li>x</ol>", `<ol start="3"><li>x</li></ol>`],
    ["<html><head><title>t</title></head><body><p>x</p></body></html>", "<p>x</p>"],
    ["<textarea><b></textarea>", ""],
  ],
  (assert, [html, clean]) => assert.strictEqual(sanitizeHtml(html), clean),
);

QUnit.test("any markup comes out with no script, and every tag closed", (assert) => {
  const pieces =
    `<p> </p> <b> </b> <a <img <script> </script> <object> > /> " ' = href= src= onclick= javascript:x
    jav&#97;script:x <!-- --> &lt; & text <svg> <br>`.split(/\s+/);
  const isClean = (parts) => {
    const clean = sanitizeHtml(parts.join(""));
    const count = (pattern) => clean.match(pattern)?.length ?? 0;
    const hasScript = /<script|<[^>]* (onclick="|(href|src)="javascript:)/.test(clean);
    return !hasScript && count(/<[pab][ >]/g) === count(/<\/[pab]>/g);
  };
  const markup = fc.array(fc.constantFrom(...pieces, " ", " "), { maxLength: 20 });
  const { counterexample } = fc.check(fc.property(markup, isClean), { seed: 18, numRuns: 3000 });
  assert.strictEqual(counterexample?.[0].join(""), undefined);
});
