import { useRef } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import type { Ref } from "@web/core/utils/hooks";
import { safeMarkup, sanitizeHtml } from "@web/core/utils/sanitize";
import { BaseField } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";
import { useDraft, type TextAccess } from "../input_field_hook";

const CONTENT: TextAccess<HTMLElement> = {
  read: (editor) =>
    editor.textContent?.trim() || editor.querySelector("img") ? sanitizeHtml(editor.innerHTML) : "",
  write: (editor, html) => {
    editor.innerHTML = sanitizeHtml(html);
  },
};

/** Edited in place, with the browser's own shortcuts for bold and italic. It is sanitised both ways. */
export class HtmlField extends BaseField {
  static template = "web.HtmlField";
  declare editor: Ref;
  declare private draft: ReturnType<typeof useDraft>;

  setup() {
    this.editor = useRef("editor");
    this.draft = useDraft(this.editor, CONTENT, {
      getValue: () => String(this.markupValue),
      parse: (html) => html && safeMarkup(html),
    });
  }

  get markupValue() {
    return safeMarkup(this.fieldValue);
  }

  onInput() {
    this.draft.onInput();
  }

  commit() {
    return this.draft.commit();
  }
}

export const htmlField = {
  component: HtmlField,
  displayName: _t("Html"),
  supportedTypes: ["html"],
  extractProps: ({ placeholder }) => ({ placeholder }),
} satisfies FieldDescriptor;

fieldRegistry.add("html", htmlField);
