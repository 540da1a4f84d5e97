import { exprToBoolean } from "@web/core/utils/strings";
import type { OrderTerm } from "@web/model/types";
import { stringToOrderBy } from "@web/search/utils/order_by";
import type { FieldInfo } from "../fields/field_types";
import { getActiveActions, processButton, type ActiveActions } from "../utils";
import type { WidgetInfo } from "../widgets/widget";

export type ButtonInfo = ReturnType<typeof processButton> & { id: number };

/** What the archs of the list and the kanban both say. */
export interface MultiRecordArch {
  xmlDoc: Element;
  activeActions: ActiveActions;
  fieldNodes: Record<string, FieldInfo>;
  widgetNodes: Record<string, WidgetInfo>;
  headerButtons: ButtonInfo[];
  /** The links of an x2many's `<control>`. */
  creates: { type: "create"; string: string; context: string }[];
  className: string | null;
  limit?: number;
  defaultOrder: OrderTerm[];
  defaultGroupBy?: string;
  /** A method to call in place of opening the record. */
  openAction?: { action: string; type: string };
  canOpenRecords: boolean;
}

export const buttonsOf = (nodes: Iterable<Element>): ButtonInfo[] =>
  [...nodes].map((node, id) => ({ ...processButton(node), id }));

export function parseMultiRecordArch(root: Element): MultiRecordArch {
  const read = (name: string): string | undefined => root.getAttribute(name) || undefined;
  const [action, type] = [read("action"), read("type")];
  return {
    xmlDoc: root,
    activeActions: getActiveActions(root),
    fieldNodes: {},
    widgetNodes: {},
    headerButtons: buttonsOf(root.querySelectorAll(":scope > header button")),
    creates: [...root.querySelectorAll(":scope > control > create")].map((node) => ({
      type: "create",
      string: node.getAttribute("string") ?? "",
      context: node.getAttribute("context") ?? "{}",
    })),
    className: root.getAttribute("class"),
    limit: Number(read("limit")) || undefined,
    defaultOrder: stringToOrderBy(root.getAttribute("default_order")),
    defaultGroupBy: read("default_group_by"),
    openAction: action && type ? { action, type } : undefined,
    canOpenRecords: !exprToBoolean(read("no_open")) && exprToBoolean(read("can_open") ?? "1"),
  };
}
