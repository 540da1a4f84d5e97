import { exprToBoolean } from "@web/core/utils/strings";
import { getAttributes } from "@web/core/utils/xml";
import { Field } from "../fields/field";
import type { FieldInfo } from "../fields/field_types";
import { getActiveActions } from "../utils";
import type { RelatedModels } from "../view_types";
import { SCALES, type Scale } from "./calendar_types";

const MAPPED = ["date_start", "date_stop", "date_delay", "all_day", "color", "create_name_field"] as const;

export type FieldMapping = Partial<Record<(typeof MAPPED)[number], string>> & { date_start: string };

/** A field whose values are listed beside the calendar. */
export interface FilterInfo {
  fieldName: string;
  label: string;
  resModel?: string;
  avatarFieldName?: string;
  colorFieldName?: string;
  /** The model that keeps each user's own choice of values, the field for the value, and the one for its tick. */
  writeResModel?: string;
  writeFieldName?: string;
  filterFieldName?: string;
}

export interface CalendarArch {
  canCreate: boolean;
  canDelete: boolean;
  canEdit: boolean;
  eventLimit: number;
  fieldMapping: FieldMapping;
  fieldNames: string[];
  filtersInfo: Record<string, FilterInfo>;
  formViewId: number | false;
  hasEditDialog: boolean;
  isDateHidden: boolean;
  isTimeHidden: boolean;
  popoverFieldNodes: Record<string, FieldInfo>;
  quickCreate: boolean;
  quickCreateViewId: number | false;
  scale: Scale;
  scales: Scale[];
  showDatePicker: boolean;
  showUnusualDays: boolean;
}

export class CalendarParseArchError extends Error {
  name = "CalendarParseArchError";
}

function filterInfoOf({ name, string, attrs }: FieldInfo, resModel?: string): FilterInfo {
  return {
    resModel,
    fieldName: name,
    label: string,
    avatarFieldName: attrs.avatar_field,
    colorFieldName: attrs.color,
    writeResModel: attrs.write_model,
    writeFieldName: attrs.write_field,
    filterFieldName: attrs.filter_field,
  };
}

export class CalendarArchParser {
  parse(arch: Element, models: RelatedModels, resModel: string): CalendarArch {
    const attrs: Record<string, string | undefined> = getAttributes(arch);
    const { fields } = models[resModel];
    const parseField = (node: Element) =>
      Field.parseFieldNode(node, models, resModel, "calendar", attrs.js_class);
    if (!attrs.date_start) throw new CalendarParseArchError("<calendar> needs a date_start attribute.");
    const mapped = MAPPED.filter((key) => attrs[key]).map((key) => [key, attrs[key]!]);
    // The server describes the fields that the other attributes name, but not always this one.
    for (const [key, name] of mapped.filter(([key]) => key !== "create_name_field")) {
      if (!fields[name]) throw new CalendarParseArchError(`${key}="${name}" is not a field of ${resModel}.`);
    }
    const scales = SCALES.filter((scale) => attrs.scales?.includes(scale) ?? true);
    const scale = attrs.mode ?? (scales.includes("week") ? "week" : scales[0]);
    if (!scales.includes(scale as Scale))
      throw new CalendarParseArchError(`mode="${scale}" is not one of the scales: ${scales.join(", ")}.`);

    const nodes = [...arch.querySelectorAll(":scope > field")].map(parseField);
    const filtered = nodes.filter(({ attrs }) => exprToBoolean(attrs.filters) || attrs.write_model);
    const allowed = getActiveActions(arch);
    return {
      scales,
      scale: scale as Scale,
      canCreate: allowed.create,
      canDelete: allowed.delete,
      canEdit: allowed.edit,
      eventLimit: Number(attrs.event_limit ?? 5) || 0,
      fieldMapping: Object.fromEntries(mapped),
      fieldNames: [
        ...new Set(["display_name", ...mapped.map(([, name]) => name), ...nodes.map(({ name }) => name)]),
      ],
      filtersInfo: Object.fromEntries(
        filtered.map((node) => [node.name, filterInfoOf(node, fields[node.name].relation)]),
      ),
      formViewId: Number(attrs.form_view_id) || false,
      hasEditDialog: exprToBoolean(attrs.event_open_popup),
      isDateHidden: exprToBoolean(attrs.hide_date),
      isTimeHidden: exprToBoolean(attrs.hide_time),
      popoverFieldNodes: Object.fromEntries(nodes.map((node) => [node.name, node])),
      quickCreate: exprToBoolean(attrs.quick_create ?? attrs.quick_add, true),
      quickCreateViewId: Number(attrs.quick_create_view_id) || false,
      showDatePicker: exprToBoolean(attrs.show_date_picker, true),
      showUnusualDays: exprToBoolean(attrs.show_unusual_days),
    };
  }
}
