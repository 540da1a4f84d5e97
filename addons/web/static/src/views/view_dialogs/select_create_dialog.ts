import { Component, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { useOwnedDialogs } from "@web/core/utils/hooks";
import { optional, required, type PropsOf, type Values } from "@web/core/utils/props";
import type { Services } from "@web/services";
import type { RelationalRecord } from "../fields/standard_field_props";
import { View } from "../view";
import { FormViewDialog } from "./form_view_dialog";

const props = {
  close: required<() => void>(Function),
  resModel: required(String),
  title: optional<string>(),
  context: optional<Values>(Object),
  domain: optional<unknown[]>(Array),
  dynamicFilters: optional<Values[]>(Array),
  searchViewId: optional<number | false>(),
  multiSelect: optional(Boolean),
  noCreate: optional(Boolean),
  onSelected: optional<(resIds: number[]) => unknown>(Function),
  onCreateEdit: optional<() => unknown>(Function),
  "*": optional(),
};

export class SelectCreateDialog extends Component<PropsOf<typeof props>> {
  static template = "web.SelectCreateDialog";
  static components = { Dialog, View };
  static props = props;
  static defaultProps = {
    multiSelect: true,
    searchViewId: false,
    title: _t("Select"),
    domain: [],
    context: {},
  };
  declare state: { resIds: number[] };
  declare baseViewProps: Values;
  declare addDialog: Services["dialog"]["add"];
  private isChosen = false;

  setup() {
    const { resModel, context, domain, dynamicFilters, searchViewId, multiSelect } = this.props;
    this.state = useState({ resIds: [] });
    this.addDialog = useOwnedDialogs();
    this.baseViewProps = {
      ...{ resModel, context, domain, dynamicFilters, searchViewId },
      type: "list",
      display: { searchPanel: false },
      editable: false,
      showButtons: false,
      allowSelectors: multiSelect,
      noContentHelp: _t("No records found"),
      selectRecord: (resId: number) => this.select([resId]),
      onSelectionChanged: (resIds: number[]) => (this.state.resIds = resIds),
    };
  }

  get viewProps(): Values {
    return this.baseViewProps;
  }

  async select(resIds: number[]) {
    if (this.isChosen) return;
    this.isChosen = true;
    await Promise.resolve(this.props.onSelected?.(resIds)).finally(() => (this.isChosen = false));
    this.props.close();
  }

  async createEditRecord() {
    const { onCreateEdit, resModel, context, close } = this.props;
    const onRecordSaved = (record: RelationalRecord) => this.select([record.resId as number]);
    if (!onCreateEdit) return this.addDialog(FormViewDialog, { resModel, context, onRecordSaved });
    await onCreateEdit();
    close();
  }
}
