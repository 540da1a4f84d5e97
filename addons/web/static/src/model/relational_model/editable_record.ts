import { toRaw } from "@odoo/owl";
import { evaluateCondition } from "@tyto/formats/python";
import { _t } from "@web/core/l10n/translation";
import { pick } from "@web/core/utils/objects";
import type { Values } from "@web/core/utils/props";
import type { RecordConfig } from "../types";
import { DataPoint } from "./datapoint";
import type { Command } from "./line_set";
import type { StaticList } from "./static_list";
import { formatServerValue, isNumeric, isX2Many, parseServerValue } from "./values";

/** A record's values, what was changed in them, and whether they are fit to save. It never calls the server for itself. */
export abstract class EditableRecord extends DataPoint<RecordConfig> {
  /** The saved values with the changes on top. An x2many is a `StaticList`. */
  declare data: Values;
  /** Whether the person changed anything. A new record's defaults are changes, but do not count. */
  declare dirty: boolean;
  /** Fields whose text could not be parsed. */
  declare _invalidFields: string[];
  /** Required fields that were found empty. */
  declare _unsetFields: string[];
  /** The saved value of each changed field. */
  declare _original: Values;

  abstract get evalContext(): Values;
  abstract get evalContextWithVirtualIds(): Values;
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

  /** Starts again from what the server gave. An x2many keeps its list, so that its widget keeps its state. */
  _setData(values: Values): void {
    const isFirst = !toRaw(this).data;
    const data = this._parse(values, this.fieldNames, isFirst ? {} : this.data);
    Object.assign(isFirst ? toRaw(this) : this, {
      data,
      dirty: false,
      _original: {},
      _invalidFields: [],
      _unsetFields: [],
    });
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
        if (!(name in this._original)) this._original[name] = this.data[name];
        this.data[name] = fromServer ? parseServerValue(this.fields[name], value) : value;
      }
      if (!fromServer) this.resetFieldValidity(name);
      if (this._unsetFields.includes(name) && !this.isEmpty(name)) this.resetFieldValidity(name);
    }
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
    const [data, original] = [{ ...toRaw(this.data) }, { ...toRaw(this._original) }];
    const lists = this._lists.map((list) => list._snapshot());
    return () => {
      Object.assign(this.data, data);
      Object.assign(this, { dirty, _original: { ...original }, _invalidFields: [], _unsetFields: [] });
      for (const restore of lists) restore();
    };
  }

  /** Back to the saved values. */
  _revert(): void {
    Object.assign(this.data, this._original);
    Object.assign(this, { dirty: false, _original: {}, _invalidFields: [], _unsetFields: [] });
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
    this.dirty = true;
  }

  resetFieldValidity(name: string): void {
    if (!this.isFieldInvalid(name)) return;
    this._invalidFields = this._invalidFields.filter((other) => other !== name);
    this._unsetFields = this._unsetFields.filter((other) => other !== name);
  }

  private isEmpty(name: string): boolean {
    const [field, value] = [this.fields[name], this.data[name]];
    if (isX2Many(field)) return !(value as StaticList).count;
    return field.type !== "boolean" && !isNumeric(field) && value !== 0 && !String(value || "");
  }

  _checkValidity({ displayNotification = false } = {}): boolean {
    const hasBadLine = (name: string): boolean =>
      isX2Many(this.fields[name]) &&
      (this.data[name] as StaticList).records.some((line) => line.dirty && !line._checkValidity());
    const unset = this.fieldNames.filter(
      (name) =>
        !this._isInvisible(name) && ((this._isRequired(name) && this.isEmpty(name)) || hasBadLine(name)),
    );
    if (String(unset) !== String(this._unsetFields)) this._unsetFields = unset;
    if (displayNotification && !this.isValid) {
      const labels = [...new Set([...this._invalidFields, ...unset])].map(
        (name) => this.fields[name].string ?? name,
      );
      this.model.notification.add(labels.join(", "), { title: _t("Invalid fields:"), type: "danger" });
    }
    return this.isValid;
  }
}
