import { Component, useEffect, useRef, xml } from "@odoo/owl";
import { browser } from "../browser/browser";
import { _t } from "../l10n/translation";
import { optional, required, type PropsOf } from "../utils/props";

declare const BarcodeDetector: new () => {
  detect(source: HTMLVideoElement): Promise<{ rawValue: string }[]>;
};

const LOOK_EVERY_MS = 100;

export function isBarcodeScannerSupported(): boolean {
  return "BarcodeDetector" in globalThis && Boolean(browser.navigator.mediaDevices?.getUserMedia);
}

function explain({ name, message }: Error): Error {
  if (name === "NotFoundError") return new Error(_t("This device has no camera."));
  if (name === "NotAllowedError") return new Error(_t("This page is not allowed to use the camera."));
  return new Error(_t("The camera could not scan: %s", message));
}

const props = {
  facingMode: optional(String),
  cssClass: optional(String),
  /** How long to rest after a code, so that one held in view is not read over and over. */
  delayBetweenScan: optional(Number),
  onReady: optional<() => unknown>(Function),
  onResult: required<(code: string) => unknown>(Function),
  onError: required<(error: Error) => unknown>(Function),
  close: optional(Function),
};

/** Shows the camera, and reports the codes that the browser finds in it. */
export class BarcodeVideoScanner extends Component<PropsOf<typeof props>> {
  static template = xml`<video t-ref="video" class="w-100 rounded bg-black" t-att-class="props.cssClass" playsinline=""/>`;
  static props = props;
  static defaultProps = { facingMode: "environment", delayBetweenScan: 1000 };

  private video = useRef<HTMLVideoElement>("video");

  setup() {
    useEffect(
      () => {
        const ending = new AbortController();
        this.scan(ending.signal).catch(
          (error: Error) => ending.signal.aborted || this.props.onError(explain(error)),
        );
        return () => ending.abort();
      },
      () => [this.props.facingMode],
    );
  }

  private async scan(signal: AbortSignal) {
    const detector = new BarcodeDetector();
    const stream = await browser.navigator.mediaDevices.getUserMedia({
      video: { facingMode: this.props.facingMode },
    });
    const release = () => stream.getTracks().forEach((track) => track.stop());
    signal.addEventListener("abort", release);
    try {
      // The person may have left while the browser asked for the camera.
      if (signal.aborted) return;
      const video = Object.assign(this.video.el!, { srcObject: stream, muted: true });
      await video.play();
      this.props.onReady?.();
      while (!signal.aborted) {
        const [code] = await detector.detect(video);
        if (code && !signal.aborted) this.props.onResult(code.rawValue);
        await new Promise((resume) =>
          browser.setTimeout(resume, code ? this.props.delayBetweenScan : LOOK_EVERY_MS),
        );
      }
    } finally {
      release();
    }
  }
}
