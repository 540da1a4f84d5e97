import { _t } from "../l10n/translation";
import { registry } from "../registry";
import { getVisibleElements } from "../utils/ui";
import type { CommandProvider } from "./command_service";

registry.category("command_setup").add("default", { placeholder: _t("Search for a command…") });

registry
  .category<CommandProvider>("command_provider")
  .add("command", { provide: (env, { activeElement }) => env.services.command.getCommands(activeElement) })
  .add("data-hotkeys", {
    provide: (_env, { activeElement }) =>
      getVisibleElements(activeElement, "[data-hotkey]:not(:disabled)").map((element) => ({
        name: element.title || element.dataset.tooltip || element.ariaLabel || element.innerText.trim(),
        hotkey: `alt+${element.dataset.hotkey}`,
        action: () => element.click(),
      })),
  });
