import QUnit from "qunit";
import { PartnerList } from "@showcase/partner_list/partner_list";
import { Timer } from "@showcase/timer/timer";
import {
  advanceTime,
  click,
  holdCall,
  mount,
  mountClient,
  seed,
  text,
  texts,
  useClock,
} from "tyto-web/testing";

QUnit.test("the timer counts only while it runs", async (assert) => {
  useClock();
  await mount(Timer);
  await click("button:contains(Start)");
  await advanceTime(61_000);
  await click("button:contains(Pause)");
  await advanceTime(5000);
  assert.strictEqual(text("[role=timer]"), "01:01");
});

QUnit.test("the list keeps its page until the next one comes", async (assert) => {
  const customers = ["Ada", "Bea", "Cy", "Di"].map((name) => ({ name, customer: true }));
  seed("res.partner", customers);
  await mount(PartnerList, { props: { pageSize: 2 } });

  const release = holdCall("res.partner.search_read");
  await click(".o_pager_next");
  assert.deepEqual(texts(".list-group-item"), ["Di", "Cy"]);
  await release();
  assert.deepEqual(texts(".list-group-item"), ["Bea", "Ada"]);
});

QUnit.test("a component that breaks leaves the page working", async (assert) => {
  await mountClient("showcase.action_components");
  await click("button:contains(Break)");
  await click("[aria-label=More]");
  assert.strictEqual(text(".alert span"), "It broke while rendering.");
  assert.strictEqual(text(".o_showcase_counter output"), "1");
  await click("button:contains(Try again)");
  assert.strictEqual(text(".btn-outline-danger"), "Break this component");
});

QUnit.test("an action opens a component with its params", async (assert) => {
  await mountClient("showcase.action_services");
  await click("button:contains(A component)");
  await click(".modal [aria-label=More]");
  assert.strictEqual(text(".modal output"), "10");
});
