import type { Env } from "@web/env";
import type { Services } from "@web/services";
import type { HotkeyOptions } from "../hotkeys/hotkey_service";
import { registry } from "../registry";
import type { AnyComponent } from "../utils/props";
import { CommandPalette } from "./command_palette";

export interface Command {
  name: string;
  /** Giving a config opens a further palette. */
  action(): unknown;
  category?: string;
  hotkey?: string;
  href?: string;
  Component?: AnyComponent;
  props?: object;
}

export interface CommandProvider {
  /** The character that selects it, such as `/` for menus. */
  namespace?: string;
  provide(
    env: Env,
    options: { searchValue: string; activeElement: ParentNode },
  ): Command[] | Promise<Command[]>;
}

export interface PaletteConfig {
  searchValue?: string;
  placeholder?: string;
  providers?: CommandProvider[];
}

export interface CommandOptions extends HotkeyOptions {
  category?: string;
  hotkey?: string;
  hotkeyOptions?: HotkeyOptions;
}

export interface CommandService {
  add(name: string, action: () => unknown, options?: CommandOptions): () => void;
  getCommands(activeElement: ParentNode): Command[];
  openMainPalette(config?: PaletteConfig, onClose?: () => void): void;
  openPalette(config: PaletteConfig, onClose?: () => void): void;
}

export const commandService = {
  dependencies: ["dialog", "hotkey", "ui"],
  start(_env: Env, { dialog, hotkey, ui }: Pick<Services, "dialog" | "hotkey" | "ui">): CommandService {
    const commands = new Set<Command & CommandOptions & { owner?: ParentNode }>();
    let closePalette: (() => unknown) | undefined;

    function openPalette(config: PaletteConfig, onClose?: () => void) {
      closePalette?.();
      closePalette = dialog.add(CommandPalette, { config, activeElement: ui.activeElement }, { onClose });
    }

    function openMainPalette(config: PaletteConfig = {}, onClose?: () => void) {
      openPalette(
        { providers: registry.category<CommandProvider>("command_provider").getAll(), ...config },
        onClose,
      );
    }

    hotkey.add("control+k", () => openMainPalette(), { global: true, bypassEditableProtection: true });

    return {
      openPalette,
      openMainPalette,
      add(name, action, options = {}) {
        const command = { ...options, name, action, owner: undefined as ParentNode | undefined };
        const run = async () => {
          const next = (await action()) as PaletteConfig | undefined;
          if (next?.providers) openPalette(next);
        };
        const { global, isAvailable, hotkeyOptions } = options;
        const removeHotkey =
          options.hotkey && hotkey.add(options.hotkey, run, { global, isAvailable, ...hotkeyOptions });
        queueMicrotask(() => (command.owner = ui.activeElement));
        commands.add(command);
        return () => {
          if (removeHotkey) removeHotkey();
          commands.delete(command);
        };
      },
      getCommands: (activeElement) =>
        [...commands].filter(
          (command) =>
            (command.global || command.owner === activeElement) && (command.isAvailable?.(null) ?? true),
        ),
    };
  },
};

registry.category("services").add("command", commandService);
