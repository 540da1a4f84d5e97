import type { Calendar, CalendarOptions } from "fullcalendar";
import { onMounted, onWillStart, onWillUnmount, useComponent, useExternalListener, useRef } from "@odoo/owl";
import { loadJS } from "@web/core/assets";
import { usePopover } from "@web/core/popover/popover_hook";
import { useWebEnv } from "@web/core/utils/hooks";
import type { AnyComponent } from "@web/core/utils/props";

declare const FullCalendar: { Calendar: typeof Calendar };

/** Kept, since an addon may later load another copy, which would lack the plugin for named time zones. */
let library: typeof FullCalendar | undefined;

async function loadLibrary(): Promise<void> {
  for (const part of ["core", "luxon3"]) await loadJS(`/web/static/lib/fullcalendar/${part}/index.global.js`);
  library ??= FullCalendar;
}

/** Draws a calendar in a ref's element. The functions among its options are called on the component. */
export function useFullCalendar(refName: string, options: CalendarOptions) {
  const component = useComponent();
  const ref = useRef<HTMLElement>(refName);
  let api: Calendar;
  const sizes = new ResizeObserver(() => requestAnimationFrame(() => ref.el && api.updateSize()));
  onWillStart(loadLibrary);
  onMounted(() => {
    const bound = Object.entries(options).map(([name, value]) => [
      name,
      typeof value === "function" ? value.bind(component) : value,
    ]);
    api = new library!.Calendar(ref.el!, Object.fromEntries(bound));
    api.render();
    sizes.observe(ref.el!);
  });
  onWillUnmount(() => {
    sizes.disconnect();
    api?.destroy();
  });
  return {
    get api() {
      return api;
    },
    get el() {
      return ref.el;
    },
  };
}

/** `wasOpenAtPress` tells a click that only dismissed the popover from one that asks for something. */
export function useCalendarPopover(component: AnyComponent) {
  const env = useWebEnv();
  const popover = usePopover(component, { env, position: env.isSmall ? "bottom" : "right" });
  const { open, close } = popover;
  const handle = { open, close, wasOpenAtPress: false };
  useExternalListener(window, "pointerdown", () => (handle.wasOpenAtPress = popover.isOpen), true);
  return handle;
}
