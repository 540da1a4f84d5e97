import { Component, useState } from "@odoo/owl";
import type { Env } from "@web/env";
import { Dialog } from "../dialog/dialog";
import { _t } from "../l10n/translation";
import { useAutofocus } from "../utils/hooks";
import { optional, required, type PropsOf } from "../utils/props";
import { BarcodeVideoScanner, isBarcodeScannerSupported } from "./barcode_video_scanner";

const props = {
  facingMode: optional(String),
  onResult: required<(code: string) => unknown>(Function),
  onError: optional<(error: Error) => unknown>(Function),
  close: required<() => void>(Function),
};

/** Reads one code from the camera. It can always be typed, which is also what a handheld scanner does. */
export class BarcodeDialog extends Component<PropsOf<typeof props>> {
  static template = "web.BarcodeDialog";
  static components = { BarcodeVideoScanner, Dialog };
  static props = props;

  declare state: { code: string; errorMessage: string };

  setup() {
    const errorMessage = isBarcodeScannerSupported()
      ? ""
      : _t("This browser cannot read barcodes from a camera.");
    this.state = useState({ code: "", errorMessage });
    useAutofocus();
  }

  onResult(code: string) {
    if (!code) return;
    this.props.onResult(code);
    this.props.close();
  }

  onError(error: Error) {
    this.state.errorMessage = error.message;
    this.props.onError?.(error);
  }
}

/** Gives the code, or nothing if the person closes the dialog. */
export function scanBarcode(env: Env, facingMode = "environment"): Promise<string | undefined> {
  return new Promise((resolve) => {
    env.services.dialog.add(
      BarcodeDialog,
      { facingMode, onResult: resolve },
      { onClose: () => resolve(undefined) },
    );
  });
}
