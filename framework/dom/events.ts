import { OwlError } from "../owl_error";
import { describeValue } from "../utils";
import { KEY_MODIFIERS } from "./shape";

/** Whose template made a piece of output: a component, or any context when rendering to a string. */
export type Owner = { __owl__?: { isMounted: boolean; setRef(name: string, el: Element): void } } | undefined;

/** Holds the current handler of each binding, so that a new handler needs no new listener. */
export interface HandlerHost {
  readonly owner: Owner;
  readonly values: unknown[];
}

const HOST = Symbol("host");
const SYNTHETIC = Symbol("synthetic");
type Synthetic = [binding: EventBinding, run: (event: Event) => void];
type Bound = Node & { [HOST]?: HandlerHost; [SYNTHETIC]?: Synthetic[] };

/** One `t-on-…` of a template, shared by all the elements made from it. */
export class EventBinding {
  readonly type: string;
  readonly capture: boolean;
  readonly modifiers: string[];
  private readonly isSynthetic: boolean;
  private readonly keys: string[];
  /** For `.once`, the hosts whose handler has already run. */
  private spent: WeakSet<HandlerHost> | undefined;

  constructor(
    name: string,
    private readonly index: number,
    private readonly where = "",
  ) {
    [this.type, ...this.modifiers] = name.split(".");
    this.capture = this.modifiers.includes("capture");
    this.isSynthetic = this.modifiers.includes("synthetic");
    this.keys = this.modifiers.flatMap((modifier) => KEY_MODIFIERS[modifier] ?? []);
  }

  private readonly listener = (event: Event): void => {
    const el = event.currentTarget as Bound;
    if (el.isConnected) this.run(el[HOST]!, event, el);
  };

  attach(el: Bound, host: HandlerHost): void {
    if (this.isSynthetic) {
      this.listen(el, (event) => this.run(host, event, el));
    } else {
      el[HOST] = host;
      if (this.capture) el.addEventListener(this.type, this.listener, true);
      else el.addEventListener(this.type, this.listener);
    }
  }

  /** Listens on a node that belongs to someone else. Returns a function that stops. */
  listen(el: Bound, run: (event: Event) => void): () => void {
    if (!this.isSynthetic) {
      el.addEventListener(this.type, run, this.capture);
      return () => el.removeEventListener(this.type, run, this.capture);
    }
    document.addEventListener(this.type, this.capture ? delegateCapture : delegateBubble, this.capture);
    (el[SYNTHETIC] ??= []).push([this, run]);
    return () => (el[SYNTHETIC] = el[SYNTHETIC]!.filter((entry) => entry[1] !== run));
  }

  run(host: HandlerHost, event: Event, el: Node): void {
    if (this.keys.length && !this.keys.includes((event as KeyboardEvent).key)) return;
    if (this.spent?.has(host)) return;
    for (const modifier of this.modifiers) {
      if (modifier === "self" && event.target !== el) return;
      if (modifier === "prevent") event.preventDefault();
      if (modifier === "stop") event.stopPropagation();
    }
    if (this.modifiers.includes("once")) (this.spent ??= new WeakSet()).add(host);
    const handler = host.values[this.index];
    if (typeof handler !== "function") {
      throw new OwlError(
        `Invalid handler: t-on-${this.type} needs a function, and got ${describeValue(handler)}\n${this.where}`,
      );
    }
    if (host.owner?.__owl__?.isMounted !== false) handler.call(host.owner, event);
  }
}

/** The document's listener for `.synthetic` handlers. It runs them from the event's target upwards. */
const delegate = (capture: boolean) => (event: Event) => {
  for (let el = event.target as Bound | null; el; el = el.parentNode) {
    for (const [binding, run] of el[SYNTHETIC] ?? []) {
      if (binding.type !== event.type || binding.capture !== capture) continue;
      run(event);
      if (event.cancelBubble && binding.modifiers.includes("stop")) return;
    }
  }
};
const delegateCapture = delegate(true);
const delegateBubble = delegate(false);
