import { useEffect, useRef } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useBus, type Ref } from "@web/core/utils/hooks";
import { safeMarkup, sanitizeHtml } from "@web/core/utils/sanitize";
import { BaseField } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";

/** Edited in place, with the browser's own shortcuts for bold and italic. It is sanitised both ways. */
export class HtmlField extends BaseField {
  static template = "web.HtmlField";
  declare editor: Ref;
  private isTyping = false;

  setup() {
    this.editor = useRef("editor");
    const { bus } = this.props.record.model;
    useBus<{ proms: unknown[] }>(
      bus,
      "NEED_LOCAL_CHANGES",
      ({ detail }) => this.isTyping && detail.proms.push(this.commit()),
    );
    useEffect(
      (el, html) => {
        if (el && !this.isTyping && sanitizeHtml(el.innerHTML) !== html) el.innerHTML = html;
      },
      () => [this.editor.el, String(this.markupValue)],
    );
  }

  get markupValue() {
    return safeMarkup(this.fieldValue);
  }

  onInput() {
    this.isTyping = true;
    this.props.record.model.bus.trigger("FIELD_IS_DIRTY", true);
  }

  async commit() {
    const { el } = this.editor;
    if (!el || !this.isTyping) return;
    this.isTyping = false;
    await this.writeValue(el.textContent?.trim() || el.querySelector("img") ? safeMarkup(el.innerHTML) : "");
    this.props.record.model.bus.trigger("FIELD_IS_DIRTY", this.isTyping);
  }
}

export const htmlField = {
  component: HtmlField,
  displayName: _t("Html"),
  supportedTypes: ["html"],
  extractProps: ({ placeholder }) => ({ placeholder }),
} satisfies FieldDescriptor;

fieldRegistry.add("html", htmlField);
