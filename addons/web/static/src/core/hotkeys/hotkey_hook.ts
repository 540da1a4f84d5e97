import { useEffect } from "@odoo/owl";
import { useService } from "../utils/hooks";
import type { HotkeyCallback, HotkeyOptions } from "./hotkey_service";

export function useHotkey(hotkey: string, callback: HotkeyCallback, options: HotkeyOptions = {}): void {
  const service = useService("hotkey");
  useEffect(
    () => service.add(hotkey, callback, options),
    () => [],
  );
}
