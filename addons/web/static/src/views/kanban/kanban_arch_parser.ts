import { evaluateExpr } from "@web/core/py_js/py";
import { exprToBoolean } from "@web/core/utils/strings";
import { getAttributes, visitXML } from "@web/core/utils/xml";
import { KANBAN_TEMPLATES } from "@web/core/versions/profile";
import { addFieldNode } from "@web/views/utils";
import { Field } from "../fields/field";
import { parseMultiRecordArch, type MultiRecordArch } from "../multi_record/multi_record_arch";
import type { RelatedModels } from "../view_types";
import { Widget } from "../widgets/widget";

export const KANBAN_CARD_ATTRIBUTE = KANBAN_TEMPLATES[18].card;
export const KANBAN_MENU_ATTRIBUTE = KANBAN_TEMPLATES[18].menu;
export const KANBAN_BOX_ATTRIBUTE = KANBAN_TEMPLATES[17].card;

export interface ProgressAttributes {
  fieldName: string;
  /** Bootstrap's colour names, by the field's value. */
  colors: Record<string, string>;
  sumField?: string;
}

export interface KanbanArch extends MultiRecordArch {
  templateDocs: Record<string, Element>;
  cardClassName: string;
  /** The field whose number colours a card. */
  colorField?: string;
  progressAttributes?: ProgressAttributes;
  /** `quick_create`, or the XML id of an action. */
  onCreate?: string;
  quickCreateView?: string;
  can: Record<
    "quickCreate" | "dragRecords" | "dragGroups" | "createGroup" | "editGroup" | "deleteGroup",
    boolean
  >;
}

export class KanbanArchParser {
  parse(root: Element, models: RelatedModels, modelName: string): KanbanArch {
    const arch = parseMultiRecordArch(root);
    const attributes = getAttributes(root);
    const templateDocs: KanbanArch["templateDocs"] = {};
    const addField = (node: Element): void => {
      const info = Field.parseFieldNode(node, models, modelName, "kanban", attributes.js_class);
      addFieldNode(arch, node, info);
      if (info.isHandle && !arch.defaultOrder.length)
        arch.defaultOrder = [info.name, "id"].map((name) => ({ name, asc: true }));
    };
    visitXML(root, (node: Element) => {
      if (node.hasAttribute("t-name")) templateDocs[node.getAttribute("t-name")!] = node;
      if (node.tagName === "field") addField(node);
      if (node.tagName === "widget") {
        const id = `widget_${Object.keys(arch.widgetNodes).length}`;
        node.setAttribute("widget_id", id);
        arch.widgetNodes[id] = Widget.parseWidgetNode(node);
      }
      return node.tagName === "field" ? false : undefined;
    });
    const card = templateDocs[KANBAN_CARD_ATTRIBUTE];
    if (!card && !templateDocs[KANBAN_BOX_ATTRIBUTE])
      throw new Error(`<kanban> needs <templates> with a <t t-name="card">.`);

    const bar = root.querySelector("progressbar");
    const progress = bar ? getAttributes(bar) : undefined;
    const [ordering] = arch.defaultOrder;
    const { fields } = models[modelName];
    // Cards are put in order by `sequence` when nothing else orders them.
    const handle = !ordering && fields.sequence?.type === "integer" ? "sequence" : undefined;
    for (const name of [
      progress?.field,
      progress?.sum_field,
      attributes.highlight_color,
      handle,
      "display_name",
    ]) {
      if (!name || !fields[name]) continue;
      const node = root.ownerDocument.createElement("field");
      node.setAttribute("name", name);
      const info = Field.parseFieldNode(node, models, modelName, "kanban");
      addFieldNode(arch, node, { ...info, isHandle: name === handle });
    }
    const allows = (name: string): boolean => exprToBoolean(attributes[name], true);
    return {
      ...arch,
      templateDocs,
      cardClassName: card?.getAttribute("class") ?? "",
      colorField: attributes.highlight_color,
      progressAttributes: progress && {
        fieldName: progress.field,
        colors: evaluateExpr(progress.colors ?? "{}"),
        sumField: progress.sum_field,
      },
      onCreate: attributes.on_create,
      quickCreateView: attributes.quick_create_view,
      can: {
        quickCreate: arch.activeActions.create && allows("quick_create"),
        dragRecords: arch.activeActions.edit && allows("records_draggable"),
        dragGroups: allows("groups_draggable"),
        createGroup: allows("group_create"),
        editGroup: allows("group_edit"),
        deleteGroup: allows("group_delete"),
      },
    };
  }
}
