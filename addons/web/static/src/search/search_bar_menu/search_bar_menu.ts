import { Component, useState } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useBus } from "@web/core/utils/hooks";
import type { Env } from "@web/env";
import type { SearchItem } from "../search_types";
import { groupableFields } from "../utils/group_by";

const newFavorite = () => ({
  isOpen: false,
  isSaving: false,
  description: "",
  isDefault: false,
  isShared: false,
});

export class SearchBarMenu extends Component<object, Env> {
  static template = "web.SearchBarMenu";
  static components = { Dropdown, DropdownItem };
  static props = { slots: { type: Object, optional: true } };

  /** Which items show their options. */
  declare opened: Record<number, boolean>;
  declare favorite: ReturnType<typeof newFavorite>;

  setup(): void {
    this.opened = useState({});
    this.favorite = useState(newFavorite());
    useBus(this.env.searchModel, "update", () => this.render());
  }

  itemsOf(...types: SearchItem["type"][]) {
    return this.env.searchModel.getSearchItems(({ type, invisible }) => types.includes(type) && !invisible);
  }

  get fields() {
    return groupableFields(this.env.searchModel.searchViewFields);
  }

  /** What addons add below the favourites. */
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

  onAddCustomGroup(select: HTMLSelectElement): void {
    this.env.searchModel.createNewGroupBy(select.value);
    select.value = "";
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

  toggleFavoriteForm(): void {
    const description = this.favorite.description || (this.env.config?.getDisplayName?.() ?? "");
    Object.assign(this.favorite, { isOpen: !this.favorite.isOpen, description });
  }

  async saveFavorite(): Promise<void> {
    const { favorite, env } = this;
    const description = favorite.description.trim();
    const isTaken = this.itemsOf("favorite").some((item) => item.description === description);
    if (!description || isTaken) {
      env.services.notification.add(
        isTaken ? _t("A favorite has that name already.") : _t("Give the favorite a name."),
        { type: "danger" },
      );
    } else if (!favorite.isSaving) {
      favorite.isSaving = true;
      await env.searchModel
        .createNewFavorite({ ...favorite, description })
        .finally(() => (favorite.isSaving = false));
      Object.assign(favorite, newFavorite());
    }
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
