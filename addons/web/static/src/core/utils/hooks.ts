import { onWillDestroy, status, useComponent, useEffect, useEnv, useRef, useState, toRaw } from "@odoo/owl";
import type { Env } from "@web/env";
import type { Services } from "@web/services";
import { hasTouch } from "../browser/feature_detection";
import { serviceRegistry, unknownServiceMessage } from "../service_container";

export interface Ref<T = HTMLElement> {
  readonly el: T | null;
}

type Method = (...args: unknown[]) => unknown;

export const useWebEnv = () => useEnv() as unknown as Env;

/** Wraps a method so that its answer, or its failure, reaches only a living component. */
function guard(method: Method, isAlive: () => boolean): Method {
  return function (this: unknown, ...args) {
    const call = method.apply(this, args);
    const guarded = new Promise((resolve, reject) => {
      Promise.resolve(call).then(
        (value) => isAlive() && resolve(value),
        (error) => isAlive() && reject(error),
      );
    });
    return Object.assign(guarded, { abort: (call as { abort?: unknown } | undefined)?.abort });
  };
}

/**
 * Gives a started service. The methods that it lists under `async` never settle once the component is destroyed, so
 * the code after an `await` does not run on a dead component. A reactive service renders the component when it changes.
 */
export function useService<Name extends keyof Services>(name: Name): Services[Name];
export function useService<Service = unknown>(name: string): Service;
export function useService(name: string): unknown {
  const component = useComponent();
  const services = (useWebEnv().services ?? {}) as unknown as Record<string, Record<string, Method>>;
  if (!(name in services)) throw new Error(unknownServiceMessage(name, Object.keys(services)));
  const service = services[name];
  const guarded = serviceRegistry.get(name, null)?.async;
  if (!guarded) return service && toRaw(service) !== service ? useState(service) : service;

  const isAlive = () => status(component) !== "destroyed";
  if (guarded === true) return guard(service as unknown as Method, isAlive);
  const view = Object.create(service);
  for (const method of guarded) {
    view[method] = guard(function (this: unknown, ...args) {
      return service[method].apply(this ?? service, args);
    }, isAlive);
  }
  return view;
}

export function useBus<Detail = unknown>(
  bus: EventTarget,
  eventName: string,
  callback: (event: CustomEvent<Detail>) => unknown,
): void {
  const component = useComponent();
  useEffect(
    () => {
      const listener = (event: Event) => void callback.call(component, event as CustomEvent<Detail>);
      bus.addEventListener(eventName, listener);
      return () => bus.removeEventListener(eventName, listener);
    },
    () => [],
  );
}

export function useAutofocus({ refName = "autofocus", selectAll = false, mobile = false } = {}): Ref {
  const ref = useRef<HTMLElement>(refName);
  const ui = useWebEnv().services?.ui;
  useEffect(
    () => {
      const { el } = ref;
      if (!el || (hasTouch() && !mobile)) return;
      if (ui && !ui.activeElement.contains(el) && !el.closest(".modal, .o_popover")) return;
      el.focus();
      if ((el instanceof HTMLInputElement || el instanceof HTMLTextAreaElement) && el.selectionEnd !== null) {
        el.setSelectionRange(selectAll ? 0 : el.value.length, el.value.length);
      }
    },
    () => [ref.el],
  );
  return ref;
}

export type ChildRef = Ref & ((ref: Ref) => void);

/** A ref to an element of a child, which fills it in with `useForwardRefToParent`. */
export function useChildRef(): ChildRef {
  let inner: Ref | undefined;
  const receive = (ref: Ref) => {
    inner = ref;
  };
  return Object.defineProperty(receive, "el", { get: () => inner?.el ?? null }) as ChildRef;
}

export function useForwardRefToParent<T extends HTMLElement = HTMLElement>(name: string): Ref<T> {
  const ref = useRef<T>(name);
  (useComponent().props as Record<string, ChildRef | undefined>)[name]?.(ref);
  return ref;
}

/** Like `dialog.add`, but the dialogs close with the component. */
export function useOwnedDialogs(): Services["dialog"]["add"] {
  const dialog = useService("dialog");
  const closers: (() => void)[] = [];
  onWillDestroy(() => closers.forEach((close) => close()));
  return (...args) => {
    closers.push(dialog.add(...args));
    return closers.at(-1)!;
  };
}

export function useRefListener(ref: Ref, ...listener: Parameters<HTMLElement["addEventListener"]>): void {
  useEffect(
    () => {
      const { el } = ref;
      el?.addEventListener(...listener);
      return () => el?.removeEventListener(...listener);
    },
    () => [ref.el],
  );
}

/** Turns spelling checks on as an input gains the focus and off as it loses it, so that no red lines stay behind. */
export function useSpellCheck({ refName = "spellcheck" } = {}): void {
  const ref = useRef<HTMLElement>(refName);
  for (const type of ["focusin", "focusout"]) {
    useRefListener(ref, type, (event) => ((event.target as HTMLElement).spellcheck = type === "focusin"));
  }
}
