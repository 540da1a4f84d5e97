import { lazily } from "@web/core/utils/lazily";
import { createElement } from "@web/core/utils/xml";
import { formCompilers } from "@web/views/form/form_compiler";
import { FormRenderer } from "@web/views/form/form_renderer";

// Only a form shows it, so a first list does not fetch its code.
const Chatter = lazily(async () => (await import("./web_portal/chatter")).Chatter);

// On the prototype, since a subclass of the renderer may list components of its own.
Object.assign(FormRenderer.prototype, { mailComponents: { Chatter } });

formCompilers.add("chatter_compiler", {
  selector: "chatter, div.oe_chatter",
  fn(_node, params) {
    const record = this.recordOf(params);
    const chatter = createElement("t", {
      "t-component": "__comp__.mailComponents.Chatter",
      threadModel: `${record}.resModel`,
      threadId: `${record}.resId`,
      webRecord: record,
      saveRecord: `() => ${record}.save()`,
    });
    return createElement("div", { class: "o-mail-Form-chatter", "t-if": "!__comp__.env.inDialog" }, [
      chatter,
    ]);
  },
});
