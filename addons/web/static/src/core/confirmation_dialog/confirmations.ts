import { _t } from "@web/core/l10n/translation";
import type { Services } from "@web/services";
import { ConfirmationDialog, deleteConfirmationMessage } from "./confirmation_dialog";

type Dialogs = Pick<Services["dialog"], "add">;

/** Whether the person agreed. Closing the dialog is a no. */
export function askConfirmation(
  dialog: Dialogs,
  props: Omit<ConfirmationDialog["props"], "close">,
): Promise<boolean> {
  return new Promise((resolve) => {
    dialog.add(
      ConfirmationDialog,
      { cancel() {}, ...props, confirm: () => resolve(true) },
      { onClose: () => resolve(false) },
    );
  });
}

export function deletionProps(count: number, confirm: () => unknown) {
  const body =
    count === 1 ? deleteConfirmationMessage : _t("Delete these %s records? This cannot be undone.", count);
  return { title: _t("Delete"), body, confirmLabel: _t("Delete"), confirm, cancel() {} };
}

export function archivingProps(count: number, confirm: () => unknown) {
  const body = count === 1 ? _t("Archive this record?") : _t("Archive these %s records?", count);
  return { title: _t("Archive"), body, confirmLabel: _t("Archive"), confirm, cancel() {} };
}
