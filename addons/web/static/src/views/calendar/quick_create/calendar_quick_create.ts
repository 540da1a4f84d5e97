import { Component, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { ConnectionLostError, RPCError } from "@web/core/network/rpc";
import { useAutofocus, type Ref } from "@web/core/utils/hooks";
import { pick } from "@web/core/utils/objects";
import { optional, required, type PropsOf } from "@web/core/utils/props";
import type { Env } from "@web/env";
import { askToSaveAgain } from "@web/model/relational_model/save_attempt";
import { rendererProps, type PartialRecord } from "../calendar_types";

const props = {
  ...pick(rendererProps, "model", "editRecord"),
  record: required<PartialRecord>(Object),
  title: optional<string>(),
  close: required<() => void>(Function),
};

/** Asks for a name alone. A record that needs more goes on to its form. */
export class CalendarQuickCreate extends Component<PropsOf<typeof props>, Env> {
  static template = "web.CalendarQuickCreate";
  static components = { Dialog };
  static props = props;

  declare titleRef: Ref<HTMLInputElement>;
  declare state: { isInvalid: boolean; isBusy: boolean };
  /** The last try got no answer, and may have made the record. */
  private isInDoubt = false;

  setup() {
    this.titleRef = useAutofocus({ refName: "title", mobile: true }) as Ref<HTMLInputElement>;
    this.state = useState({ isInvalid: false, isBusy: false });
    // Escape cannot take back a record that is being made, and a refusal needs the name.
    if (this.env.dialogData) this.env.dialogData.dismiss = () => !this.state.isBusy;
  }

  get dialogTitle(): string {
    return this.props.title ?? _t("New Event");
  }

  get record(): PartialRecord {
    return { ...this.props.record, title: this.titleRef.el?.value.trim() };
  }

  editRecord() {
    this.props.editRecord(this.record);
    this.props.close();
  }

  async createRecord() {
    const { state, record } = this;
    state.isInvalid = !record.title;
    if (state.isInvalid || state.isBusy) return;
    state.isBusy = true;
    try {
      if (this.isInDoubt && !(await askToSaveAgain(this.env.services.dialog))) return;
      await this.props.model.createRecord(record);
      this.props.close();
    } catch (error) {
      this.isInDoubt ||= error instanceof ConnectionLostError;
      if (!(error instanceof RPCError)) throw error;
      this.editRecord();
    } finally {
      state.isBusy = false;
    }
  }
}
