import { useEffect } from "@odoo/owl";
import { isEditable } from "@web/core/utils/ui";
import type { RelationalRecord } from "./fields/standard_field_props";

/**
 * Some inputs, such as those of a domain or of an addon's widget, hand their text over only at the browser's `change`
 * event. Taking the focus away and giving it back makes the browser send that event.
 */
export function commitFocusedInput(): void {
  const input = document.activeElement as HTMLElement;
  if (!isEditable(input) || !input.closest(".o_field_widget")) return;
  input.blur();
  input.focus({ preventScroll: true });
}

/**
 * A screen that was left stays in the page until the next one has loaded, and can still be typed in. This saves such
 * edits when it goes. Call the function that it gives at the moment from which edits count as late.
 */
export function useLateEdits(
  getRecord: () => RelationalRecord | undefined,
  getKey: () => unknown = () => null,
) {
  let left: { record?: RelationalRecord; editCount?: number } | undefined;
  let getLateRecord = (): RelationalRecord | undefined => undefined;
  useEffect(
    () => () => {
      const record = getLateRecord();
      const isUnchanged = record?.id === left?.record?.id && record?._input.editCount === left?.editCount;
      getLateRecord = () => undefined;
      if (record?._hasEdits && !isUnchanged) void record._saveLateEdits();
    },
    () => [getKey()],
  );
  /** With a record, it is that one which is being replaced, and not the whole screen. */
  return (replaced?: RelationalRecord): void => {
    const record = replaced ?? getRecord();
    left = { record, editCount: record?._input.editCount };
    getLateRecord = replaced ? () => replaced : getRecord;
  };
}
