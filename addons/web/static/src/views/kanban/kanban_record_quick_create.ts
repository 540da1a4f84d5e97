import { Component, onWillStart, useEffect, useRef, useState, useSubEnv } from "@odoo/owl";
import { RPCError } from "@web/core/network/rpc";
import type { Values } from "@web/core/utils/props";
import { getTabableElements } from "@web/core/utils/ui";
import { parseXML } from "@web/core/utils/xml";
import type { Env } from "@web/env";
import type { Group } from "@web/model/relational_model/group";
import type { Record } from "@web/model/relational_model/record";
import { RelationalModel } from "@web/model/relational_model/relational_model";
import { extractFieldsFromArchInfo, type ArchFields } from "@web/model/relational_model/utils";
import { FormArchParser } from "../form/form_arch_parser";
import { FormRenderer } from "../form/form_renderer";
import { FormViewDialog } from "../view_dialogs/form_view_dialog";

interface Props {
  group: Group;
  /** The XML id of a small form to fill in, in place of a name. */
  viewRef?: string;
  onCreated(resId: number, opens: boolean): Promise<unknown>;
  onCancel(): void;
}

/** A card to type a new record in. It stays open for the next one. */
export class KanbanRecordQuickCreate extends Component<Props, Env> {
  static template = "web.KanbanRecordQuickCreate";
  static components = { FormRenderer };
  static props = {
    group: Object,
    viewRef: { type: String, optional: true },
    onCreated: Function,
    onCancel: Function,
  };

  readonly state = useState<{ name: string; isBusy: boolean; record?: Record }>({ name: "", isBusy: false });
  declare archInfo?: object;
  declare private model?: RelationalModel;

  setup(): void {
    const root = useRef<HTMLElement>("root");
    useSubEnv({ inDialog: false });
    onWillStart(() => this.props.viewRef && this.loadForm(this.props.viewRef));
    useEffect(
      () => getTabableElements(root.el!)[0]?.focus(),
      (): unknown[] => [this.state.record],
    );
  }

  private get context(): Values {
    return this.props.group.list.context;
  }

  private async loadForm(viewRef: string): Promise<void> {
    const { resModel } = this.props.group;
    const { services } = this.env;
    const { views, fields, relatedModels } = await services.view.loadViews(
      { resModel, views: [[false, "form"]], context: { ...this.context, form_view_ref: viewRef } },
      {},
    );
    this.archInfo = new FormArchParser().parse(parseXML(views.form.arch), relatedModels, resModel);
    const config = {
      resModel,
      context: this.context,
      isMonoRecord: true,
      ...extractFieldsFromArchInfo(this.archInfo as ArchFields, fields),
    };
    this.model = new RelationalModel(this.env, { config }, services);
    await this.startRecord();
  }

  private async startRecord(): Promise<void> {
    await this.model?.load({ resId: false });
    Object.assign(this.state, { name: "", record: this.model?.root });
  }

  /** A name may not be enough for the model, and then its whole form asks for the rest. */
  private async create(): Promise<number | false> {
    const { record, name } = this.state;
    const { resModel } = this.props.group;
    const { orm, dialog } = this.env.services;
    if (record) return (await record.save()) && record.resId;
    try {
      return (
        Boolean(name.trim()) &&
        (await orm.call<[number]>(resModel, "name_create", [name.trim()], { context: this.context }))[0]
      );
    } catch (error) {
      if (!(error instanceof RPCError)) throw error;
      return new Promise((resolve) => {
        const onRecordSaved = (saved: Record): void => resolve(saved.resId);
        dialog.add(
          FormViewDialog,
          { resModel, context: { ...this.context, default_name: name }, onRecordSaved },
          { onClose: () => resolve(false) },
        );
      });
    }
  }

  async validate(opens = false): Promise<void> {
    if (this.state.isBusy) return;
    this.state.isBusy = true;
    try {
      const resId = await this.create();
      if (resId) await Promise.all([this.startRecord(), this.props.onCreated(resId, opens)]);
    } finally {
      this.state.isBusy = false;
    }
  }

  onKeydown(event: KeyboardEvent): void {
    const isEnter = event.key === "Enter" && event.target instanceof HTMLInputElement;
    if (event.defaultPrevented || (!isEnter && event.key !== "Escape")) return;
    event.stopPropagation();
    if (isEnter) void this.validate();
    else this.props.onCancel();
  }
}
