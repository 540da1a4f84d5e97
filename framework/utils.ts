import { OwlError } from "./owl_error";

/** Merges the calls made in one microtask into one, with the arguments of the first. */
export function batched<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
): (...args: Args) => Promise<void> {
  let waiting: Promise<void> | undefined;
  return (...args) => {
    if (waiting) return Promise.resolve();
    waiting = Promise.resolve().then(() => {
      waiting = undefined;
      callback(...args);
    });
    return waiting;
  };
}

export class EventBus extends EventTarget {
  trigger(name: string, detail?: unknown): void {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }
}

/** Resolves, after calling `callback`, once the document is parsed. */
export async function whenReady(callback?: () => unknown): Promise<void> {
  const isLoading = document.readyState === "loading";
  // It awaits even when the document is ready, so that the callback is never called synchronously.
  await (isLoading ? new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve)) : null);
  await callback?.();
}

export async function loadFile(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new OwlError(`Cannot load ${url}: the server answered ${response.status}`);
  return response.text();
}

/** A short description of any value, for error messages. */
export function describeValue(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "a list";
  const name = value.constructor?.name ?? "Object";
  return name === "Object" ? "an object" : `an instance of ${name}`;
}
