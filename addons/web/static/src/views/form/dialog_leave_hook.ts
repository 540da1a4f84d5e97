import { useExternalListener } from "@odoo/owl";
import { useBus, useWebEnv } from "@web/core/utils/hooks";
import type { RelationalRecord } from "../fields/standard_field_props";

/**
 * Going to another screen, as with Back, closes every dialog. This asks first when a dialog's form would lose edits.
 * It does not ask when a button was clicked after the last edit, since an addon's button may use the values unsaved.
 */
export function useAskBeforeLeaving(getRecord: () => RelationalRecord, ask: () => Promise<boolean>): void {
  let editCountAtButton: number | undefined;
  const onClick = ({ target }: Event) => {
    const isOwnButton = (target as Element).closest?.(".modal:has(.o_form_view) button:not(.btn-close)");
    if (isOwnButton) editCountAtButton = getRecord()._input.editCount;
  };
  useExternalListener(window, "click", onClick, { capture: true });
  useBus<(() => unknown)[]>(useWebEnv().bus, "CLEAR-UNCOMMITTED-CHANGES", ({ detail: checks }) => {
    const record = getRecord();
    if (record._hasEdits && record._input.editCount !== editCountAtButton) checks.push(ask);
  });
}
