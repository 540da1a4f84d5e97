import { exprToBoolean } from "@web/core/utils/strings";
import { isNumeric, isX2Many } from "@web/model/relational_model/values";
import type { FieldDefinition } from "@web/model/types";
import type { FieldInfo } from "@web/views/fields/field_types";
import type { RelationalRecord } from "./fields/standard_field_props";
import type { GenericViewProps, ViewDescriptor } from "./view_types";

export { exprToBoolean as archParseBoolean, isNumeric, isX2Many };

export const X2M_TYPES = ["one2many", "many2many"];

export const isRelational = (field?: FieldDefinition) => isX2Many(field) || field?.type === "many2one";

export const isNull = (value: unknown) => value === null || value === undefined;

export interface ActiveActions {
  type: string;
  edit: boolean;
  create: boolean;
  delete: boolean;
  duplicate: boolean;
}

/** What the attributes of an arch's root allow. */
export function getActiveActions(root: Element): ActiveActions {
  const allows = (name: string) => exprToBoolean(root.getAttribute(name), true);
  const create = allows("create");
  return {
    type: "view",
    create,
    edit: allows("edit"),
    delete: allows("delete"),
    duplicate: create && allows("duplicate"),
  };
}

export function getClassNameFromDecoration(decoration: string): string {
  return { bf: "fw-bold", it: "fst-italic" }[decoration] ?? `text-${decoration}`;
}

/** A node's `decoration-*` attributes, as conditions by name. */
export function decorationsOf(node: Element): Record<string, string> {
  const found = [...node.attributes].filter(({ name }) => name.startsWith("decoration-"));
  return Object.fromEntries(found.map(({ name, value }) => [name.slice("decoration-".length), value]));
}

export function getDecoration(node: Element): { class: string; condition: string }[] {
  return Object.entries(decorationsOf(node)).map(([name, condition]) => ({
    class: getClassNameFromDecoration(name),
    condition,
  }));
}

export function activeDecorations(decorations: Record<string, string>, record: RelationalRecord): string[] {
  return Object.keys(decorations).filter((name) => record.evaluate(decorations[name]));
}

export const BUTTON_CLICK_PARAMS = [
  "name",
  "type",
  "args",
  "block-ui",
  "context",
  "close",
  "cancel-label",
  "confirm",
  "confirm-title",
  "confirm-label",
  "special",
  "effect",
  "help",
  "debounce",
  "noSaveDialog",
];

export function processButton(node: Element) {
  const read = (name: string) => node.getAttribute(name) ?? undefined;
  const attributes = [...node.attributes].map(({ name, value }) => [name, value]);
  const own = [
    "class",
    "string",
    "icon",
    "title",
    "display",
    "invisible",
    "column_invisible",
    "disabled",
    "options",
  ];
  return {
    className: read("class") ?? "",
    string: read("string"),
    icon: read("icon"),
    title: read("title"),
    display: read("display") ?? "selection",
    disabled: exprToBoolean(read("disabled")),
    invisible: read("invisible"),
    column_invisible: read("column_invisible"),
    clickParams: Object.fromEntries(
      attributes.filter(([name]) => BUTTON_CLICK_PARAMS.includes(name)),
    ) as Record<string, string>,
    attrs: Object.fromEntries(
      attributes.filter(([name]) => !BUTTON_CLICK_PARAMS.includes(name) && !own.includes(name)),
    ) as Record<string, string>,
  };
}

/** Text as a JavaScript literal, for a compiled template. */
export function toStringExpression(text: string): string {
  return JSON.stringify(text);
}

/** Gives a field node an id, since an arch may show a field twice: `name_0`, then `name_1`. */
export function addFieldNode(
  { fieldNodes }: { fieldNodes: Record<string, FieldInfo> },
  node: Element,
  info: FieldInfo,
): string {
  const id = `${info.name}_${Object.values(fieldNodes).filter(({ name }) => name === info.name).length}`;
  node.setAttribute("field_id", id);
  fieldNodes[id] = info;
  return id;
}

/** The `props` of a view whose controller takes its parts and its parsed arch. */
export function propsWithArch(generic: GenericViewProps, view: ViewDescriptor): object {
  const { Model, Renderer, Compiler, buttonTemplate } = view;
  const archInfo = new view.ArchParser!().parse(generic.arch, generic.relatedModels, generic.resModel);
  return { buttonTemplate, ...generic, Model, Renderer, Compiler, archInfo };
}
