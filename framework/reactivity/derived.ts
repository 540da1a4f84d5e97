import { linkTo, notify, tracked, tracker } from "./reactive";
import { Observer } from "./subscriptions";

/** A value worked out from reactive state on demand, and kept until that state changes. */
export class Derived<T> {
  private readonly observer = new Observer(this);
  /** The observers of the proxies that the last run read. A cached read subscribes them as a run would. */
  private readonly through = new Set<Observer>();
  /** What readers subscribe to. */
  private readonly signal = {};
  private cached: { value: T } | null = null;

  constructor(private readonly compute: () => T) {}

  read(reader: Observer | undefined): T {
    const { observer, through } = this;
    try {
      if (this.cached) return this.cached.value;
      observer.clear();
      through.clear();
      const value = tracked({ observer, through }, this.compute);
      if (observer.listener) this.cached = { value };
      return value;
    } finally {
      for (const one of [...through, reader, tracker?.observer]) if (one) linkTo(this.signal, one)?.add(0);
      for (const one of through) tracker?.through?.add(one);
    }
  }

  invalidate(): void {
    this.cached = null;
    notify(this.signal, [0]);
  }

  dispose(): void {
    this.cached = null;
    this.observer.dispose();
  }
}
