import { Component } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { optional, required, type PropsOf, type Values } from "@web/core/utils/props";
import type { RelationalRecord } from "../fields/standard_field_props";
import { View } from "../view";

type RecordCallback = (record: RelationalRecord) => unknown;

const props = {
  close: required<() => void>(Function),
  resModel: required(String),
  resId: optional<number | false>(),
  viewId: optional<number | false>(),
  context: optional<Values>(Object),
  title: optional<string>(),
  size: optional(String),
  mode: optional(String),
  readonly: optional(Boolean),
  preventCreate: optional(Boolean),
  preventEdit: optional(Boolean),
  /** What was typed before the dialog opened, which the new record takes as its name. */
  typedName: optional<string>(),
  /** Offers "Save & New". */
  isToMany: optional(Boolean),
  removeRecord: optional<() => unknown>(Function),
  onRecordSaved: optional<RecordCallback>(Function),
  onSaved: optional<RecordCallback>(Function),
  onRecordDiscarded: optional<() => unknown>(Function),
  "*": optional(),
};

export class FormViewDialog extends Component<PropsOf<typeof props>> {
  static template = "web.FormViewDialog";
  static components = { Dialog, View };
  static props = props;
  declare viewProps: Values;

  setup() {
    const {
      resModel,
      resId = false,
      viewId = false,
      context = {},
      mode,
      readonly,
      preventCreate,
      preventEdit,
      close,
    } = this.props;
    const { typedName, isToMany, removeRecord, onRecordSaved, onSaved, onRecordDiscarded } = this.props;
    this.viewProps = {
      resModel,
      resId,
      viewId,
      context,
      mode,
      readonly,
      preventCreate,
      preventEdit,
      typedName,
      type: "form",
      display: { controlPanel: false },
      buttonTemplate: "web.FormViewDialog.buttons",
      offersAnother: isToMany && !resId,
      removeRecord: removeRecord && (async () => (await removeRecord(), close())),
      discardRecord: async () => (await onRecordDiscarded?.(), close()),
      async saveRecord(record: RelationalRecord, { saveAndNew = false }) {
        // More may be typed while the save is on its way.
        do if (!(await record.save())) return false;
        while (record._hasEdits);
        await (onRecordSaved ?? onSaved)?.(record);
        const isTypedName = ([key, value]: [string, unknown]) =>
          key.startsWith("default_") && value === typedName;
        const rest = Object.fromEntries(
          Object.entries(record.context).filter((entry) => !isTypedName(entry)),
        );
        await (saveAndNew ? record.model.load({ resId: false, context: rest }) : close());
        return true;
      },
    };
  }

  get title(): string {
    return this.props.title ?? (this.props.resId ? _t("Edit") : _t("Create"));
  }
}
