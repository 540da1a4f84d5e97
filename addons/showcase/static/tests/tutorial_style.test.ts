import { describe, expect, it } from "@odoo/hoot";
import { Counter } from "@showcase/counter/counter";
import { PartnerForm } from "@showcase/partner_form/partner_form";
import { ormService } from "@web/core/orm_service";
import { mount, patch } from "@web/core/utils/render_service_mocks";

describe("Counter", () => {
  it("counts in steps", async () => {
    const counter = await mount(Counter, { props: { start: 5, step: 2 } });
    counter.add(1);
    expect(counter.state.count).toBe(7);
  });
});

describe("PartnerForm", () => {
  patch(ormService, {
    async create(model, values) {
      expect.step([model, values]);
      return 42;
    },
  });

  it("refuses a bad address", async () => {
    const form = await mount(PartnerForm);
    form.state.values = { name: "Ada", email: "ada" };
    await form.save();
    expect(form.errors.email).toContain("Enter an address");
    expect.verifySteps([]);
  });

  it("creates a customer", async () => {
    const form = await mount(PartnerForm, { props: { onCreated: expect.step } });
    form.state.values = { name: "Ada", email: "ada@example.com" };
    await form.save();
    expect.verifySteps([["res.partner", { name: "Ada", email: "ada@example.com", customer: true }], 42]);
  });
});
