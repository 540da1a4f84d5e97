import type { DynamicInfo, FieldInfo } from "./field_types";

/** The props of a widget that works by one click, even in a row or card that is not being edited. */
export function clickToSave({ options }: FieldInfo, { readonly }: DynamicInfo) {
  return { readonly, autosave: options.autosave !== false };
}
