import { notify, tracked, tracker } from "./link";
import { linkTo } from "./reactive";
import { Observer } from "./subscriptions";

/** The only key of a derived value's signal. */
const VALUE = 0;

/** A value worked out from reactive state on demand, and kept until that state changes. */
export class Derived<T> {
  private readonly observer = new Observer(this);
  /** The observers of the proxies that the last run read. A cached read subscribes them as a run would. */
  private readonly through = new Set<Observer>();
  /** An empty object that stands for the value: readers subscribe to it, and `invalidate` notifies it. */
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
      // Once disposed of, it would not hear of a change, so it must not keep the value.
      if (observer.listener) this.cached = { value };
      return value;
    } finally {
      // Readers subscribe even if `compute` throws, so that they try again after a change.
      for (const one of [...through, reader, tracker?.observer]) {
        if (one) linkTo(this.signal, one)?.add(VALUE);
      }
      for (const one of through) tracker?.through?.add(one);
    }
  }

  invalidate(): void {
    this.cached = null;
    notify(this.signal, [VALUE]);
  }

  dispose(): void {
    this.cached = null;
    this.observer.dispose();
  }
}
