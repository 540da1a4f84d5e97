import { useEffect } from "@odoo/owl";
import { useService } from "../utils/hooks";
import type { CommandOptions } from "./command_service";

/** Offers a command in the palette while the component is mounted. */
export function useCommand(name: string, action: () => unknown, options: CommandOptions = {}): void {
  const service = useService("command");
  useEffect(
    () => service.add(name, action, options),
    () => [],
  );
}
