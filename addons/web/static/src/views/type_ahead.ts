/**
 * Type-ahead. After Enter in a row, the next one may be seconds away: the row is saved, and defaults are fetched.
 * What a quick typist enters meanwhile is meant for that next row, and must neither join the old text nor be lost.
 * So a small input of our own takes the focus and notes the text, keys and clicks. They are played, in order, once
 * the new row has taken the focus. If it never comes, the text is shown in a notification.
 */
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import { rpcBus, type RpcEvent } from "@web/core/network/rpc";
import { getTabableElements, isEditable } from "@web/core/utils/ui";
import type { Env } from "@web/env";
import { reportUnentered } from "@web/model/relational_model/record_input";

type Step = { text: string } | { key: string; shiftKey: boolean } | { click: HTMLElement };

const HELD_KEYS = ["Enter", "Tab", "Escape"];
/** Inputs that have not shown this long after the last answer are not coming. */
const ARRIVAL_TIMEOUT = 1000;

/** Enters text as if it were typed. It returns false when the target takes no text. */
function playText(target: HTMLElement, text: string): boolean {
  if (target instanceof HTMLSelectElement) {
    const option = [...target.options].find(({ label }) =>
      label.toLowerCase().startsWith(text.toLowerCase()),
    );
    if (option) target.value = option.value;
    return Boolean(option) && target.dispatchEvent(new Event("change", { bubbles: true }));
  }
  if (target.isContentEditable) return document.execCommand("insertText", false, text);
  const input = target as HTMLInputElement;
  if (!isEditable(input) || input.selectionStart === null) return false;
  input.setRangeText(text, input.selectionStart, input.selectionEnd!, "end");
  return input.dispatchEvent(new InputEvent("input", { bubbles: true, data: text, inputType: "insertText" }));
}

/** A browser does not act on a key that a script sends, so that is done here too. */
function playKey(target: HTMLElement, key: string, shiftKey: boolean): void {
  const event = new KeyboardEvent("keydown", { key, shiftKey, bubbles: true, cancelable: true });
  if (!target.dispatchEvent(event)) return;
  if (key === "Enter" && target instanceof HTMLTextAreaElement) playText(target, "\n");
  if (key !== "Tab") return;
  const stops = getTabableElements(document.body).filter((stop) => !stop.matches(".o_type_ahead"));
  const next = stops[stops.indexOf(target) + (shiftKey ? -1 : 1)];
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

/** A list's Save and Discard buttons are made anew for each row, so a click on an old one goes to its twin. */
function findAgain(element: HTMLElement): HTMLElement | undefined {
  if (element.isConnected) return element;
  const twins = [...document.querySelectorAll("button")].filter((button) => button.isEqualNode(element));
  return twins.length === 1 ? twins[0] : undefined;
}

class TypeAhead {
  private steps: Step[] = [];
  private box = document.createElement("input");
  private listening = new AbortController();
  private waitCount = 0;
  /** What had the focus before. */
  private origin: HTMLElement | null = null;

  constructor(
    private env: Env,
    private onEnd: () => void,
  ) {
    const { box } = this;
    const { signal } = this.listening;
    box.className = "o_type_ahead form-control";
    box.ariaLabel = _t("Text for the next entry");
    box.addEventListener("input", () => box.classList.add("o_type_ahead_used"));
    box.addEventListener("keydown", (event) => this.onKeydown(event));
    browser.addEventListener("mousedown", (event) => this.onMousedown(event), { capture: true, signal });
    browser.addEventListener("click", (event) => this.onClick(event), { capture: true, signal });
    browser.addEventListener("beforeunload", (event) => this.onBeforeUnload(event), { signal });
    env.signal.addEventListener("abort", () => this.end(), { signal });
  }

  private get hasText(): boolean {
    return Boolean(this.box.value) || this.steps.some((step) => "text" in step);
  }

  async hold<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    this.waitCount++;
    this.takeFocus();
    let result: Result | undefined;
    try {
      result = await work();
      return result;
    } finally {
      void this.release(Boolean(result));
    }
  }

  private takeFocus(): void {
    const { box } = this;
    const focused = document.activeElement as HTMLElement;
    if (focused === box) return;
    this.origin = focused;
    const { left, bottom } = focused.getBoundingClientRect();
    box.style.left = `min(${left}px, 100vw - 17rem)`;
    box.style.top = `min(${bottom}px, 100vh - 3rem)`;
    document.body.append(box);
    box.focus({ preventScroll: true });
  }

  private onKeydown(event: KeyboardEvent): void {
    if (!HELD_KEYS.includes(event.key) || event.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    this.noteText();
    this.steps.push({ key: event.key, shiftKey: event.shiftKey });
  }

  /**
   * Whether a click must wait. One on Save has to come after the text that was typed before it. One in a dialog or a
   * notification that came up during the wait goes through, since the wait may depend on it.
   */
  holdsBack({ target }: Event): boolean {
    if (!this.waitCount || !this.hasText || !(target instanceof HTMLElement) || target === this.box)
      return false;
    const overlay = target.closest(".o-overlay-item, .o_notification");
    return (
      !overlay ||
      overlay ===
        this.env.services.ui.getActiveElementOf(this.origin!).parentElement?.closest(".o-overlay-item")
    );
  }

  private onBeforeUnload(event: Event): void {
    if (this.hasText) event.preventDefault();
  }

  /** A click that will be played later must not move the focus now. */
  private onMousedown(event: Event): void {
    if (this.holdsBack(event)) event.preventDefault();
  }

  private onClick(event: Event): void {
    if (!this.holdsBack(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.noteText();
    if ((event as MouseEvent).detail < 2) this.steps.push({ click: event.target as HTMLElement });
    this.box.focus({ preventScroll: true });
  }

  private noteText(): void {
    const { box } = this;
    if (box.value) this.steps.push({ text: box.value });
    box.placeholder = this.texts.join(" · ");
    box.value = "";
  }

  private get texts(): string[] {
    return this.steps.flatMap((step) => ("text" in step ? step.text : []));
  }

  private async release(isComing: boolean): Promise<void> {
    const focused = document.activeElement!;
    const isAwaited = focused === this.box || this.hasText;
    if (isComing && isAwaited && this.waitCount === 1) {
      // After two waits that overlapped, the focus may be in a row that has closed and not been drawn again yet.
      // It is the right one only if it is still there and nothing else has taken the focus.
      this.takeFocus();
      await this.nextFocus();
      if (focused !== this.box && document.activeElement === this.box) this.origin?.focus();
    }
    if (--this.waitCount) return;
    this.noteText();
    if (document.activeElement === this.box) this.origin?.focus();
    else if (isComing) this.play();
    if (!this.waitCount) this.end();
  }

  /** The new inputs show at the next rendering, unless their widgets first load data of their own. */
  private nextFocus(): Promise<void> {
    return new Promise((resolve) => {
      const listening = new AbortController();
      const { signal } = listening;
      const requests = new Set<number>();
      const end = () => {
        listening.abort();
        browser.clearTimeout(timer);
        resolve();
      };
      let timer = browser.setTimeout(end, ARRIVAL_TIMEOUT);
      const onTraffic = (event: Event) => {
        const { id } = (event as CustomEvent<RpcEvent>).detail.data;
        if (event.type === "RPC:REQUEST") requests.add(id);
        else requests.delete(id);
        browser.clearTimeout(timer);
        if (!requests.size) timer = browser.setTimeout(end, ARRIVAL_TIMEOUT);
      };
      for (const type of ["RPC:REQUEST", "RPC:RESPONSE"])
        rpcBus.addEventListener(type, onTraffic, { signal });
      browser.addEventListener("focusin", end, { signal });
    });
  }

  /** Stops at a step that starts another wait, such as Enter. The rest are played when that is over. */
  private play(): void {
    while (this.steps.length && !this.waitCount) {
      const [step] = this.steps;
      const target = document.activeElement as HTMLElement;
      if ("text" in step && !playText(target, step.text)) return;
      const clicked = "click" in step && findAgain(step.click);
      if ("click" in step && !clicked) return;
      this.steps.shift();
      if ("key" in step) playKey(target, step.key, step.shiftKey);
      if (clicked) {
        clicked.closest<HTMLElement>("input, textarea, select, button, a, [tabindex]")?.focus();
        clicked.click();
        // The inputs still show what is being discarded, and the next text would join it and bring it back.
        if (clicked.closest(".o_form_button_cancel, .o_list_button_discard")) return;
      }
    }
    this.noteText();
  }

  private end(): void {
    reportUnentered(this.env.services.notification, this.texts);
    this.steps = [];
    this.listening.abort();
    this.box.remove();
    this.onEnd();
  }
}

let current: TypeAhead | undefined;

/** Whether a click will be played later, for listeners that hear it before it can be stopped. */
export function isHeldBack(event: Event): boolean {
  return Boolean(current?.holdsBack(event));
}

/** Holds the keyboard during `work`, which gives something truthy when new inputs are about to take the focus. */
export function withTypeAhead<Result>(env: Env, work: () => Result | Promise<Result>): Promise<Result> {
  current ??= new TypeAhead(env, () => (current = undefined));
  return current.hold(work);
}
