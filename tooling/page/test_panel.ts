import QUnit from "qunit";
import type { Page } from "./page";
import { PLACE_ROUTE } from "./test_events";

/** QUnit's panel shows stacks, whose lines are those of the bundle. The server knows the lines as written. */
export function showPlacesInPanel(page: Page): void {
  // Tests replace `fetch`.
  const ask = fetch.bind(globalThis);

  async function replaceStack(element: Element, stacks: string): Promise<void> {
    const response = await ask(new URL(PLACE_ROUTE, page.indexUrl), { method: "POST", body: stacks });
    const place = await response.text();
    if (response.ok && place) element.textContent = place;
  }

  QUnit.testDone(({ failed, ...details }) => {
    const { testId } = details as typeof details & { testId: string };
    const item = document.getElementById(`qunit-test-output-${testId}`);
    const declaration = item?.querySelector(".qunit-source");
    const declaredAt = declaration?.textContent ?? "";
    declaration?.remove();
    if (!failed) return;
    for (const stack of item?.querySelectorAll(".test-source pre") ?? [])
      replaceStack(stack, `${stack.textContent}\n${declaredAt}`).catch(() => {});
  });
}
