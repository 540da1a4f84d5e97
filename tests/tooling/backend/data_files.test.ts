import QUnit from "qunit";
import { install, writeAddon } from "../../server-mock/support";

const MODELS = `
class Box(models.Model):
    _name = "shop.box"
    name = fields.Char()
    note = fields.Char()
    sequence = fields.Integer()
    flag = fields.Boolean()
    moment = fields.Datetime()
    parent_id = fields.Many2one("shop.box")
    friend_id = fields.Many2one("shop.box")
    child_ids = fields.One2many("shop.box", "parent_id")
`;

const XML = `<odoo>
  <record id="big" model="shop.box"><field name="name">Big</field>
    <field name="child_ids">
      <record id="small" model="shop.box"><field name="name">Small</field>
        <field name="child_ids"><record id="tiny" model="shop.box"><field name="name">Tiny</field></record></field>
      </record>
    </field>
  </record>
  <record id="c1" model="shop.box" context="{'default_friend_id': ref('big')}"><field name="name">ctx</field></record>
  <data context="{'default_note': 'outer', 'default_flag': True}">
    <record id="c2" model="shop.box" context="{'default_note': 'inner'}"><field name="name">ctx2</field></record>
  </data>
  <record id="e1" model="shop.box"><field name="name" eval="version"/><field name="friend_id" eval="small"/>
    <field name="note" eval="[('a', '=', 1.0)]"/>
    <field name="moment" eval="pytz.timezone('Europe/Brussels').localize(datetime(2024, 7, 1, 9)).astimezone(pytz.utc).replace(tzinfo=None)"/></record>
  <record id="u1" model="shop.box"><field name="name" model="shop.box" search="[('id', '=', ref('tiny'))]" use="name"/>
    <field name="friend_id" search="[('name', '=', 'Tiny')]" /></record>
  <record id="r1" model="shop.box"><field name="name" eval="2.0"/><field name="friend_id" eval="ref('nope', raise_if_not_found=False)"/><field name="flag">no</field><field name="note" type="int"> 07 </field></record>
  <record id="f1" model="shop.box" forcecreate="0"><field name="name">skipped</field><field name="friend_id" ref="nope"/></record>
  <record id="base.made" model="shop.box" forcecreate="1"><field name="name">forced</field><field name="flag"/></record>
  <data noupdate="1"><record id="base.nope" model="shop.box" forcecreate="0"><field name="name">skipped</field></record></data>
  <data auto_sequence="1">
    <record id="s1" model="shop.box"><field name="name">s1</field><field name="child_ids"><record id="s11" model="shop.box"><field name="name">s11</field></record></field></record>
    <record id="s2" model="shop.box"><field name="name">s2</field></record>
    <record id="s3" model="shop.box"><field name="name">s3</field><field name="sequence">3</field></record>
  </data>
  <menuitem id="top" name="Top"><menuitem id="sub" name="Sub" active="False"/></menuitem>
  <menuitem id="sub"/>
  <record id="boxes" model="ir.actions.act_window"><field name="name">Boxes</field><field name="res_model">shop.box</field></record>
  <menuitem id="top" action="boxes"/>
</odoo>`;

const CSV = `id,name,child_ids/id,child_ids/name,child_ids/friend_id/id,child_ids/child_ids/name
crate,Crate,jar,Jar,big,Lid
,,,,,Seal
,,,Tin,,
bag,Bag,,,,
`;

QUnit.module("data files, as Odoo 18 loads them", (hooks) => {
  let backend;
  hooks.before(async () => {
    backend = await install(writeAddon({ "models.py": MODELS, "a.xml": XML, "shop.box.csv": CSV }));
  });

  /** The named fields of the box of that name, with a many2one as its record's name. */
  async function box(name, ...fields) {
    const [found] = await backend.call("shop.box", "search_read", [[["name", "=", name]], fields]);
    return found && fields.map((field) => (Array.isArray(found[field]) ? found[field][1] : found[field]));
  }

  QUnit.test("nothing is refused", (assert) => assert.deepEqual(backend.summary(), []));

  QUnit.test.each(
    "a record",
    {
      "inside a one2many": ["Small", { parent_id: "Big" }],
      "inside a line's one2many": ["Tiny", { parent_id: "Small" }],
      "with ref() in its context": ["ctx", { friend_id: "Big" }],
      "under a data element's context": ["ctx2", { note: "inner", flag: true }],
      "with version, pytz and a bare XML id": ["18.0", { friend_id: "Small", moment: "2024-07-01 07:00:00" }],
      "with a list given to a text": ["18.0", { note: "[('a', '=', 1.0)]" }],
      "with a reference that may be missing": ["2.0", { friend_id: false }],
      "with a typed value, and a word for a boolean": ["2.0", { note: "7", flag: true }],
      "forced into another addon": ["forced", { flag: true }],
      "under auto_sequence": ["s1", { sequence: 10 }],
      "that is a line under auto_sequence": ["s11", { sequence: 20 }],
      "that comes next under auto_sequence": ["s2", { sequence: 10 }],
      "with a sequence of its own": ["s3", { sequence: 3 }],
      "in a CSV file's line columns": ["Jar", { parent_id: "Crate", friend_id: "Big" }],
      "on a row that only adds a line": ["Tin", { parent_id: "Crate" }],
      "on a row that only adds a line's line": ["Seal", { parent_id: "Jar" }],
    },
    async (assert, [name, expected]) =>
      assert.deepEqual(await box(name, ...Object.keys(expected)), Object.values(expected)),
  );

  QUnit.test("use takes another field of what a search finds", (assert) => {
    assert.strictEqual(backend.server.env().ref("shop.u1").name, "Tiny");
  });

  QUnit.test("forcecreate=0 skips a record, and empty line columns make no line", async (assert) => {
    assert.strictEqual(await box("skipped", "id"), undefined);
    assert.strictEqual(await backend.call("shop.box", "search_count", [[]]), 19);
  });

  QUnit.test("a repeated menuitem is stated afresh", (assert) => {
    const [{ name, parent_id, active }] = backend.server
      .env()
      .ref("shop.sub")
      .read(["name", "parent_id", "active"]);
    assert.deepEqual([name, parent_id, active], ["sub", false, true]);
    assert.strictEqual(backend.server.env().ref("shop.top").name, "Boxes");
  });
});

QUnit.module("data files with mistakes", () => {
  QUnit.test("a bad line is named by its row, and costs only itself", async (assert) => {
    const csv = "name,child_ids/name,child_ids/sequence\nCrate,Jar,many\n,Tin,2\n";
    const { summary, call } = await install(writeAddon({ "models.py": MODELS, "shop.box.csv": csv }));
    assert.deepEqual(summary(), ["error record_invalid shop/shop.box.csv:2"]);
    assert.strictEqual(await call("shop.box", "search_count", [[]]), 2);
  });
});

QUnit.module("translation files", () => {
  const catalogue = (terms) =>
    Object.entries(terms)
      .map(([source, text]) => `msgid "${source}"\nmsgstr "${text}"\n`)
      .join("\n");

  async function translated(files, lang) {
    const { server, summary, request } = await install(writeAddon(files));
    const { modules } = await (await request(`/web/webclient/translations/x?lang=${lang}`)).json();
    const terms = Object.fromEntries(modules.shop.messages.map(({ id, string }) => [id, string]));
    return { terms, summary: summary(), onServer: (term) => server.db.translate(lang, term) };
  }

  QUnit.test(
    "a country's terms lie over its region's and its language's, and i18n_extra over i18n",
    async (assert) => {
      const files = {
        "i18n/es.po": catalogue({ A: "es", B: "es", C: "es", D: "es" }),
        "i18n/es_419.po": catalogue({ B: "419", C: "419", D: "419" }),
        "i18n/es_MX.po": catalogue({ C: "MX", D: "MX" }),
        "i18n_extra/es_MX.po": catalogue({ D: "extra" }),
      };
      const { terms, onServer } = await translated(files, "es_MX");
      assert.deepEqual(terms, { A: "es", B: "419", C: "MX", D: "extra" });
      assert.deepEqual(Object.keys(terms).map(onServer), Object.values(terms));
      assert.strictEqual((await translated(files, "es_ES")).terms.B, "es");
    },
  );

  QUnit.test("a stray line or a broken entry is named, and costs no other term", async (assert) => {
    const text = `stray words\n${catalogue({ A: "a" })}\nmsgid "B\nmsgstr "b"\n\n${catalogue({ C: 'a "c"' })}`;
    const { terms, summary } = await translated({ "i18n/fr.po": text }, "fr_FR");
    assert.deepEqual(terms, { A: "a", C: 'a "c"' });
    assert.deepEqual(
      summary,
      [1, 5].map((line) => `warning translation_syntax shop/i18n/fr.po:${line}`),
    );
  });
});
