import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { _t } from "@web/core/l10n/translation";
import type { Services } from "@web/services";

type Dialogs = Services["dialog"];

export function confirmDeletion(dialog: Dialogs, count: number, confirm: () => unknown): void {
  const body =
    count === 1
      ? _t("Delete this record? This cannot be undone.")
      : _t("Delete these %s records? This cannot be undone.", count);
  dialog.add(ConfirmationDialog, {
    title: _t("Delete"),
    body,
    confirmLabel: _t("Delete"),
    confirm,
    cancel: () => {},
  });
}

export function confirmArchiving(dialog: Dialogs, count: number, confirm: () => unknown): void {
  const body = count === 1 ? _t("Archive this record?") : _t("Archive these %s records?", count);
  dialog.add(ConfirmationDialog, {
    title: _t("Archive"),
    body,
    confirmLabel: _t("Archive"),
    confirm,
    cancel: () => {},
  });
}
