import { exprToBoolean } from "@web/core/utils/strings";
import type { OrderTerm } from "@web/model/types";
import type { FieldInfo } from "../fields/field_types";
import { getActiveActions, processButton, type ActiveActions } from "../utils";
import type { GenericViewProps, RelatedModels, ViewDescriptor } from "../view_types";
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

export function parseOrder(text: string | null): OrderTerm[] {
  const terms = text?.trim() ? text.trim().split(/\s*,\s*/) : [];
  return terms.map((term) => ({ name: term.split(/\s/)[0], asc: !/\sdesc/i.test(term) }));
}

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
    defaultOrder: parseOrder(root.getAttribute("default_order")),
    defaultGroupBy: read("default_group_by"),
    openAction: action && type ? { action, type } : undefined,
    canOpenRecords: !exprToBoolean(read("no_open")) && exprToBoolean(read("can_open") ?? "1"),
  };
}

/** Gives a field its id in the arch, which is its name and how often that name came before. */
export function addFieldNode({ fieldNodes }: MultiRecordArch, node: Element, info: FieldInfo): string {
  const id = `${info.name}_${Object.values(fieldNodes).filter(({ name }) => name === info.name).length}`;
  node.setAttribute("field_id", id);
  fieldNodes[id] = info;
  return id;
}

/** The `props` of the two views' entries in the registry. */
export function multiRecordProps(generic: GenericViewProps, view: ViewDescriptor): object {
  const { arch, relatedModels, resModel } = generic;
  const { Model, Renderer, Compiler, buttonTemplate } = view;
  const archInfo = new view.ArchParser!().parse(arch, relatedModels as RelatedModels, resModel);
  return { ...generic, Model, Renderer, Compiler, buttonTemplate, archInfo };
}
