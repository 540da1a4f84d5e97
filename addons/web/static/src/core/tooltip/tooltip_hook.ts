import { useEffect, useRef } from "@odoo/owl";
import { useService } from "../utils/hooks";
import type { TooltipParams } from "./tooltip_service";

export function useTooltip(refName: string, params: TooltipParams): void {
  const tooltip = useService("tooltip");
  const ref = useRef<HTMLElement>(refName);
  useEffect(
    () => (ref.el ? tooltip.add(ref.el, params) : undefined),
    () => [ref.el],
  );
}
