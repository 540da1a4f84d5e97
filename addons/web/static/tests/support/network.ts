// Counts a test's open requests, so that the helpers can wait until the backend has answered them.
import type { Backend, Interceptor } from "tyto-web/mock";
import { afterTest, isInTest, perTest } from "./lifecycle";
import { realDelay, realNow } from "./real_time";

const MAX_WAIT = 5000;
const never = new Promise<never>(() => {});

export const backend = odoo.__backend__ as Backend;

/** `held` counts the open requests that an interceptor is keeping. No helper waits for those. */
const traffic = perTest(() => ({ open: 0, held: 0, isOver: false, onChange: () => {} }));

export const isNetworkBusy = (): boolean => traffic().open > traffic().held;

export async function networkIdle(): Promise<void> {
  const deadline = realNow() + MAX_WAIT;
  while (isNetworkBusy() && realNow() < deadline) {
    const changed = new Promise<void>((resolve) => (traffic().onChange = resolve));
    await Promise.race([changed, realDelay(20)]);
  }
}

/** Counts `work` while it lasts. If it ends after its test, the code that awaits it is never resumed. */
async function count<T>(kind: "open" | "held", work: Promise<T>): Promise<T> {
  const own = traffic();
  own[kind]++;
  own.onChange();
  await Promise.allSettled([work]);
  own[kind]--;
  own.onChange();
  return own.isOver ? never : work;
}

export const track = <T>(request: Promise<T>): Promise<T> => (isInTest() ? count("open", request) : request);

/** Lets the test's last requests land, so that none of them writes to the next test's records. */
export function closeNetwork(): Promise<void> {
  traffic().isOver = true;
  return networkIdle();
}

export function watchNetwork(): void {
  const { fetch } = window;
  window.fetch = (...args) => track(fetch(...args));
  for (const reader of ["json", "text", "blob", "arrayBuffer"] as const) {
    const read: (this: Response) => Promise<unknown> = Response.prototype[reader];
    Reflect.set(Response.prototype, reader, function (this: Response) {
      // Only a response that came over the network has a URL; the others are the backend's own.
      return this.url ? track(read.call(this)) : read.call(this);
    });
  }
  const intercept = backend.intercept.bind(backend);
  backend.intercept = (interceptor: Interceptor) => {
    const remove = intercept((...given) => {
      const answer = interceptor(...given);
      return answer instanceof Promise ? count("held", answer) : answer;
    });
    if (isInTest()) afterTest(remove);
    return remove;
  };
}
