import { Component, onWillStart, onWillUpdateProps, useRef, useState } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { useBus, type Ref } from "@web/core/utils/hooks";
import type { Components } from "@web/core/utils/props";
import { useSortable } from "@web/core/utils/sortable_owl";
import type { Env } from "@web/env";
import type { DynamicGroupList } from "@web/model/relational_model/dynamic_group_list";
import type { DynamicRecordList } from "@web/model/relational_model/dynamic_record_list";
import type { Group } from "@web/model/relational_model/group";
import type { Record } from "@web/model/relational_model/record";
import type { StaticList } from "@web/model/relational_model/static_list";
import type { RootList } from "../multi_record/multi_record_controller";
import type { KanbanArch } from "./kanban_arch_parser";
import { KanbanColumnQuickCreate } from "./kanban_column_quick_create";
import { KanbanHeader } from "./kanban_header";
import { onKanbanKeydown } from "./kanban_keyboard";
import { KanbanRecord } from "./kanban_record";
import { KanbanRecordQuickCreate } from "./kanban_record_quick_create";
import { ProgressBars } from "./progress_bars";

interface Props {
  list: RootList | StaticList;
  archInfo: KanbanArch;
  readonly?: boolean;
  noContentHelp?: unknown;
  /** Which column has the quick-create card. The controller's New button sets it too. */
  quickCreateState?: { groupId: string | false };
  openRecord?(record: Record, mode?: string): unknown;
  deleteRecord?(record: Record): unknown;
}

/** A card takes its column's value when it is dropped or created there, which a period or a tag cannot give. */
const WRITABLE_GROUPINGS = ["many2one", "selection", "char", "integer", "boolean"];

export function canWriteGroups(list: Props["list"]): list is DynamicGroupList {
  return (
    "groups" in list && WRITABLE_GROUPINGS.includes(list.groupByField.type) && !list.groupByField.readonly
  );
}

export class KanbanRenderer extends Component<Props, Env> {
  static template = "web.KanbanRenderer";
  static components: Components = {
    Dropdown,
    DropdownItem,
    KanbanColumnQuickCreate,
    KanbanHeader,
    KanbanRecord,
    KanbanRecordQuickCreate,
  };
  static props = ["list", "archInfo", "*"];

  declare rootRef: Ref;
  declare progressBars?: ProgressBars;
  /** This is empty here. Addons' subclasses add to it. */
  declare state: object;

  setup(): void {
    const { progressAttributes, can } = this.props.archInfo;
    this.rootRef = useRef<HTMLElement>("root");
    this.state = useState({});
    this.progressBars = progressAttributes && useState(new ProgressBars(progressAttributes));
    const loadBars = ({ list }: Props) => "groups" in list && this.progressBars?.load(list);
    onWillStart(() => loadBars(this.props));
    onWillUpdateProps((next: Props) => next.list.id !== this.props.list.id && loadBars(next));
    if (this.env.searchModel)
      useBus(this.env.searchModel, "focus-view", () =>
        this.rootRef.el?.querySelector<HTMLElement>(".o_kanban_record")?.focus(),
      );
    useSortable({
      ref: this.rootRef,
      elements: ".o_draggable",
      ignore: ".o_dropdown_kanban, input, select",
      groups: () => "groups" in this.props.list && ".o_kanban_group",
      connectGroups: () => canWriteGroups(this.props.list),
      onDrop: ({ element, parent, previous }) => this.moveCard(element, parent, previous),
    });
    useSortable({
      ref: this.rootRef,
      elements: ".o_group_draggable",
      handle: ".o_column_title",
      direction: "horizontal",
      enable: () => can.dragGroups && this.hasRecordColumns,
      onDrop: ({ element, previous }) => this.grouped.resequence(element.dataset.id!, previous?.dataset.id),
    });
    // A move, or a click on a card, saves a value that the bars may count.
    const { bus, mutex } = this.props.list.model;
    useBus(bus, "RECORD_SAVED", () => mutex.getUnlockedDef().then(() => this.refreshTotals()));
  }

  private get grouped(): DynamicGroupList {
    return this.props.list as DynamicGroupList;
  }

  /** Whether the columns are records themselves, which can be added, renamed and moved. */
  get hasRecordColumns(): boolean {
    return (
      "groups" in this.props.list && this.grouped.groupByField.type === "many2one" && !this.props.readonly
    );
  }

  get canResequenceRecords(): boolean {
    const { list, archInfo, readonly } = this.props;
    return (
      archInfo.can.dragRecords &&
      !readonly &&
      ("groups" in list ? canWriteGroups(list) : list.canResequence() && archInfo.defaultOrder.length > 0)
    );
  }

  get canQuickCreate(): boolean {
    return (
      this.props.archInfo.can.quickCreate &&
      canWriteGroups(this.props.list) &&
      Boolean(this.props.quickCreateState)
    );
  }

  get showNoContentHelper(): boolean {
    return (
      !("currentIds" in this.props.list) &&
      !this.props.list.model.hasData() &&
      !this.props.quickCreateState?.groupId
    );
  }

  getGroupsOrRecords(): ({ key: string; group: Group } | { key: string; record: Record })[] {
    const { list } = this.props;
    return "groups" in list
      ? list.groups.map((group) => ({ key: JSON.stringify(group.serverValue), group }))
      : list.records.map((record) => ({ key: record.id, record }));
  }

  private async refreshTotals(): Promise<void> {
    if (this.progressBars && "groups" in this.props.list)
      await Promise.all([this.progressBars.load(this.grouped), this.grouped.refreshTotals()]);
  }

  async moveCard(card: HTMLElement, column: HTMLElement | null, previous: HTMLElement | null): Promise<void> {
    if (!this.canResequenceRecords) return;
    const id = card.dataset.id!;
    const afterId = previous?.dataset.id;
    if (!column) return (this.props.list as DynamicRecordList).resequence(id, afterId);
    await this.grouped.moveRecord(
      id,
      card.closest<HTMLElement>(".o_kanban_group")!.dataset.id!,
      afterId,
      column.dataset.id!,
    );
  }

  onKeydown(event: KeyboardEvent): void {
    onKanbanKeydown(event, (...move) => this.moveCard(...move));
  }

  async onQuickCreated(group: Group, resId: number, opens: boolean): Promise<unknown> {
    const record = await group.addExistingRecord(resId, true);
    return opens ? this.props.openRecord?.(record, "edit") : this.refreshTotals();
  }

  createGroup(name: string): Promise<void> {
    return this.grouped.createGroup(name);
  }
}
