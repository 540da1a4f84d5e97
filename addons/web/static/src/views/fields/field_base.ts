import { Component } from "@odoo/owl";
import { optional, type PropsOf } from "@web/core/utils/props";
import type { Env } from "@web/env";
import type { FieldDefinition } from "@web/model/types";
import { standardFieldProps } from "./standard_field_props";

/** The wildcard lets an addon's `extractProps` add a prop without restating the schema. */
export const baseFieldProps = { ...standardFieldProps, placeholder: optional<string>(), "*": optional() };

export type FieldProps<Schema = object> = PropsOf<typeof baseFieldProps> & PropsOf<Schema>;

/** What the built-in widgets share. It has no `value` member, since addons' subclasses assign that name. */
export class BaseField<Value = unknown, Schema = object> extends Component<FieldProps<Schema>, Env> {
  static props = baseFieldProps;

  get fieldValue(): Value {
    return this.props.record.data[this.props.name] as Value;
  }

  get fieldDefinition(): FieldDefinition {
    return this.props.record.fields[this.props.name];
  }

  /** Names an input for a screen reader where no label points at it, as in a list. */
  get ariaLabel(): string | undefined {
    return this.fieldDefinition.string;
  }

  /** For a value that needs an answer first. A save waits for it, and a discard drops it. */
  afterLookup<Answer>(answer: Promise<Answer>, use: (answer: Answer) => unknown): Promise<void> {
    return this.props.record._input.lookUp(this.props.name, answer, use);
  }

  writeValue(value: unknown, options?: { save?: boolean }) {
    return this.props.record.update({ [this.props.name]: value }, options);
  }
}
