import type { Env } from "@web/env";
import type { Services } from "@web/services";
import { browser } from "../browser/browser";
import { isMacOS } from "../browser/feature_detection";
import { registry } from "../registry";
import { getVisibleElements, isEditable } from "../utils/ui";

export interface HotkeyOptions {
  allowRepeat?: boolean;
  /** Also fire while the person types in an input. */
  bypassEditableProtection?: boolean;
  /** Fire whichever dialog has the keyboard. */
  global?: boolean;
  area?(): HTMLElement | null;
  isAvailable?(target: EventTarget | null): boolean;
}

export type HotkeyCallback = (context: { area?: HTMLElement | null; target: EventTarget | null }) => unknown;

interface Registration extends HotkeyOptions {
  hotkey: string;
  callback: HotkeyCallback;
  owner?: Node;
}

const MODIFIERS = ["alt", "control", "shift"];

/** A key press as hotkeys are written: `alt+shift+a`. On a Mac, Control is `alt` and Command is `control`. */
export function getActiveHotkey(event: KeyboardEvent): string {
  if (!event.key || event.isComposing) return "";
  const held = isMacOS() ? [event.ctrlKey, event.metaKey] : [event.altKey, event.ctrlKey];
  const parts = MODIFIERS.filter((_, index) => [...held, event.shiftKey][index]);
  let key = event.key === " " ? "space" : event.key.toLowerCase();
  // On a keyboard with another alphabet, a key counts as the Latin letter at the same place.
  if (/^[^a-z0-9]$/.test(key) && /^(Key|Digit)/.test(event.code)) key = event.code.at(-1)!.toLowerCase();
  return [...parts, ...(MODIFIERS.includes(key) ? [] : [key])].join("+");
}

export const hotkeyService = {
  dependencies: ["ui"],
  overlayModifier: "alt",
  start(env: Env, { ui }: Pick<Services, "ui">) {
    const registrations = new Set<Registration>();
    let hints: HTMLElement[] = [];
    const hotkeyElements = () => getVisibleElements(ui.activeElement, "[data-hotkey]:not(:disabled)");

    function hideHints() {
      for (const hint of hints) hint.remove();
      hints = [];
    }

    function showHints() {
      hideHints();
      hints = hotkeyElements().map((element) => {
        const hint = document.createElement("kbd");
        const { left, top } = element.getBoundingClientRect();
        hint.className = "o_web_hotkey_overlay";
        hint.textContent = element.dataset.hotkey!.toUpperCase();
        Object.assign(hint.style, { left: `${left}px`, top: `${top}px` });
        return document.body.appendChild(hint);
      });
    }

    function dispatch(hotkey: string, { target, repeat }: KeyboardEvent): boolean {
      const { overlayModifier } = hotkeyService;
      const isTyping =
        isEditable(target) &&
        !(target as HTMLElement).dataset.allowHotkeys &&
        hotkey !== "escape" &&
        !hotkey.startsWith(`${overlayModifier}+`);
      const candidates = [...registrations].filter(
        (entry) =>
          entry.hotkey === hotkey &&
          (entry.allowRepeat || !repeat) &&
          (entry.bypassEditableProtection || !isTyping) &&
          (entry.global || entry.owner === ui.activeElement) &&
          (entry.isAvailable?.(target) ?? true) &&
          (!entry.area || entry.area()?.contains(target as Node)),
      );
      const winner = candidates.findLast((entry) => entry.area) ?? candidates.at(-1);
      if (winner) {
        winner.callback({ area: winner.area?.(), target });
        return true;
      }
      if (!hotkey.startsWith(`${overlayModifier}+`) || repeat) return false;
      const element = hotkeyElements().find(
        (el) => `${overlayModifier}+${el.dataset.hotkey!.toLowerCase()}` === hotkey,
      );
      element?.focus();
      element?.click();
      return Boolean(element);
    }

    function onKeydown(event: KeyboardEvent) {
      const hotkey = getActiveHotkey(event);
      if (!hotkey || ui.isBlocked) return;
      if (hotkey === hotkeyService.overlayModifier) showHints();
      else if (dispatch(hotkey, event)) {
        event.preventDefault();
        event.stopImmediatePropagation();
        hideHints();
      }
    }

    const { signal } = env;
    browser.addEventListener("keydown", onKeydown, { signal });
    for (const type of ["keyup", "blur", "click"]) browser.addEventListener(type, hideHints, { signal });

    return {
      add(hotkey: string, callback: HotkeyCallback, options: HotkeyOptions = {}) {
        const parts = hotkey.toLowerCase().split("+");
        const keys = parts.filter((part) => !MODIFIERS.includes(part));
        if (keys.length !== 1) {
          throw new Error(`The hotkey "${hotkey}" must be one key, with any of ${MODIFIERS.join(", ")}.`);
        }
        const ordered = [...MODIFIERS.filter((part) => parts.includes(part)), ...keys].join("+");
        const entry: Registration = { ...options, hotkey: ordered, callback };
        // A dialog takes the keyboard only after its content has mounted.
        queueMicrotask(() => (entry.owner = ui.activeElement));
        registrations.add(entry);
        return () => void registrations.delete(entry);
      },
    };
  },
};

registry.category("services").add("hotkey", hotkeyService);
