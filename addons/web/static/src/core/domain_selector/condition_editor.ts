import { Component, onWillStart, onWillUpdateProps } from "@odoo/owl";
import { evaluate, formatValue } from "@tyto/formats/python";
import type { Env } from "@web/env";
import type { FieldDefinition, Fields } from "@web/model/types";
import { DateTime } from "luxon";
import { deserializeDateTime, serializeDate, serializeDateTime } from "../l10n/dates";
import { sortBy } from "../utils/arrays";
import { required, type PropsOf } from "../utils/props";
import { isNumberField, operatorLabel, operatorsFor, type Condition } from "./rules";

const props = {
  resModel: required(String),
  condition: required<Condition>(Object),
  update: required<(changes: Partial<Condition>) => void>(Function),
};

function firstValue(field: FieldDefinition | undefined): unknown {
  if (field?.type === "date") return serializeDate(DateTime.local());
  if (field?.type === "datetime") return serializeDateTime(DateTime.local().startOf("day"));
  return isNumberField(field) ? 0 : (field?.selection?.[0]?.[0] ?? "");
}

/** One condition: a field, through relations if need be, an operator and a value. */
export class ConditionEditor extends Component<PropsOf<typeof props>, Env> {
  static template = "web.DomainSelector.Condition";
  static props = props;

  /** The fields on offer at each step of the path. A path that ends on a relation has one more. */
  declare levels: Fields[];
  readonly operatorLabel = operatorLabel;

  setup(): void {
    const load = async ({ resModel, condition }: PropsOf<typeof props>): Promise<void> => {
      const { modelsInfo } = await this.env.services.field.loadPath(resModel, `${condition.path}.*`);
      this.levels = modelsInfo.map(({ fieldDefs }) => fieldDefs);
    };
    onWillStart(() => load(this.props));
    onWillUpdateProps(load);
  }

  get names(): string[] {
    return this.props.condition.path.split(".");
  }

  get field(): FieldDefinition | undefined {
    return this.levels[this.names.length - 1]?.[this.names.at(-1)!];
  }

  get operators(): string[] {
    return [...new Set([...operatorsFor(this.field), this.props.condition.operator])];
  }

  get inputType(): string {
    if (Array.isArray(this.props.condition.value)) return "text";
    return isNumberField(this.field)
      ? "number"
      : ({ date: "date", datetime: "datetime-local" }[this.field?.type as string] ?? "text");
  }

  get text(): string {
    const { value } = this.props.condition;
    if (this.inputType === "datetime-local")
      return deserializeDateTime(String(value)).toFormat("yyyy-MM-dd'T'HH:mm");
    return typeof value === "string" ? value : formatValue(value);
  }

  choicesOf(fields: Fields): { name: string; string: string }[] {
    const searchable = Object.entries(fields).filter(([, field]) => field.searchable !== false);
    return sortBy(
      searchable.map(([name, { string = name }]) => ({ name, string })),
      "string",
    );
  }

  setStep(level: number, name: string): void {
    const names = [...this.names.slice(0, level), ...(name ? [name] : [])];
    const field = this.levels[names.length - 1][names.at(-1)!];
    this.props.update({ path: names.join("."), operator: operatorsFor(field)[0], value: firstValue(field) });
  }

  setOperator(operator: string): void {
    const { value } = this.props.condition;
    this.props.update({
      operator,
      value: value === false || Array.isArray(value) ? firstValue(this.field) : value,
    });
  }

  setText(input: HTMLInputElement): void {
    const read: Record<string, (text: string) => unknown> = {
      number: Number,
      date: (text) => text || firstValue(this.field),
      "datetime-local": (text) => (text ? serializeDateTime(DateTime.fromISO(text)) : firstValue(this.field)),
      text: (text) => (Array.isArray(this.props.condition.value) ? evaluate(text) : text),
    };
    try {
      input.setCustomValidity("");
      this.props.update({ value: read[this.inputType](input.value) });
    } catch (error) {
      input.setCustomValidity((error as Error).message);
      input.reportValidity();
    }
  }
}
