import { Component, onWillStart, useEffect, useRef, useState } from "@odoo/owl";
import type { FieldDefinition } from "@web/model/types";
import type { Services } from "@web/services";
import { useHotkey } from "../hotkeys/hotkey_hook";
import { useActiveElement } from "../ui/ui_service";
import { useAutofocus, useService, type Ref } from "../utils/hooks";
import { optional, required, type PropsOf } from "../utils/props";
import { fuzzyLookup } from "../utils/search";
import { loadSteps, type Step } from "./utils";

export const choiceProps = {
  resModel: required(String),
  /** Which fields are offered. By default, those that can be searched. */
  filter: optional<(field: FieldDefinition, path: string) => unknown>(Function),
  followRelations: optional(Boolean),
  showSearchInput: optional(Boolean),
  showDebugInput: optional(Boolean),
  isDebugMode: optional(Boolean),
};

const props = {
  ...choiceProps,
  path: optional(),
  close: required<() => void>(Function),
  update: required<(path: string) => unknown>(Function),
};

/** The fields of one model at a time, with a way into each relation and back. */
export class ModelFieldSelectorPopover extends Component<PropsOf<typeof props>> {
  static template = "web.ModelFieldSelectorPopover";
  static props = props;

  /** `trail` is the relations that lead to the model on show, and `active` the place of the keyboard's field. */
  declare state: { trail: Step[]; query: string; active: number };
  declare private fields: Services["field"];
  declare private search: Ref<HTMLInputElement>;
  private offered: Step[] = [];

  setup() {
    this.fields = useService("field");
    this.state = useState({ trail: [], query: "", active: 0 });
    useActiveElement("root");
    useHotkey("escape", () => this.props.close(), { bypassEditableProtection: true });
    this.search = useAutofocus() as Ref<HTMLInputElement>;
    const root = useRef("root");
    useEffect(() => void root.el?.querySelector(".active")?.scrollIntoView({ block: "nearest" }));
    onWillStart(async () => {
      const steps = await loadSteps(this.fields, this.props.resModel, this.props.path);
      await this.show(steps.at(-1)?.fieldDef ? steps.slice(0, -1) : [], steps.at(-1)?.name);
    });
  }

  get choices(): Step[] {
    const { query } = this.state;
    return query ? fuzzyLookup(query, this.offered, ({ label, name }) => [label, name]) : this.offered;
  }

  private async show(trail: Step[], activeName?: string) {
    const { resModel, filter = (field) => field.searchable !== false } = this.props;
    const fields = await this.fields.loadFields(trail.at(-1)?.fieldDef?.relation ?? resModel);
    const path = trail.map(({ name }) => name).join(".");
    this.offered = Object.entries(fields)
      .map(([name, field]) => ({ name, label: field.string ?? name, fieldDef: { ...field, name } }))
      .filter(({ fieldDef }) => filter(fieldDef, path))
      .sort((a, b) => a.label.localeCompare(b.label));
    const active = Math.max(
      0,
      this.offered.findIndex(({ name }) => name === activeName),
    );
    Object.assign(this.state, { trail, active, query: "" });
    if (this.search.el) this.search.el.value = "";
    this.search.el?.focus();
  }

  canFollow(step?: Step): boolean {
    return Boolean(this.props.followRelations && step?.fieldDef?.relation);
  }

  followRelation(step: Step) {
    return this.show([...this.state.trail, step]);
  }

  goToPreviousPage() {
    const { trail } = this.state;
    return this.show(trail.slice(0, -1), trail.at(-1)?.name);
  }

  selectField(step: Step) {
    this.selectPath([...this.state.trail, step].map(({ name }) => name).join("."));
  }

  selectPath(path: string) {
    this.props.update(path);
    this.props.close();
  }

  onSearch(query: string) {
    Object.assign(this.state, { query: query.trim(), active: 0 });
  }

  onInputKeydown(event: KeyboardEvent) {
    const { state, choices } = this;
    const { selectionStart, value } = event.target as HTMLInputElement;
    const current = choices[state.active];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) state.active = (state.active + step + choices.length) % (choices.length || 1);
    else if (event.key === "Enter" && current) this.selectField(current);
    else if (event.key === "ArrowRight" && selectionStart === value.length && this.canFollow(current))
      void this.followRelation(current);
    else if (event.key === "ArrowLeft" && !selectionStart && state.trail.length) void this.goToPreviousPage();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
