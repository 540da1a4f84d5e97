// Finds and clicks controls, for the short cuts beside this file.
import { textOf } from "../support/element";
import { queryAll, type Target } from "../support/query";
import { waitUntil } from "../support/wait";
import { contains } from "./contains";

export const clicker = (selector: string) => (): Promise<void> => contains(selector).click();

/** The match whose whole text is the label, or else the first that contains it. */
export function named(selector: string, label: string, root?: Target): HTMLElement {
  const exact = queryAll(selector, { root }).find((item) => textOf(item) === label);
  return exact ?? queryAll(`${selector}:contains("${label}")`, { root })[0];
}

export async function clickNamed(selector: string, label: string, root?: Target): Promise<void> {
  const message = `No ${selector} says "${label}".`;
  const item = await waitUntil(() => named(selector, label, root), { message });
  await contains(item).click();
}
