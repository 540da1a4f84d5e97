import { getResponse, type HttpHandler } from "msw";

/** Answers with no service worker: `fetch`, and the images that the backend serves. */
export function answerInPage(handlers: HttpHandler[]): void {
  const fromNetwork = fetch;
  globalThis.fetch = async (...args) => {
    const request = new Request(...args);
    return (await getResponse(handlers, request.clone())) ?? fromNetwork(request);
  };

  async function loadThroughMock(image: HTMLImageElement): Promise<void> {
    const { src } = image;
    const url = URL.createObjectURL(await (await fetch(src)).blob());
    if (image.src === src) image.src = url;
    void image
      .decode()
      .catch(() => {})
      .finally(() => URL.revokeObjectURL(url));
  }

  const isServedByMock = (target: unknown): target is HTMLImageElement =>
    target instanceof HTMLImageElement && target.src.startsWith(`${location.origin}/web/image`);
  const onError = (event: Event): void => {
    if (!isServedByMock(event.target)) return;
    event.stopPropagation();
    void loadThroughMock(event.target);
  };
  addEventListener("error", onError, { capture: true });
}
