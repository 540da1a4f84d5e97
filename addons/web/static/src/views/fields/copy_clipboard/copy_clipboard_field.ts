import { CopyButton } from "@web/core/copy_button/copy_button";
import { _t } from "@web/core/l10n/translation";
import type { AnyComponent } from "@web/core/utils/props";
import { Field, fieldRegistry } from "../field";
import { BaseField } from "../field_base";
import type { FieldDescriptor } from "../field_types";

/** A button that copies the value. Its subclasses show the value beside it. */
export class CopyClipboardButtonField extends BaseField<string> {
  static template = "web.CopyClipboardField";
  static components = { CopyButton, Field };

  declare widget?: string;
}

export class CopyClipboardCharField extends CopyClipboardButtonField {
  widget = "char";
}

export class CopyClipboardTextField extends CopyClipboardButtonField {
  widget = "text";
}

export class CopyClipboardURLField extends CopyClipboardButtonField {
  widget = "url";
}

function add(kind: string, component: AnyComponent): FieldDescriptor {
  const field: FieldDescriptor = {
    component,
    supportedTypes: ["char", "text"],
    extractProps: ({ string }) => ({ string: kind === "Button" ? string : _t("Copy") }),
  };
  fieldRegistry.add(`CopyClipboard${kind}`, field);
  return field;
}

export const copyClipboardButtonField = add("Button", CopyClipboardButtonField);
export const copyClipboardCharField = add("Char", CopyClipboardCharField);
export const copyClipboardTextField = add("Text", CopyClipboardTextField);
export const copyClipboardURLField = add("URL", CopyClipboardURLField);
