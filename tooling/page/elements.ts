/** How long the page waits for a file before going on without it. A CDN may never answer. */
const PATIENCE_MS = 5000;

/** Whether the element's file arrived in time. */
export function whenLoaded(element: HTMLElement): Promise<boolean> {
  return new Promise((resolve) => {
    element.addEventListener("load", () => resolve(true));
    element.addEventListener("error", () => resolve(false));
    setTimeout(resolve, PATIENCE_MS, false);
  });
}

export function linkTo(href: string): HTMLLinkElement {
  return Object.assign(document.createElement("link"), { rel: "stylesheet", href });
}

/** With `async` off, scripts load side by side and run in the order that they were added. */
export function scriptAt(src: string): HTMLScriptElement {
  return Object.assign(document.createElement("script"), { src, async: false });
}

export function whenDocumentReady(): Promise<unknown> {
  if (document.readyState !== "loading") return Promise.resolve();
  return new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
}

export async function fetchJson<T>(url: string | URL, init?: RequestInit): Promise<T> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return (await response.json()) as T;
}
