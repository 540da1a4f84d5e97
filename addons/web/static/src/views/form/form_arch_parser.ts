import { exprToBoolean } from "@web/core/utils/strings";
import { visitXML } from "@web/core/utils/xml";
import { checkExpressions, Field } from "../fields/field";
import type { FieldInfo } from "../fields/field_types";
import { addFieldNode, getActiveActions } from "../utils";
import type { RelatedModels } from "../view_types";
import { Widget, type WidgetInfo } from "../widgets/widget";

export type FormArchInfo = ReturnType<FormArchParser["parse"]>;

export class FormArchParser {
  /** Also marks each field and widget of `xmlDoc` with the key of what was read about it. */
  parse(xmlDoc: Element, models: RelatedModels, modelName: string) {
    const jsClass = xmlDoc.getAttribute("js_class") ?? undefined;
    const fieldNodes: Record<string, FieldInfo> = {};
    const widgetNodes: Record<string, WidgetInfo> = {};
    const autofocusFieldIds: string[] = [];
    visitXML(xmlDoc, (node) => {
      if (node.tagName === "field") {
        const info = Field.parseFieldNode(node, models, modelName, "form", jsClass);
        const id = addFieldNode({ fieldNodes }, node, info);
        if (exprToBoolean(info.attrs.default_focus)) autofocusFieldIds.push(id);
        return false;
      }
      checkExpressions(node);
      if (node.tagName === "widget") {
        const id = `widget_${Object.keys(widgetNodes).length + 1}`;
        widgetNodes[id] = Widget.parseWidgetNode(node);
        node.setAttribute("widget_id", id);
      }
    });
    const disableAutofocus = exprToBoolean(xmlDoc.getAttribute("disable_autofocus"));
    return {
      xmlDoc,
      fieldNodes,
      widgetNodes,
      autofocusFieldIds,
      disableAutofocus,
      activeActions: getActiveActions(xmlDoc),
    };
  }
}
