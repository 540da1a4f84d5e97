import type { FieldDefinition } from "@web/model/types";
import { parseFloat, parseInteger } from "@web/core/l10n/parse_numbers";
import type { DateTime } from "luxon";
import { DateTimeInput } from "../datetime/datetime_input";
import * as dates from "../l10n/dates";
import { _t } from "../l10n/translation";
import { MultiRecordSelector } from "../record_selectors/multi_record_selector";
import { RecordSelector } from "../record_selectors/record_selector";
import { formatFloat } from "../utils/numbers";
import { Input, List, Range, Select, type EditorInfo } from "./tree_editor_components";
import { connector, formatValue, isTree, type Tree, type Value } from "./tree_nodes";

type Field = FieldDefinition | null | undefined;

/** With `startEmpty` the editor is the input of a list of values: it adds one, and is then empty again. */
interface Options {
  startEmpty?: boolean;
}

const isId = (value: unknown): value is number => Number.isInteger(value);

function editor(parts: Partial<EditorInfo>): EditorInfo {
  return {
    component: null,
    extractProps: () => ({}),
    isSupported: () => false,
    defaultValue: () => false,
    stringify: (value) => (typeof value === "string" ? value : formatValue(value)),
    message: _t("This value cannot be edited here."),
    ...parts,
  };
}

function textEditor({ startEmpty }: Options): EditorInfo {
  return editor({
    component: Input,
    extractProps: ({ value, update }) => ({ value, update, startEmpty }),
    isSupported: (value) => typeof value === "string",
    defaultValue: () => "",
  });
}

function numberEditor(type: string, { startEmpty }: Options): EditorInfo {
  const show = (value: number): string =>
    type === "integer" ? String(value) : formatFloat(value, { digits: [16, 8], trailingZeros: false });
  // What is not a number stays as it was typed, and is then shown as unsupported.
  const read = (text: string): Value => {
    try {
      return (type === "integer" ? parseInteger : parseFloat)(text);
    } catch {
      return text;
    }
  };
  return editor({
    component: Input,
    extractProps: ({ value, update }) => ({
      startEmpty,
      value: show(Number(value)),
      update: (text: string) => update(read(text)),
    }),
    isSupported: (value) => typeof value === "number",
    defaultValue: () => 1,
    message: _t("This is not a number."),
  });
}

function dateEditor(type: string): EditorInfo {
  const [read, write, show] =
    type === "date"
      ? [dates.deserializeDate, dates.serializeDate, dates.formatDate]
      : [dates.deserializeDateTime, dates.serializeDateTime, dates.formatDateTime];
  const isSupported = (value: Value): value is string => typeof value === "string" && read(value).isValid;
  return editor({
    component: DateTimeInput,
    extractProps: ({ value, update }) => ({
      type,
      value: isSupported(value) && read(value),
      onApply: (date: DateTime | false) => update(write(date || dates.today())),
    }),
    isSupported,
    defaultValue: () => write(dates.today()),
    stringify: (value) => (isSupported(value) ? show(read(value)) : formatValue(value)),
  });
}

function choiceEditor(options: [Value, string][], { startEmpty }: Options): EditorInfo {
  const labels = new Map(options);
  return editor({
    component: Select,
    extractProps: ({ value, update }) => ({ value, update, options, addBlankOption: startEmpty }),
    isSupported: (value) => labels.has(value),
    defaultValue: () => options[0]?.[0] ?? false,
    stringify: (value) => labels.get(value) ?? formatValue(value),
  });
}

function recordEditor({ relation: resModel, string: fieldString }: FieldDefinition): EditorInfo {
  return editor({
    component: RecordSelector,
    extractProps: ({ value, update }) => ({ resModel, fieldString, update, resId: value }),
    isSupported: (value) => value === false || isId(value),
  });
}

function recordsEditor(
  { relation: resModel, string: fieldString }: FieldDefinition,
  takesOne: boolean,
): EditorInfo {
  return editor({
    component: MultiRecordSelector,
    extractProps: ({ value, update }) => ({ resModel, fieldString, update, resIds: [value].flat() }),
    isSupported: (value) => (Array.isArray(value) ? value.every(isId) : takesOne && isId(value)),
    defaultValue: () => [],
  });
}

function singleEditor(field: Field, options: Options = {}): EditorInfo {
  const type = field?.type ?? "char";
  if (field?.relation) return recordEditor(field);
  if (field?.selection) return choiceEditor(field.selection, options);
  if (type === "date" || type === "datetime") return dateEditor(type);
  if (["integer", "float", "monetary"].includes(type)) return numberEditor(type, options);
  if (type !== "boolean") return textEditor(options);
  const choices: [Value, string][] = [
    [true, _t("set")],
    [false, _t("not set")],
  ];
  return choiceEditor(choices, options);
}

function severalEditor(editorInfo: EditorInfo, parts: Partial<EditorInfo>, separator: string): EditorInfo {
  return editor({
    extractProps: ({ value, update }) => ({ value, update, editorInfo }),
    stringify: (value) => (Array.isArray(value) ? value : [value]).map(editorInfo.stringify).join(separator),
    ...parts,
  });
}

export function getValueEditorInfo(field: Field, operator: string, options: Options = {}): EditorInfo {
  if (operator === "set" || operator === "not_set")
    return editor({ isSupported: (value) => value === false });
  if (operator === "any" || operator === "not any")
    return editor({ isSupported: isTree, defaultValue: () => connector("&") as never });
  if (/like$|_with$/.test(operator)) return textEditor(options);
  if (operator === "between") {
    const bound = singleEditor(field);
    const isSupported = (value: Value) => Array.isArray(value) && value.length === 2;
    const defaultValue = () => [bound.defaultValue(), bound.defaultValue()];
    return severalEditor(bound, { component: Range, isSupported, defaultValue }, ` ${_t("and")} `);
  }
  if (!["in", "not in", "child_of", "parent_of"].includes(operator)) return singleEditor(field, options);
  if (field?.relation) return recordsEditor(field, operator.endsWith("_of"));
  const item = singleEditor(field, { startEmpty: true });
  return severalEditor(item, { component: List, isSupported: Array.isArray, defaultValue: () => [] }, ", ");
}

/** The value that a condition keeps when it takes this operator: its own if that still fits. */
export function getDefaultValue(field: Field, operator: string, value?: Value | Tree): Value {
  const { isSupported, defaultValue } = getValueEditorInfo(field, operator);
  if (value === undefined) return defaultValue();
  const own = value as Value;
  const [first] = Array.isArray(own) ? own : [own];
  const isKept = singleEditor(field).isSupported(first) && first !== "" && first !== false;
  const candidates = isKept ? [operator === "between" ? [first, first] : [first], first] : [];
  return [own, ...candidates].find((one) => isSupported(one)) ?? defaultValue();
}
