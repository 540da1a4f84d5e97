import { Component, useRef } from "@odoo/owl";
import { ColorList } from "@web/core/colorlist/colorlist";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { archivingProps } from "@web/core/confirmation_dialog/confirmations";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { useDropdownState } from "@web/core/dropdown/dropdown_hooks";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { evaluateBooleanExpr } from "@web/core/py_js/py";
import { user } from "@web/core/user";
import type { Ref } from "@web/core/utils/hooks";
import type { Components, Values } from "@web/core/utils/props";
import { imageUrl } from "@web/core/utils/urls";
import { KANBAN_TEMPLATES } from "@web/core/versions/profile";
import type { Env } from "@web/env";
import type { Group } from "@web/model/relational_model/group";
import type { Record } from "@web/model/relational_model/record";
import { Field } from "../fields/field";
import { formatterFor } from "../multi_record/field_text";
import { ViewButton } from "../view_button/view_button";
import { useViewCompiler } from "../view_compiler";
import { Widget } from "../widgets/widget";
import { getColorIndex, getFormattedRecord } from "./card_values";
import {
  KANBAN_BOX_ATTRIBUTE,
  KANBAN_CARD_ATTRIBUTE,
  KANBAN_MENU_ATTRIBUTE,
  type KanbanArch,
} from "./kanban_arch_parser";
import { KanbanCompiler } from "./kanban_compiler";

export { getColorIndex, getFormattedRecord, getRawValue } from "./card_values";

/** These elements answer a click themselves, so it does not open the record. */
export const CANCEL_GLOBAL_CLICK = "a, button, input, select, label, .dropdown, .oe_kanban_action";

export interface KanbanRecordProps {
  record: Record;
  archInfo: KanbanArch;
  group?: Group;
  canResequence?: boolean;
  readonly?: boolean;
  Compiler?: typeof KanbanCompiler;
  openRecord?(record: Record, mode?: string): unknown;
  deleteRecord?(record: Record): unknown;
}

export class KanbanRecord extends Component<KanbanRecordProps, Env> {
  static template = "web.KanbanRecord";
  static Compiler = KanbanCompiler;
  static components: Components = { Dropdown, DropdownItem, Field, ViewButton, Widget };
  static props = ["record", "archInfo", "*"];

  declare templates: { [name: string]: string };
  declare rootRef: Ref;
  declare menu: ReturnType<typeof useDropdownState>;
  readonly evaluateBooleanExpr = evaluateBooleanExpr;

  setup(): void {
    const { Compiler = (this.constructor as typeof KanbanRecord).Compiler, archInfo } = this.props;
    this.templates = useViewCompiler(Compiler, archInfo.templateDocs);
    this.rootRef = useRef<HTMLElement>("root");
    this.menu = useDropdownState();
  }

  get record(): object {
    return getFormattedRecord(this.props.record);
  }

  get mainTemplate(): string {
    return this.templates[KANBAN_CARD_ATTRIBUTE] ?? this.templates[KANBAN_BOX_ATTRIBUTE];
  }

  get menuTemplate(): string | undefined {
    return this.templates[KANBAN_MENU_ATTRIBUTE] ?? this.templates[KANBAN_TEMPLATES[17].menu];
  }

  /** What the arch's templates can read. */
  get renderingContext(): Values {
    const { record, archInfo, readonly, deleteRecord } = this.props;
    const { edit, delete: canDelete } = archInfo.activeActions;
    return {
      __comp__: this,
      record: this.record,
      context: record.context,
      user_context: user.context,
      widget: { editable: edit && !readonly, deletable: canDelete && !readonly && Boolean(deleteRecord) },
      read_only_mode: readonly,
      selection_mode: Boolean(this.env.inDialog),
      luxon: Reflect.get(globalThis, "luxon"),
      JSON,
      kanban_color: (value: unknown) => `oe_kanban_color_${getColorIndex(value)}`,
      kanban_getcolor: getColorIndex,
      kanban_getcolorname: (value: unknown) => ColorList.COLORS[getColorIndex(value)],
      kanban_image: (model: string, field: string, id: number | number[]) =>
        imageUrl(model, [id].flat()[0], field),
    };
  }

  getFormattedValue(fieldId: string): unknown {
    const { record, archInfo } = this.props;
    const info = archInfo.fieldNodes[fieldId];
    return formatterFor(record.fields[info.name], info)(record.data[info.name], record.data);
  }

  getRecordClasses(): string {
    const { archInfo, record, canResequence } = this.props;
    const isBox = !(KANBAN_CARD_ATTRIBUTE in this.templates);
    const color = archInfo.colorField && `oe_kanban_color_${getColorIndex(record.data[archInfo.colorField])}`;
    return [
      "o_kanban_record",
      isBox && "o_legacy_kanban_record",
      canResequence && "o_draggable",
      color,
      archInfo.cardClassName,
    ]
      .filter(Boolean)
      .join(" ");
  }

  onGlobalClick(event: Event): unknown {
    const { record, archInfo, openRecord } = this.props;
    if (!archInfo.canOpenRecords || (event.target as Element).closest(CANCEL_GLOBAL_CLICK)) return false;
    return openRecord?.(record);
  }

  triggerAction({ type }: { type: string }): unknown {
    const { record, openRecord, deleteRecord } = this.props;
    const reload = () => record.model.load();
    this.menu.close();
    if (type === "delete") return deleteRecord?.(record);
    if (type === "archive")
      return this.env.services.dialog.add(
        ConfirmationDialog,
        archivingProps(1, () => record.archive().then(reload)),
      );
    if (type === "unarchive") return record.unarchive().then(reload);
    return openRecord?.(record, type === "edit" ? "edit" : undefined);
  }
}
