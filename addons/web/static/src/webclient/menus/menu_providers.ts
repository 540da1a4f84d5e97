import type { CommandProvider } from "@web/core/commands/command_service";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { fuzzyLookup } from "@web/core/utils/search";
import { computeAppsAndMenuItems } from "./menu_helpers";

registry.category("command_setup").add("/", { name: _t("menus"), emptyMessage: _t("No menu found") });

registry.category<CommandProvider>("command_provider").add("menu", {
  namespace: "/",
  provide({ services: { menu } }, { searchValue }) {
    const { apps, menuItems } = computeAppsAndMenuItems(menu.getMenuAsTree("root"));
    const found = searchValue
      ? fuzzyLookup(searchValue, [...apps, ...menuItems], ({ label, parents }) => [
          label,
          `${parents} ${label}`,
        ])
      : apps;
    return found.map(({ id, label, parents, href }) => ({
      name: parents ? `${parents} / ${label}` : label,
      href,
      action: () => menu.selectMenu(id),
    }));
  },
});
