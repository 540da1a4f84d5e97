import { toRaw } from "@odoo/owl";
import { evaluateCondition } from "@tyto/formats/python";
import { pick } from "@web/core/utils/objects";
import type { Values } from "@web/core/utils/props";
import type { RecordConfig } from "../types";
import { DataPoint } from "./datapoint";
import type { Command } from "./line_commands";
import type { RecordInput } from "./record_input";
import type { StaticList } from "./static_list";
import { formatServerValue, isX2Many, parseServerValue } from "./values";

/** A record's values, and what was changed in them. It never calls the server for itself. */
export abstract class EditableRecord extends DataPoint<RecordConfig> {
  /** The saved values with the changes on top. An x2many is a `StaticList`. */
  declare data: Values;
  /** Whether the person changed anything. A new record's defaults are changes, but do not count. */
  declare dirty: boolean;
  /** Fields whose text could not be parsed. */
  declare _invalidFields: string[];
  /** Fields that the last check found wanting: required and empty, or with an invalid line. */
  declare _unsetFields: string[];
  /** The saved value of each changed field. */
  declare _original: Values;

  abstract get _input(): RecordInput;
  abstract get evalContext(): Values;
  abstract get evalContextWithVirtualIds(): Values;
  abstract _markDirty(): void;
  abstract _unmarkMendedFields(): void;
  abstract _createStaticListDatapoint(rows: unknown[], name: string): StaticList;

  get isValid(): boolean {
    return !this._invalidFields.length && !this._unsetFields.length;
  }

  /** The saved values and the changed ones, under the names that addons read them by. */
  get _values(): Values {
    return { ...this.data, ...this._original };
  }

  get _changes(): Values {
    return pick(this.data, ...Object.keys(this._original));
  }

  /**
   * Starts again from what the server gave for these fields, and takes the others as saved.
   * An x2many keeps its list, so that its widget keeps its state.
   */
  _setData(values: Values, names = this.fieldNames): void {
    const raw = toRaw(this);
    if (!raw.data) {
      // Nothing observes it yet, and a long list makes thousands.
      const data = this._parse(values, names);
      Object.assign(raw, { data, dirty: false, _original: {}, _invalidFields: [], _unsetFields: [] });
      return;
    }
    this.data = { ...raw.data, ...this._parse(values, names, this.data) };
    this.startOver({}, false);
  }

  /** Text that does not parse is input, so it stays invalid whatever becomes of the values. */
  private startOver(original: Values, dirty: boolean): void {
    const { invalidNames } = this._input;
    this._original = original;
    this._invalidFields = invalidNames;
    this._unsetFields = [];
    this.dirty = dirty || invalidNames.length > 0;
  }

  /** Takes newer saved values from the server, and keeps the changes on top of them. */
  _rebase(values: Values): void {
    for (const name of this.fieldNames.filter((name) => name in values)) {
      const field = this.fields[name];
      if (isX2Many(field)) (this.data[name] as StaticList)._rebase((values[name] || []) as unknown[]);
      else if (name in this._original) this._original[name] = parseServerValue(field, values[name]);
      else this.data[name] = parseServerValue(field, values[name]);
    }
  }

  /** Forgets the changes that a save is known to have written, unless they were changed again since. */
  _markSaved(sent: Values, { withLines = false } = {}): void {
    // Nothing is known of the ids of a line's own new lines, so they give way to the server's rows.
    for (const list of withLines ? this._lists : [])
      list._markSaved((sent[list._fieldName] ?? []) as Command[], new Map());
    for (const name of Object.keys(this._original)) {
      const isSame = formatServerValue(this.fields[name], this.data[name]) === sent[name];
      if (isSame || (!(name in sent) && this._isReadonly(name))) delete this._original[name];
    }
  }

  _parse(values: Values, names: string[], previous: Values = {}): Values {
    const data: Values = { id: values.id ?? false };
    const { fields } = toRaw(this);
    for (const name of names) {
      if (!isX2Many(fields[name])) data[name] = parseServerValue(fields[name], values[name]);
      else if (previous[name])
        data[name] = (previous[name] as StaticList)._reset((values[name] || []) as unknown[]);
      else data[name] = this._createStaticListDatapoint((values[name] || []) as unknown[], name);
    }
    return data;
  }

  /** Takes values as widgets give them, or as the server does. An x2many's are commands. */
  async _applyChanges(changes: Values, { fromServer = false } = {}): Promise<void> {
    for (const [name, value] of Object.entries(changes)) {
      if (!(name in this.activeFields) || name === "id") continue;
      if (isX2Many(this.fields[name])) {
        if (Array.isArray(value)) await (this.data[name] as StaticList)._applyCommands(value as Command[]);
      } else {
        this._setValue(name, fromServer ? parseServerValue(this.fields[name], value) : value);
      }
      if (!fromServer && !this._input.invalidNames.includes(name)) this.resetFieldValidity(name);
    }
    this._unmarkMendedFields();
  }

  _setValue(name: string, value: unknown): void {
    if (!(name in this._original)) this._original[name] = this.data[name];
    this.data[name] = value;
  }

  /** The changes as the server takes them. */
  _getChanges({ withReadonly = false } = {}): Values {
    const changes: Values = {};
    for (const name of this.fieldNames) {
      const field = this.fields[name];
      const commands = isX2Many(field)
        ? (this.data[name] as StaticList)._getCommands({ withReadonly })
        : undefined;
      if (commands ? !commands.length : !(name in this._original)) continue;
      if (!withReadonly && this._isReadonly(name) && !this.activeFields[name].forceSave) continue;
      changes[name] = commands ?? formatServerValue(field, this.data[name]);
    }
    return changes;
  }

  get _lists(): StaticList[] {
    return this.fieldNames
      .filter((name) => isX2Many(this.fields[name]))
      .map((name) => this.data[name] as StaticList);
  }

  /** Gives a function that brings the record back to how it is now. */
  _snapshot(): () => void {
    const { dirty } = this;
    const data = { ...toRaw(this.data) };
    const original = { ...toRaw(this._original) };
    const lists = this._lists.map((list) => list._snapshot());
    return () => {
      Object.assign(this.data, data);
      this.startOver({ ...original }, dirty);
      for (const restore of lists) restore();
    };
  }

  /** Back to the saved values. */
  _revert(): void {
    Object.assign(this.data, this._original);
    this.startOver({}, false);
    for (const list of this._lists) list._revert();
  }

  /** Every modifier of a view is worked out here. */
  evaluate(expression: string | null | undefined): boolean {
    if (!expression || expression === "False" || expression === "0") return false;
    return (
      expression === "True" ||
      expression === "1" ||
      evaluateCondition(expression, this.evalContextWithVirtualIds)
    );
  }

  _isInvisible(name: string): boolean {
    return this.evaluate(this.activeFields[name].invisible);
  }

  _isReadonly(name: string): boolean {
    return this.evaluate(this.activeFields[name].readonly);
  }

  _isRequired(name: string): boolean {
    return this.evaluate(this.activeFields[name].required);
  }

  isFieldInvalid(name: string): boolean {
    return this._invalidFields.includes(name) || this._unsetFields.includes(name);
  }

  setInvalidField(name: string): void {
    if (!this._invalidFields.includes(name)) this._invalidFields = [...this._invalidFields, name];
    this._markDirty();
  }

  resetFieldValidity(name: string): void {
    if (!this.isFieldInvalid(name)) return;
    this._invalidFields = this._invalidFields.filter((other) => other !== name);
    this._unsetFields = this._unsetFields.filter((other) => other !== name);
  }
}
