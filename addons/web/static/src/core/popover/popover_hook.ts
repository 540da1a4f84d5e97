import { onWillUnmount } from "@odoo/owl";
import { useService } from "../utils/hooks";
import type { AnyComponent } from "../utils/props";
import type { PopoverOptions } from "./popover_service";

/** One popover at a time, which closes with the component. */
export function usePopover(component: AnyComponent, options: PopoverOptions = {}) {
  const service = useService("popover");
  let remove: (() => void) | undefined;
  const close = () => remove?.();
  const onClose = () => {
    remove = undefined;
    options.onClose?.();
  };
  onWillUnmount(close);
  return {
    close,
    open(target: HTMLElement, props: object = {}) {
      close();
      remove = service.add(target, component, props, { ...options, onClose });
    },
    get isOpen() {
      return Boolean(remove);
    },
  };
}
