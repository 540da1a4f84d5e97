import type { Diagnostic } from "../../formats/diagnostic";
import { showOverlay } from "./overlay";
import type { Page } from "./page";
import type { SiteIndex } from "./site_index";

/** What the dev server tells each page. */
export type HotMessage = { index: SiteIndex; diagnostics: Diagnostic[] } | { status: string };

const RECONNECT_MS = 1000;

/**
 * A component that has crashed is gone, so mending its template in place would show nothing. Gives a function
 * that says whether to load the page again instead, which is never at the cost of something typed.
 */
function watchForCrashes(): () => boolean {
  let hasCrashed = false;
  let lastTypedIn: EventTarget | null = null;
  const onError = (error: unknown): void => {
    // A refusal by the server is no crash.
    hasCrashed ||= !(error instanceof Error && /^(RPC_ERROR|ConnectionLostError)$/.test(error.name));
  };
  addEventListener("error", ({ error }) => onError(error));
  addEventListener("unhandledrejection", ({ reason }) => onError(reason));
  addEventListener("input", ({ target }) => (lastTypedIn = target), { capture: true });
  return () => {
    const isEmpty = !document.body.childElementCount || document.querySelector(".o_action_manager:empty");
    const mayHoldTypedText = lastTypedIn !== null && (!isEmpty || (lastTypedIn as Node).isConnected);
    return !document.body.childElementCount || (hasCrashed && !mayHoldTypedText);
  };
}

/**
 * While an edit has broken the open screen, the client shows another and changes the address. Gives a function
 * that reloads the screen which this page was loaded for, unless the user has since chosen one.
 */
function rememberScreen(): () => void {
  const asked = { href: location.href, state: history.state as unknown, length: history.length };
  let hrefBeforeActing: string | undefined;
  for (const type of ["pointerdown", "keydown"])
    addEventListener(type, () => (hrefBeforeActing ??= location.href), { capture: true });
  addEventListener("popstate", () => (hrefBeforeActing = ""));
  return () => {
    const hasMoved = history.length !== asked.length || (hrefBeforeActing ?? location.href) !== location.href;
    if (!hasMoved) history.replaceState(asked.state, "", asked.href);
    location.reload();
  };
}

/** Keeps the page in step with the files: templates and styles change in place, and anything else reloads it. */
export default function followEdits(page: Page): void {
  const url = new URL("hot", page.indexUrl);
  url.protocol = url.protocol.replace("http", "ws");
  const unsent: string[] = [];
  let socket: WebSocket;
  let diagnostics: Diagnostic[] = [];
  let updating = Promise.resolve();
  const reload = rememberScreen();
  const needsFreshStart = watchForCrashes();

  async function receive(message: HotMessage): Promise<void> {
    if ("status" in message) return showOverlay(diagnostics, message.status);
    const isEdited = JSON.stringify(message.index) !== JSON.stringify(page.index);
    const isStale = message.index.revision !== page.index.revision;
    // Tests always run again from the start.
    if (isStale || (isEdited && (page.index.mode === "test" || needsFreshStart()))) return reload();
    diagnostics = message.diagnostics;
    showOverlay(diagnostics);
    if (isEdited) await page.refresh(message.index);
  }

  function connect(): void {
    socket = new WebSocket(url);
    socket.onopen = () => unsent.splice(0).forEach((text) => socket.send(text));
    socket.onclose = () => setTimeout(connect, RECONNECT_MS);
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      updating = updating.then(() => receive(JSON.parse(data) as HotMessage)).catch(console.error);
    };
  }

  const { onMishap } = page;
  page.onMishap = (mishap, error) => {
    if (error) onMishap(mishap, error);
    if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(mishap));
    else unsent.push(JSON.stringify(mishap));
  };
  connect();
}
