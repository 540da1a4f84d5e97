import type { Diagnostic } from "../../formats/diagnostic";
import { showOverlay } from "./overlay";
import type { Page } from "./page";
import type { SiteIndex } from "./site_index";

/** What the dev server tells each page. */
export type HotMessage = { index: SiteIndex; diagnostics: Diagnostic[] } | { status: string };

const RECONNECT_MS = 1000;

/** Keeps the page in step with the files: templates and styles change in place, and anything else reloads it. */
export default function followEdits(page: Page): void {
  const url = new URL("hot", page.indexUrl);
  url.protocol = url.protocol.replace("http", "ws");
  const unsent: string[] = [];
  let socket: WebSocket;
  let diagnostics: Diagnostic[] = [];
  let updating = Promise.resolve();

  async function receive(message: HotMessage): Promise<void> {
    if ("status" in message) return showOverlay(diagnostics, message.status);
    const isEdited = JSON.stringify(message.index) !== JSON.stringify(page.index);
    const isStale = message.index.revision !== page.index.revision;
    // Tests run again from the start, and so does a page that an error has left empty.
    if (isStale || (isEdited && (page.index.mode === "test" || !document.body.childElementCount)))
      return location.reload();
    showOverlay((diagnostics = message.diagnostics));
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
