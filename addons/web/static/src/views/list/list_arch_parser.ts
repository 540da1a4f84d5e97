import { exprToBoolean } from "@web/core/utils/strings";
import { extractFieldsFromArchInfo, type ArchFields } from "@web/model/relational_model/utils";
import type { FieldSet } from "@web/model/types";
import { Field } from "../fields/field";
import type { FieldInfo } from "../fields/field_types";
import {
  buttonsOf,
  parseMultiRecordArch,
  type ButtonInfo,
  type MultiRecordArch,
} from "../multi_record/multi_record_arch";
import { addFieldNode, getDecoration } from "../utils";
import type { RelatedModels } from "../view_types";
import { Widget, type WidgetInfo } from "../widgets/widget";

export type FieldColumn = Omit<FieldInfo, "type"> & {
  id: string;
  type: "field";
  fieldType: string;
  info: FieldInfo;
  label: string;
  hasLabel: boolean;
  optional?: string;
};

export type Column = { colspan?: number } & (
  | FieldColumn
  | { id: string; type: "button_group"; buttons: ButtonInfo[]; column_invisible?: undefined }
  | { id: string; type: "widget"; info: WidgetInfo; column_invisible?: string }
);

export interface ListArch extends MultiRecordArch {
  columns: Column[];
  editable: "top" | "bottom" | false;
  multiEdit: boolean;
  canExport: boolean;
  expandsGroups: boolean;
  groupsLimit?: number;
  /** By many2one: the buttons in its groups' headers, and the fields that their conditions read. */
  groupBy: { buttons: Record<string, ButtonInfo[]>; fields: Record<string, FieldSet> };
  hasOpenFormButton: boolean;
  decorations: ReturnType<typeof getDecoration>;
}

/** Where a new row goes, or false when rows are not edited in place. */
function editableOf(root: Element): ListArch["editable"] {
  const written = root.getAttribute("editable");
  if (!written || /^(0|false)$/i.test(written)) return false;
  return written === "top" ? "top" : "bottom";
}

export class ListArchParser {
  parseFieldNode(node: Element, models: RelatedModels, modelName: string): FieldInfo {
    return Field.parseFieldNode(node, models, modelName, "list");
  }

  parse(root: Element, models: RelatedModels, modelName: string): ListArch {
    const arch = parseMultiRecordArch(root);
    const columns: Column[] = [];
    const groupBy: ListArch["groupBy"] = { buttons: {}, fields: {} };
    for (const node of root.children) {
      const id = `column_${columns.length}`;
      if (node.tagName === "field") {
        const info = this.parseFieldNode(node, models, modelName);
        addFieldNode(arch, node, info);
        const hasLabel = info.field.label !== false && !info.isHandle && !exprToBoolean(info.attrs.nolabel);
        columns.push({
          ...info,
          id,
          info,
          type: "field",
          fieldType: info.type,
          label: info.string,
          hasLabel,
          optional: info.attrs.optional,
        });
        if (info.isHandle && !arch.defaultOrder.length)
          arch.defaultOrder = [info.name, "id"].map((name) => ({ name, asc: true }));
      } else if (node.tagName === "widget") {
        const info = Widget.parseWidgetNode(node);
        arch.widgetNodes[id] = info;
        columns.push({ id, type: "widget", info, column_invisible: info.attrs.column_invisible });
      } else if (node.tagName === "groupby") {
        const name = node.getAttribute("name") ?? "";
        const { relation = "", type } = models[modelName].fields[name] ?? {};
        if (type !== "many2one")
          throw new Error(`<groupby name="${name}"> must name a many2one of ${modelName}.`);
        const inside = new ListArchParser().parse(node, models, relation);
        groupBy.buttons[name] = buttonsOf(node.querySelectorAll("button"));
        groupBy.fields[name] = extractFieldsFromArchInfo(
          inside as ArchFields,
          models[relation]?.fields ?? {},
        );
      } else if (node.tagName === "button") {
        const last = columns.at(-1);
        const [button] = buttonsOf([node]);
        if (last?.type === "button_group") last.buttons.push({ ...button, id: last.buttons.length });
        else columns.push({ id, type: "button_group", buttons: [button] });
      }
    }
    return {
      ...arch,
      columns,
      groupBy,
      editable: arch.activeActions.edit && editableOf(root),
      multiEdit: arch.activeActions.edit && exprToBoolean(root.getAttribute("multi_edit")),
      canExport: exprToBoolean(root.getAttribute("export_xlsx"), true),
      expandsGroups: exprToBoolean(root.getAttribute("expand")),
      groupsLimit: Number(root.getAttribute("groups_limit")) || undefined,
      hasOpenFormButton: exprToBoolean(root.getAttribute("open_form_view")),
      decorations: getDecoration(root),
    };
  }
}
