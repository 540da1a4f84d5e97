import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { Component, useState, xml } from "@odoo/owl";
import { Domain } from "@web/core/domain";
import { describeParts } from "@web/core/domain_selector/describe";
import { DomainSelector } from "@web/core/domain_selector/domain_selector";
import { ModelFieldSelector } from "@web/core/model_field_selector/model_field_selector";
import { TreeEditor } from "@web/core/tree_editor/tree_editor";
import { Select } from "@web/core/tree_editor/tree_editor_components";

QUnit.module("domains: the selector");

const OPERATOR = ".o_tree_editor_editor:nth-child(2) select";
const VALUE = ".o_tree_editor_editor:nth-child(3)";

async function edit(domain, props = {}) {
  const current = { domain };
  class Parent extends Component {
    static template = xml`<DomainSelector resModel="'res.partner'" readonly="false" domain="state.domain" update.bind="update" t-props="more"/>`;
    static components = { DomainSelector };
    more = props;
    state = useState({ domain });
    update(next) {
      current.domain = this.state.domain = next;
    }
  }
  await t.mount(Parent);
  return current;
}

QUnit.test("a many2one is chosen among its records", async (assert) => {
  const [id] = t.seed("res.partner", [{ name: "Barn Owl" }]);
  const current = await edit("[]");
  await t.click(".o_tree_editor_add_rule");
  assert.strictEqual(current.domain, `[("name", "ilike", "")]`);
  await t.click(".o_model_field_selector_value");
  await t.click("[data-name=parent_id] .o_model_field_selector_popover_item_name");
  await t.type(`${VALUE} input`, "Barn", { confirm: false });
  await t.click(".o-autocomplete--dropdown-item:contains(Barn Owl)");
  assert.strictEqual(current.domain, `[("parent_id", "in", [${id}])]`);
  await t.select(OPERATOR, "is not");
  assert.strictEqual(current.domain, `[("parent_id", "!=", ${id})]`);
  assert.strictEqual(t.value(`${VALUE} input`), "Barn Owl");
});

QUnit.test("ranges, lists and rules on related records", async (assert) => {
  const current = await edit(`[("child_ids", "any", [("color", "=", 2)])]`);
  const inner = ".o_tree_editor .o_tree_editor";
  await t.select(`${inner} ${OPERATOR}`, "is between");
  await t.type(`${inner} ${VALUE} input:last`, "7");
  assert.strictEqual(current.domain, `[("child_ids", "any", ["&", ("color", ">=", 2), ("color", "<=", 7)])]`);
  await t.select(`${inner} ${OPERATOR}`, "is in");
  await t.type(`${inner} ${VALUE} input`, "9");
  await t.click(".o_tag:first .o_delete");
  assert.strictEqual(current.domain, `[("child_ids", "any", [("color", "in", [7, 9])])]`);
});

QUnit.test("groups are added, joined and deleted, and Python is kept", async (assert) => {
  const current = await edit(`[("user_id", "=", uid)]`);
  assert.strictEqual(t.text(".o_tree_editor_unsupported"), "uid");
  await t.click("[aria-label='Add group']");
  const mine = `("user_id", "=", uid)`;
  assert.strictEqual(current.domain, `["&", ${mine}, "|", ${mine}, ${mine}]`);
  await t.click("[aria-label='Delete rule']:last");
  assert.strictEqual(t.findAll(".o_tree_editor_connector").length, 2, "a group of one rule stays");
  await t.click(".o_tree_editor_connector_value:first");
  await t.click(".dropdown-item:contains(any)");
  assert.strictEqual(current.domain, `["|", ${mine}, ${mine}]`);
  await t.click("[aria-label='Delete rule']:last");
  await t.click("[aria-label=Clear]");
  await t.click(".form-switch input");
  assert.strictEqual(current.domain, `["&", ("user_id", "=", False), ("active", "in", [True, False])]`);
  assert.strictEqual(t.findAll(".o_tree_editor_condition").length, 1);
});

QUnit.test("a time is typed in the user's zone and stored in UTC", async (assert) => {
  const current = await edit(`[("create_date", ">", "2024-05-06 10:00:00")]`);
  t.setTimeZone("Asia/Tokyo");
  await t.type(`${VALUE} input`, "05/07/2024 09:00:00");
  assert.strictEqual(current.domain, `[("create_date", ">", "2024-05-07 00:00:00")]`);
});

QUnit.test("what is not rules is edited as text", async (assert) => {
  const current = await edit("base + [('a', '=', 1)]");
  await t.type("textarea", "[('id', '=', 4)]");
  assert.strictEqual(current.domain, "[('id', '=', 4)]");
  assert.strictEqual(t.value(`${VALUE} input`), "4");
});

QUnit.test("at rest, rules are words", async (assert) => {
  const [id] = t.seed("res.partner", [{ name: "Barn Owl" }]);
  const domain = `["!", "|", ("parent_id", "=", ${id}), ("is_company", "=", True)]`;
  await t.mount(DomainSelector, { props: { resModel: "res.partner", domain } });
  const words = t.texts(".o_tree_editor_condition").map((text) => text.replace(/\s+/g, " "));
  assert.deepEqual(
    words.map((text) => text.replace(/.* (is not)/, "$1")),
    ["is not Barn Owl", "is not set"],
  );
});

QUnit.test("an addon's operator and editor show in the domain widget", async (assert) => {
  const seen = [];
  t.patch(DomainSelector.prototype, {
    getOperatorEditorInfo(field) {
      seen.push([field.path, field.type, field.operator]);
      const info = super.getOperatorEditorInfo(field);
      const extractProps = (params) => {
        const props = info.extractProps(params);
        return {
          ...props,
          options: [...props.options.filter(([key]) => key !== "=like"), ["=like", "is a bird"]],
        };
      };
      return { ...info, extractProps };
    },
  });
  t.patch(TreeEditor.prototype, {
    getValueEditorInfo(node) {
      const info = super.getValueEditorInfo(node);
      const options = [
        ["", ""],
        ["%Owl", "Owl"],
      ];
      return node.operator === "=like"
        ? { ...info, component: Select, extractProps: (props) => ({ ...props, options }) }
        : info;
    },
  });
  const [resId] = t.seed("res.partner", [{ name: "Barn Owl", ref: "[('name', '=', '')]" }]);
  const arch = `<form><field name="ref" widget="domain" options="{'model': 'res.partner'}"/></form>`;
  await t.mountView({ type: "form", resModel: "res.partner", resId, arch });
  await t.select(OPERATOR, "is a bird");
  await t.select(`${VALUE} select`, "Owl");
  assert.deepEqual(seen[0], ["name", "char", "="]);
  assert.strictEqual(t.text(".o_field_domain_panel"), "1 record(s)");
});

QUnit.test("a path is chosen through a relation with the keyboard", async (assert) => {
  const chosen = [];
  const update = (path, { resModel, fieldDef }) => chosen.push([path, resModel, fieldDef.type]);
  await t.mount(ModelFieldSelector, {
    props: { resModel: "res.partner", path: "gone", readonly: false, update },
  });
  assert.strictEqual(t.findAll(".o_model_field_selector_warning").length, 1);
  await t.click(".o_model_field_selector_value");
  const search = ".o_model_field_selector_popover_search input";
  await t.type(search, "country_id", { confirm: false });
  await t.press("ArrowRight");
  await t.type(search, "code", { confirm: false });
  await t.press("Enter");
  assert.deepEqual(chosen, [["country_id.code", "res.country", "char"]]);
});

QUnit.test("a custom filter is split into facets, each in words", async (assert) => {
  const domain = `[("color", ">=", 1), ("color", "<=", 3), ("name", "=ilike", "B%"), ("active", "in", [True, False])]`;
  const parts = await describeParts(
    (await t.startEnv()).services,
    "res.partner",
    new Domain(domain).toList(),
  );
  assert.deepEqual(
    parts.map(({ description }) => description.replace(/^Color( Index)?/, "Color")),
    ["Color is between 1 and 3", "Name starts with B", "Archived too"],
  );
  assert.deepEqual(parts[0].domain, ["&", ["color", ">=", 1], ["color", "<=", 3]]);
});
