import { EventBus } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { rpc } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import type { Env } from "@web/env";

interface Poll {
  last: number | false;
  notifications: { id: number; message: { type: string; payload: unknown } }[];
}

type Subscriber = (payload: never, details: { id: number }) => void;

const POLL_MS = 1000;
/** A server without the route, such as a real Odoo, is asked only this many times in a row. */
const MAX_FAILURES = 5;

/** Hears what mocks send with `bus.bus._sendone`. It polls only once something listens. */
export const busService = {
  start(env: Env) {
    const events = new EventBus();
    const channels = new Set<string>();
    const subscribers = new Map<string, Set<Subscriber>>();
    let running: object | undefined;
    let last: number | undefined;

    function deliver({ notifications }: Poll): void {
      if (notifications.length)
        events.trigger(
          "notification",
          notifications.map(({ message }) => message),
        );
      for (const { id, message } of notifications)
        for (const subscriber of subscribers.get(message.type) ?? [])
          queueMicrotask(() => subscriber(message.payload as never, { id }));
    }

    async function poll(run: object, failures: number): Promise<void> {
      if (running !== run || env.signal.aborted) return;
      const answer = await rpc<Poll>("/bus/poll", { channels: [...channels], last }, { silent: true }).catch(
        () => undefined,
      );
      if (running !== run) return;
      if (answer) {
        if (last === undefined) events.trigger("connect");
        last = answer.last || 0;
        deliver(answer);
      } else if (failures + 1 === MAX_FAILURES) return stop();
      browser.setTimeout(() => poll(run, answer ? 0 : failures + 1), POLL_MS);
    }

    function start(): void {
      if (!running) void poll((running = {}), 0);
    }

    function stop(): void {
      running = undefined;
      events.trigger("disconnect");
    }

    return {
      start,
      stop,
      get isActive() {
        return Boolean(running);
      },
      addChannel(channel: string) {
        channels.add(channel);
        start();
      },
      deleteChannel: (channel: string) => void channels.delete(channel),
      subscribe(type: string, subscriber: Subscriber) {
        subscribers.set(type, (subscribers.get(type) ?? new Set<Subscriber>()).add(subscriber));
        start();
      },
      unsubscribe: (type: string, subscriber: Subscriber) => void subscribers.get(type)?.delete(subscriber),
      addEventListener(type: string, listener: EventListener) {
        events.addEventListener(type, listener);
        start();
      },
      removeEventListener: events.removeEventListener.bind(events),
      trigger: events.trigger.bind(events),
    };
  },
};

registry.category("services").add("bus_service", busService);
