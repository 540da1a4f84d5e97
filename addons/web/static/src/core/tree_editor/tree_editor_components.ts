import { Component } from "@odoo/owl";
import { TagsList, type Tag } from "../tags_list/tags_list";
import { optional, required, type AnyComponent, type PropsOf } from "../utils/props";
import type { Value } from "./tree_nodes";

/** How one part of a condition is edited. Each is made afresh, since addons patch what they are given. */
export interface EditorInfo<T = Value, Update = (value: T) => unknown> {
  /** Null when the condition leaves nothing to choose. */
  component: AnyComponent | null;
  extractProps(params: { value: T; update: Update }): object;
  /** A value that is not supported is shown as text, with a button that puts the default in its place. */
  isSupported(value: T): boolean;
  defaultValue(): T;
  stringify(value: T): string;
  message?: string;
}

const update = required<(value: Value) => unknown>(Function);

const inputProps = { value: required<Value>(), update, startEmpty: optional(Boolean) };

export class Input extends Component<PropsOf<typeof inputProps>> {
  static template = "web.TreeEditor.Input";
  static props = inputProps;

  onChange(input: HTMLInputElement) {
    const text = input.value;
    if (this.props.startEmpty) input.value = "";
    this.props.update(text);
  }
}

const selectProps = {
  value: required<Value>(),
  update,
  options: required<[Value, string][]>(Array),
  addBlankOption: optional(Boolean),
};

export class Select extends Component<PropsOf<typeof selectProps>> {
  static template = "web.TreeEditor.Select";
  static props = selectProps;

  serialize(value: Value): string {
    return JSON.stringify(value);
  }

  deserialize(text: string): Value {
    return JSON.parse(text);
  }

  onChange(select: HTMLSelectElement) {
    const value = this.deserialize(select.value);
    if (this.props.addBlankOption) select.selectedIndex = 0;
    this.props.update(value);
  }
}

const severalProps = { value: required<Value[]>(Array), update, editorInfo: required<EditorInfo>(Object) };

export class Range extends Component<PropsOf<typeof severalProps>> {
  static template = "web.TreeEditor.Range";
  static props = severalProps;

  update(index: number, bound: Value) {
    return this.props.update(this.props.value.with(index, bound));
  }
}

export class List extends Component<PropsOf<typeof severalProps>> {
  static template = "web.TreeEditor.List";
  static components = { TagsList };
  static props = severalProps;

  get tags(): Tag[] {
    const { value, editorInfo, update } = this.props;
    return value.map((item, index) => ({
      id: index,
      text: editorInfo.stringify(item),
      onDelete: () => update(value.toSpliced(index, 1)),
    }));
  }

  get inputProps(): object {
    const { value, editorInfo, update } = this.props;
    const add = (item: Value) => value.includes(item) || update([...value, item]);
    return editorInfo.extractProps({ value: false, update: add });
  }
}
