import { Component, useState } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { AccordionItem } from "@web/core/dropdown/accordion_item";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import type { Env } from "@web/env";
import type { Services } from "@web/services";

/** Saves the current search under a name. */
export class CustomFavoriteItem extends Component<object, Env> {
  static template = "web.CustomFavoriteItem";
  static components = { AccordionItem, CheckBox };
  static props = {};

  declare state: { description: string; isDefault: boolean; isShared: boolean; isSaving: boolean };
  declare notificationService: Services["notification"];

  setup(): void {
    this.notificationService = useService("notification");
    this.state = useState(this.blank);
  }

  private get blank() {
    return {
      description: this.env.config?.getDisplayName?.() ?? "",
      isDefault: false,
      isShared: false,
      isSaving: false,
    };
  }

  /** Resolves to whether the favourite was saved. */
  async saveFavorite(): Promise<boolean> {
    const { state } = this;
    const { searchModel } = this.env;
    const description = state.description.trim();
    const isTaken =
      searchModel.getSearchItems((item) => item.type === "favorite" && item.description === description)
        .length > 0;
    if (!description || isTaken) {
      this.notificationService.add(
        isTaken ? _t("A favorite has that name already.") : _t("Give the favorite a name."),
        { type: "danger" },
      );
      return false;
    }
    if (state.isSaving) return false;
    state.isSaving = true;
    await searchModel.createNewFavorite({ ...state, description }).finally(() => (state.isSaving = false));
    Object.assign(state, this.blank);
    return true;
  }
}

registry
  .category("favoriteMenu")
  .add("custom-favorite-item", { Component: CustomFavoriteItem, groupNumber: 3 }, { sequence: 0 });
