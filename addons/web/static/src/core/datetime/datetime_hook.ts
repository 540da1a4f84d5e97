import { Component, markRaw, onWillRender, toRaw, useEffect, useRef, useState, xml } from "@odoo/owl";
import type { DateTime } from "luxon";
import { usePopover } from "@web/core/popover/popover_hook";
import { useRefListener } from "@web/core/utils/hooks";
import { areDatesEqual, formatDate, formatDateTime, parseDate, parseDateTime } from "../l10n/dates";
import { DateTimePicker } from "./datetime_picker";

type Day = DateTime | false;
/** A range has two dates. */
type Value = Day | Day[];

interface PickerParams {
  /** The ref that the picker opens beside; by default, the input. */
  target?: string;
  startDateRefName?: string;
  endDateRefName?: string;
  format?: string;
  readonly pickerProps: { value?: Value; type?: "date" | "datetime"; minDate?: DateTime; maxDate?: DateTime };
  /** Called each time that a day is picked. */
  onChange?(value: Value): unknown;
  /** Called when the picker has closed, or when a date was typed. */
  onApply?(value: Value): unknown;
}

class LivePicker extends Component {
  static template = xml`<DateTimePicker t-props="props.state" value="[props.state.value].flat()[props.index]" onSelect="props.onSelect"/>`;
  static components = { DateTimePicker };
  static props = { state: Object, index: Number, onSelect: Function };
}

/** Gives the `start-date` and `end-date` inputs a picker, or opens one on demand. Each end of a range is picked by itself. */
export function useDateTimePicker(params: PickerParams) {
  const inputs = [params.startDateRefName ?? "start-date", params.endDateRefName ?? "end-date"].map((name) =>
    useRef<HTMLInputElement>(name),
  );
  const target = params.target ? useRef<HTMLElement>(params.target) : undefined;
  const state = useState({
    type: "datetime",
    value: false,
    ...params.pickerProps,
  } as PickerParams["pickerProps"] & { value: Value });
  const popover = usePopover(LivePicker, { position: "bottom-start", onClose: apply });
  const isDate = () => state.type === "date";
  let given = state.value;
  let applied = state.value;

  function show(): void {
    for (const [index, { el }] of inputs.entries())
      if (el) el.value = (isDate() ? formatDate : formatDateTime)([state.value].flat()[index], params);
  }

  function set(index: number, day: Day): void {
    const raw = day && markRaw(day);
    state.value = Array.isArray(state.value) ? state.value.toSpliced(index, 1, raw) : raw;
    show();
    params.onChange?.(state.value);
  }

  function apply(): void {
    if (!areDatesEqual(state.value, applied)) params.onApply?.((applied = state.value));
  }

  function open(index = 0): void {
    const onSelect = (day: DateTime) => {
      set(index, day);
      return isDate() && popover.close();
    };
    popover.open((target?.el ?? inputs[index].el)!, { state, index, onSelect });
  }

  function readInput(index: number): void {
    let day: Day;
    try {
      day = (isDate() ? parseDate : parseDateTime)(inputs[index].el!.value, params);
    } catch {
      return show();
    }
    set(index, day);
    apply();
  }

  for (const [index, input] of inputs.entries()) {
    useRefListener(input, "click", () => open(index));
    useRefListener(input, "change", () => readInput(index));
  }
  onWillRender(() => {
    const { value = false, ...rest } = params.pickerProps;
    Object.assign(toRaw(state), rest);
    if (!areDatesEqual(value, given)) toRaw(state).value = given = applied = value;
  });
  useEffect(show, () => [given, ...inputs.map(({ el }) => el)]);
  return {
    state,
    open,
    get isOpen() {
      return popover.isOpen;
    },
  };
}
