import { EventBus } from "@odoo/owl";
import { registry } from "@web/core/registry";
import type { Env } from "@web/env";
import { listen, type BusNotification, type Listener } from "./transports";

type Subscriber = (payload: never, details: { id: number }) => void;

/** Hears what the server sends with `bus.bus._sendone`. It connects only once something listens. */
export const busService = {
  start(env: Env) {
    const events = new EventBus();
    const channels = new Set<string>();
    const subscribers = new Map<string, Set<Subscriber>>();
    let running: { stopper: AbortController; onChannelsChanged(): void } | undefined;
    let link: "never opened" | "open" | "lost" = "never opened";

    function deliver(notifications: BusNotification[]): void {
      const messages = notifications.map(({ message }) => message);
      if (messages.length) events.trigger("notification", messages);
      for (const { id, message } of notifications) {
        for (const subscriber of subscribers.get(message.type) ?? []) {
          queueMicrotask(() => subscriber(message.payload as never, { id }));
        }
      }
    }

    const listener: Listener = {
      channels,
      onNotifications: deliver,
      onOpen() {
        if (link !== "open") events.trigger(link === "lost" ? "reconnect" : "connect");
        link = "open";
      },
      onLost() {
        if (link !== "open") return;
        link = "lost";
        events.trigger("disconnect");
        events.trigger("reconnecting");
      },
    };

    function start(): void {
      if (running) return;
      const stopper = new AbortController();
      const signal = AbortSignal.any([stopper.signal, env.signal]);
      running = { stopper, onChannelsChanged: listen(listener, signal) };
    }

    function stop(): void {
      running?.stopper.abort();
      running = undefined;
      link = "never opened";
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
        running?.onChannelsChanged();
      },
      deleteChannel(channel: string) {
        channels.delete(channel);
        running?.onChannelsChanged();
      },
      forceUpdateChannels: () => running?.onChannelsChanged(),
      subscribe(type: string, subscriber: Subscriber) {
        subscribers.set(type, (subscribers.get(type) ?? new Set<Subscriber>()).add(subscriber));
        start();
      },
      unsubscribe: (type: string, subscriber: Subscriber) => void subscribers.get(type)?.delete(subscriber),
      addEventListener(type: string, eventListener: EventListener) {
        events.addEventListener(type, eventListener);
        start();
      },
      removeEventListener: events.removeEventListener.bind(events),
      trigger: events.trigger.bind(events),
    };
  },
};

registry.category("services").add("bus_service", busService);
