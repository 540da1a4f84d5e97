import { browser } from "@web/core/browser/browser";
import { rpc, RPCError } from "@web/core/network/rpc";
import { session } from "@web/session";

export interface BusNotification {
  id: number;
  message: { type: string; payload: unknown };
}

/** The bus service, as a transport sees it. */
export interface Listener {
  readonly channels: Set<string>;
  /** The id of the last notification that was heard. After a reconnection, those since are sent again. */
  last?: number;
  onOpen(): void;
  onLost(): void;
  onNotifications(notifications: BusNotification[]): void;
}

/** Listens until the signal is aborted. Gives a function to call whenever the channels have changed. */
type Transport = (listener: Listener, signal: AbortSignal) => () => void;

const POLL_MS = 1000;
const MAX_RETRY_MS = 30_000;

const retryDelay = (failures: number): number => Math.min(POLL_MS * 2 ** failures, MAX_RETRY_MS);

/** A real Odoo pushes notifications over a WebSocket. */
const listenOnSocket: Transport = (listener, signal) => {
  const url = new URL("/websocket", browser.location.origin.replace(/^http/, "ws"));
  // Odoo closes the socket of a browser that names another version than its own.
  url.searchParams.set("version", String(session.websocket_worker_version ?? ""));
  let socket: WebSocket;
  let failures = 0;

  function subscribe(): void {
    if (socket.readyState !== WebSocket.OPEN) return;
    const data = { channels: [...listener.channels], last: listener.last ?? 0 };
    socket.send(JSON.stringify({ event_name: "subscribe", data }));
  }

  function connect(): void {
    if (signal.aborted) return;
    socket = new WebSocket(url);
    socket.onopen = () => {
      failures = 0;
      subscribe();
      listener.onOpen();
    };
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      const notifications = (JSON.parse(data) as BusNotification[]).filter(
        ({ id }) => id > (listener.last ?? 0),
      );
      listener.last = notifications.reduce((last, { id }) => Math.max(last, id), listener.last ?? 0);
      listener.onNotifications(notifications);
    };
    socket.onclose = () => {
      if (signal.aborted) return;
      listener.onLost();
      browser.setTimeout(connect, retryDelay(failures++));
    };
  }

  connect();
  signal.addEventListener("abort", () => socket.close());
  return subscribe;
};

/** The mock is polled, since it may run inside the page, where a socket cannot reach it. */
const listenByPolling: Transport = (listener, signal) => {
  // Each poll sends the current channels, so a change needs no message of its own.
  let onChannelsChanged = (): void => {};

  async function poll(failures: number): Promise<void> {
    if (signal.aborted) return;
    const params = { channels: [...listener.channels], last: listener.last };
    const answer = await rpc<{ last: number | false; notifications: BusNotification[] }>(
      "/bus/poll",
      params,
      {
        silent: true,
      },
    ).catch((error: unknown) => (error instanceof RPCError && error.code === 404 ? "absent" : undefined));
    if (signal.aborted) return;
    if (answer === "absent" && !odoo.tyto.mocked) {
      // A real server with no such route is an Odoo 17, whose session does not mention its socket.
      onChannelsChanged = listenOnSocket(listener, signal);
    } else if (typeof answer === "object") {
      listener.last = answer.last || 0;
      listener.onOpen();
      listener.onNotifications(answer.notifications);
      browser.setTimeout(() => poll(0), POLL_MS);
    } else {
      listener.onLost();
      browser.setTimeout(() => poll(failures + 1), retryDelay(failures));
    }
  }

  void poll(0);
  return () => onChannelsChanged();
};

export const listen: Transport = (listener, signal) =>
  !odoo.tyto.mocked && session.websocket_worker_version
    ? listenOnSocket(listener, signal)
    : listenByPolling(listener, signal);
