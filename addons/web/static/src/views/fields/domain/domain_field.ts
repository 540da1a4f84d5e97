import { useEffect, useState } from "@odoo/owl";
import { Domain } from "@web/core/domain";
import { _t } from "@web/core/l10n/translation";
import { KeepLast } from "@web/core/utils/concurrency";
import { useOwnedDialogs, useService } from "@web/core/utils/hooks";
import { lazily } from "@web/core/utils/lazily";
import { optional, type Values } from "@web/core/utils/props";
import type { Services } from "@web/services";
import { SelectCreateDialog } from "../../view_dialogs/select_create_dialog";
import { fieldRegistry } from "../field";
import { BaseField, baseFieldProps } from "../field_base";
import type { FieldDescriptor } from "../field_types";

const DomainSelector = lazily(
  async () => (await import("@web/core/domain_selector/domain_selector")).DomainSelector,
);

const props = {
  ...baseFieldProps,
  /** A model, or the field of the record that names one. */
  resModel: optional<string>(),
  context: optional<Values>(Object),
  editInDialog: optional(Boolean),
};

/** A domain as rules, with the number of records that it matches. */
export class DomainField extends BaseField<string | false, typeof props> {
  static template = "web.DomainField";
  static components = { DomainSelector };
  static props = props;
  declare state: { isValid: boolean; recordCount: number | null };
  declare orm: Services["orm"];
  declare addDialog: Services["dialog"]["add"];
  private counts = new KeepLast();

  setup() {
    this.orm = useService("orm");
    this.addDialog = useOwnedDialogs();
    this.state = useState({ isValid: true, recordCount: null });
    useEffect(
      () => void this.checkProps(),
      () => [this.getResModel(), this.getDomain()],
    );
  }

  getContext(): Values | undefined {
    return this.props.context;
  }

  getDomain(): string {
    // The next edit builds on the last one, even if that still waits behind a save or an onchange.
    const { record, name } = this.props;
    const held = this.fieldValue;
    return (record._input.queuedChanges[name] as string | undefined) || held || "[]";
  }

  getEvaluatedDomain(): unknown[] {
    return new Domain(this.getDomain()).toList(this.props.record.evalContext);
  }

  getResModel(): string {
    const { record, resModel = "" } = this.props;
    return resModel in record.fields ? (record.data[resModel] as string) || "" : resModel;
  }

  async checkProps() {
    if (!this.getResModel()) return;
    const count = async () =>
      this.orm.silent.searchCount(this.getResModel(), this.getEvaluatedDomain(), {
        context: this.getContext(),
      });
    const recordCount = await this.counts.add(count().catch(() => null));
    Object.assign(this.state, { recordCount, isValid: recordCount !== null });
  }

  /** The editor's inputs keep their text until they lose the focus, and Save must show before that. */
  announceText(isTyping: boolean) {
    this.props.record.model.bus.trigger("FIELD_IS_DIRTY", isTyping);
  }

  update(domain: string) {
    const writing = this.writeValue(domain);
    this.render();
    return writing;
  }

  onButtonClick() {
    this.addDialog(SelectCreateDialog, {
      title: _t("Selected records"),
      noCreate: true,
      multiSelect: false,
      resModel: this.getResModel(),
      domain: this.getEvaluatedDomain(),
      context: this.getContext(),
    });
  }

  async onEditDialogBtnClick() {
    const { DomainSelectorDialog } = await import("@web/core/domain_selector_dialog/domain_selector_dialog");
    this.addDialog(DomainSelectorDialog, {
      resModel: this.getResModel(),
      domain: this.getDomain(),
      onConfirm: (domain: string) => this.update(domain),
    });
  }
}

export const domainField = {
  component: DomainField,
  displayName: _t("Domain"),
  supportedTypes: ["char", "text"],
  isEmpty: () => false,
  findProblem(record, { name }) {
    if (!(name in record._original)) return undefined;
    try {
      new Domain((record.data[name] as string) || "[]");
      return undefined;
    } catch {
      return _t("is not a domain");
    }
  },
  extractProps: ({ options }, { context }) => ({
    context,
    resModel: options.model,
    editInDialog: Boolean(options.in_dialog),
  }),
} satisfies FieldDescriptor;

fieldRegistry.add("domain", domainField);
