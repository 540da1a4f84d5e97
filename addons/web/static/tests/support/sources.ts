import { getFixture } from "./element";
import { afterTest } from "./lifecycle";

/** Odoo's tests load no image and no frame, and read the address in `data-src`. Here it is in both attributes. */
export function showSourcesAsData(): void {
  const observer = new MutationObserver(() => {
    for (const element of getFixture().querySelectorAll<HTMLElement>("img[src], iframe[src]")) {
      element.dataset.src = element.getAttribute("src")!;
    }
  });
  observer.observe(getFixture(), { subtree: true, childList: true, attributeFilter: ["src"] });
  afterTest(() => observer.disconnect());
}
