import { onWillRender, useEffect } from "@odoo/owl";
import { useWebEnv } from "@web/core/utils/hooks";

/** The search, what the view shows of it (order, page, measures), and the records of a form's pager. */
export type ScreenPart = "search" | "view" | "records";

/**
 * What history holds for the view of an action. Values are JSON, and undefined while a part is as it
 * starts. What is read may come from a URL, so the reader checks its shape.
 */
export interface ScreenMemory {
  read(part: ScreenPart): unknown;
  write(part: ScreenPart, value: unknown): void;
}

/** Undefined in a view that is not an action's own screen, such as one in a dialog. */
export function useScreenMemory(): ScreenMemory | undefined {
  return useWebEnv().screenMemory as ScreenMemory | undefined;
}

/** Keeps a part of the screen in history, as it stands after each rendering. */
export function useKeptInHistory(
  memory: ScreenMemory | undefined,
  part: ScreenPart,
  getValue: () => unknown,
): void {
  if (!memory) return;
  let value: unknown;
  // Read while rendering, so that a change to anything reactive in it renders again.
  onWillRender(() => {
    value = getValue();
  });
  useEffect(() => memory.write(part, value));
}
