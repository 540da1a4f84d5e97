import { Component } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { AccordionItem } from "@web/core/dropdown/accordion_item";
import { CheckboxItem } from "@web/core/dropdown/checkbox_item";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useBus } from "@web/core/utils/hooks";
import type { Env } from "@web/env";
import { CustomGroupByItem } from "@web/search/custom_group_by_item/custom_group_by_item";
import "../custom_favorite_item/custom_favorite_item";
import type { SearchItem } from "../search_types";
import { groupableFields } from "../utils/group_by";

export class SearchBarMenu extends Component<object, Env> {
  static template = "web.SearchBarMenu";
  static components = { AccordionItem, CheckboxItem, CustomGroupByItem, Dropdown, DropdownItem };
  static props = { slots: { type: Object, optional: true } };

  declare fields: ReturnType<typeof groupableFields>;

  setup(): void {
    this.fields = groupableFields(this.env.searchModel.searchViewFields);
    useBus(this.env.searchModel, "update", () => this.render());
  }

  itemsOf(...types: SearchItem["type"][]) {
    return this.env.searchModel.getSearchItems(({ type, invisible }) => types.includes(type) && !invisible);
  }

  /** The entries of the `favoriteMenu` registry, which are shown below the favourites. */
  get otherItems() {
    type Entry = { Component: unknown; isDisplayed?(env: Env): unknown };
    return (registry.category("favoriteMenu").getAll() as Entry[]).filter(
      (entry) => entry.isDisplayed?.(this.env) ?? true,
    );
  }

  onOptionSelected({ id, type }: SearchItem, optionId: string): void {
    if (type === "dateFilter") this.env.searchModel.toggleDateFilter(id, optionId);
    else this.env.searchModel.toggleDateGroupBy(id, optionId);
  }

  onAddCustomGroup(fieldName: string): void {
    this.env.searchModel.createNewGroupBy(fieldName);
  }

  async onAddCustomFilterClick(): Promise<void> {
    const { searchModel, services } = this.env;
    const { DomainSelectorDialog } = await import("@web/core/domain_selector_dialog/domain_selector_dialog");
    services.dialog.add(DomainSelectorDialog, {
      title: _t("Add Custom Filter"),
      confirmButtonText: _t("Add"),
      resModel: searchModel.resModel,
      context: searchModel.domainEvalContext,
      defaultConnector: "|",
      domain: searchModel.searchViewFields.name ? `[("name", "ilike", "")]` : `[("id", "=", 1)]`,
      onConfirm: (domain: string) => searchModel.splitAndAddDomain(domain),
    });
  }

  deleteFavorite({ id, description }: SearchItem): void {
    this.env.services.dialog.add(ConfirmationDialog, {
      body: _t("Delete the favorite “%s”?", description),
      confirmLabel: _t("Delete"),
      confirm: () => this.env.searchModel.deleteFavorite(id),
      cancel: () => {},
    });
  }
}
