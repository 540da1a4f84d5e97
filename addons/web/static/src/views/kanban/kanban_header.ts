import { Component } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { deletionProps } from "@web/core/confirmation_dialog/confirmations";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { formatFloat } from "@web/core/utils/numbers";
import { optional, required, type Components, type PropsOf } from "@web/core/utils/props";
import type { Env } from "@web/env";
import type { DynamicGroupList } from "@web/model/relational_model/dynamic_group_list";
import type { Group } from "@web/model/relational_model/group";
import type { Services } from "@web/services";
import { FormViewDialog } from "@web/views/view_dialogs/form_view_dialog";
import type { ProgressBars } from "./progress_bars";

const props = {
  group: required<Group>(Object),
  list: required<DynamicGroupList>(Object),
  canEdit: optional(Boolean),
  canDelete: optional(Boolean),
  canQuickCreate: optional(Boolean),
  quickCreateState: optional<{ groupId: string | false }>(Object),
  progressBars: optional<ProgressBars>(Object),
  "*": optional(),
};

/** A column's name, its menu and its progress bar. */
export class KanbanHeader extends Component<PropsOf<typeof props>, Env> {
  static template = "web.KanbanHeader";
  static components: Components = { Dropdown, DropdownItem };
  static props = props;

  declare dialog: Services["dialog"];

  setup(): void {
    this.dialog = useService("dialog");
  }

  get group(): Group {
    return this.props.group;
  }

  get total(): string {
    return formatFloat(this.props.progressBars!.totalOf(this.group), { digits: [16, 0] });
  }

  /** Names the part of the bar that the column is filtered to. */
  get filterLabel(): string {
    const bar = this.props.progressBars?.barsOf(this.group).find(({ isActive }) => isActive);
    return bar ? _t("Only: %s", bar.label) : _t("Filtered");
  }

  quickCreate(): void {
    this.props.quickCreateState!.groupId = this.group.id;
  }

  toggleGroup(): Promise<void> {
    return this.group.toggle();
  }

  editGroup(): void {
    const { groupByField, value, displayName, model } = this.group;
    this.dialog.add(FormViewDialog, {
      resModel: groupByField.relation,
      resId: value,
      title: displayName,
      onRecordSaved: () => model.load(),
    });
  }

  deleteGroup(): void {
    const { group, list } = this.props;
    const body = _t("Delete the column “%s”?", group.displayName);
    this.dialog.add(ConfirmationDialog, { ...deletionProps(1, () => list.deleteGroups([group])), body });
  }
}
