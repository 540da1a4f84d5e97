import { Component, onWillStart, useEffect, useRef, useState, useSubEnv } from "@odoo/owl";
import { RPCError } from "@web/core/network/rpc";
import type { Values } from "@web/core/utils/props";
import { getTabableElements } from "@web/core/utils/ui";
import { parseXML } from "@web/core/utils/xml";
import type { Env } from "@web/env";
import { createByName } from "@web/model/relational_model/create_by_name";
import type { Group } from "@web/model/relational_model/group";
import type { Record } from "@web/model/relational_model/record";
import { RelationalModel } from "@web/model/relational_model/relational_model";
import { extractFieldsFromArchInfo, type ArchFields } from "@web/model/relational_model/utils";
import { FormArchParser } from "../form/form_arch_parser";
import { FormRenderer } from "../form/form_renderer";
import { withTypeAhead } from "../type_ahead";
import { FormViewDialog } from "../view_dialogs/form_view_dialog";
import { useQuickCreateQueue } from "./quick_create_queue";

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
  declare queue: ReturnType<typeof useQuickCreateQueue>;
  declare private model?: RelationalModel;

  setup(): void {
    const root = useRef<HTMLElement>("root");
    this.queue = useQuickCreateQueue(this.state, () => Boolean(this.state.record?._hasEdits));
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
    this.state.record = this.model?.root as Record | undefined;
  }

  /** A name may not be enough for the model, and then its whole form asks for the rest. */
  private async createNamed(name: string): Promise<number | false> {
    const { resModel } = this.props.group;
    try {
      return (await createByName(this.env, resModel, name, this.context))[0];
    } catch (error) {
      if (!(error instanceof RPCError)) throw error;
      return new Promise((resolve) => {
        const context = { ...this.context, default_name: name };
        const onRecordSaved = (saved: Record): void => resolve(saved.resId);
        const props = { resModel, context, typedName: name, onRecordSaved };
        this.env.services.dialog.add(FormViewDialog, props, { onClose: () => resolve(false) });
      });
    }
  }

  /** Whether the form was saved, and a new one is about to show. */
  private async saveForm(record: Record, opens: boolean): Promise<boolean> {
    // More may be typed while the save is on its way.
    do {
      if (!(await record.save())) return false;
    } while (record._hasEdits);
    void this.props.onCreated(record.resId as number, opens);
    await this.startRecord();
    return true;
  }

  async validate(opens = false): Promise<void> {
    const { record, isBusy } = this.state;
    if (!record) {
      return this.queue.submit(async (name) => {
        const resId = await this.createNamed(name);
        // Not awaited: opening the record leaves this view, which waits for the queue.
        if (resId) void this.props.onCreated(resId, opens);
        return resId;
      });
    }
    if (isBusy) return;
    this.state.isBusy = true;
    await withTypeAhead(this.env, () =>
      this.saveForm(record, opens).finally(() => (this.state.isBusy = false)),
    );
  }

  cancel(): void {
    const { record } = this.state;
    if (record) record.model.inputs.drop(record);
    this.state.name = "";
    this.props.onCancel();
  }

  onKeydown(event: KeyboardEvent): void {
    const isEnter = event.key === "Enter" && event.target instanceof HTMLInputElement;
    if (event.defaultPrevented || (!isEnter && event.key !== "Escape")) return;
    event.stopPropagation();
    if (isEnter) void this.validate();
    else this.cancel();
  }
}
