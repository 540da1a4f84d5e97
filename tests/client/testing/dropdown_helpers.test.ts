import { expect, queryOne, test } from "@odoo/hoot";
import { Component, xml } from "@odoo/owl";
import * as odoo17 from "@web/../tests/helpers/utils";
import * as web from "@web/../tests/web_test_helpers";
import { AutoComplete } from "@web/core/autocomplete/autocomplete";
import { Dropdown } from "@web/core/dropdown/dropdown";

class Menus extends Component {
  static components = { Dropdown };
  static template = xml`
    <div class="card">
      <Dropdown>
        <button class="outer">Outer</button>
        <t t-set-slot="content">
          <Dropdown>
            <button class="inner">Inner</button>
            <t t-set-slot="content">Deepest</t>
          </Dropdown>
        </t>
      </Dropdown>
    </div>
    <Dropdown><button class="closed">Closed</button><t t-set-slot="content">Unseen</t></Dropdown>
    <p>Text</p>`;
}

test("getDropdownMenu gives the menu of its target, among several that are open", async () => {
  await web.mountWithCleanup(Menus);
  await web.contains(".outer").click();
  await web.contains(".inner").click();

  expect(web.getDropdownMenu(".outer")).toHaveText("Inner");
  expect(web.getDropdownMenu(".inner")).toHaveText("Deepest");
  expect(web.getDropdownMenu(queryOne(".card"))).toHaveText("Inner");
  expect(web.getDropdownMenu(".closed")).toBe(undefined);
  expect(() => web.getDropdownMenu("p")).toThrow('no dropdown at or inside "p"');
});

/** Three fields whose suggestions read the same. Two have one name, in different sections. */
class Fields extends Component {
  static components = { AutoComplete };
  static template = xml`
    <section t-foreach="['author', 'editor', 'editor']" t-as="name" t-key="name_index">
      <div class="o_field_widget" t-att-name="name">
        <AutoComplete value="''" sources="sources" onSelect="() => this.props.onSelect(name + name_index)"/>
      </div>
    </section>`;
  sources = [{ options: [{ label: "Ada" }] }];
}

const mountFields = () => web.mountWithCleanup(Fields, { props: { onSelect: expect.step } });

test("clickFieldDropdownItem looks only among its field's suggestions", async () => {
  await mountFields();
  await web.clickFieldDropdown("author");

  await expect(web.clickFieldDropdownItem("editor", "Ada")).rejects.toThrow(/name="editor".* says "Ada"/);
  expect.verifySteps([]);
  await web.clickFieldDropdownItem("author", "Ada");
  expect.verifySteps(["author0"]);
});

test("Odoo 17's selectDropdownItem looks only inside its root", async () => {
  await mountFields();
  await odoo17.selectDropdownItem(queryOne("section:last"), "editor", "Ada");
  expect.verifySteps(["editor2"]);
});
