import { Component, useEffect, useRef, useState } from "@odoo/owl";
import SignaturePad from "signature_pad";
import { useAutofocus, type Ref } from "../utils/hooks";
import { optional, required, type PropsOf } from "../utils/props";
import { getDataURLFromFile } from "../utils/urls";

/** Shared with the parent, which gives the name. The rest is filled in here. */
export interface Signature {
  name?: string;
  isSignatureEmpty?: boolean;
  /** A PNG, as a data URL. */
  getSignatureImage?(): string;
  resetSignature?(): void;
}

type Mode = "auto" | "draw" | "load";

const props = {
  signature: required<Signature>(Object),
  defaultFont: optional(String),
  displaySignatureRatio: optional(Number),
  fontColor: optional(String),
  /** `initial` writes only the name's first letters. */
  signatureType: optional(String),
  noInputName: optional(Boolean),
  mode: optional<Mode>(String),
  onSignatureChange: optional<(mode: Mode) => unknown>(Function),
};

const FONTS = [
  `"Segoe Script", "Snell Roundhand", "URW Chancery L", Z003, cursive`,
  "Georgia, serif",
  "system-ui, sans-serif",
];

/** The share of the canvas that a name or an image may fill. */
const FILL = 0.85;

/** A name, and a signature that is written from it, drawn, or loaded from an image. */
export class NameAndSignature extends Component<PropsOf<typeof props>> {
  static template = "web.NameAndSignature";
  static props = props;
  static defaultProps = { displaySignatureRatio: 3, fontColor: "DarkBlue", signatureType: "signature" };

  declare state: { signMode: Mode; showSignatureArea: boolean; loadIsInvalid?: boolean };
  declare signatureRef: Ref<HTMLCanvasElement>;
  declare signInputLoad: Ref<HTMLInputElement>;
  declare signaturePad?: SignaturePad;
  declare defaultName: string;
  declare fonts: string[];
  currentFont = 0;

  setup() {
    const { signature, mode, noInputName, defaultFont } = this.props;
    this.defaultName = signature.name || "";
    this.fonts = defaultFont ? [`${JSON.stringify(defaultFont)}, cursive`, ...FONTS] : FONTS;
    this.state = useState({
      signMode: mode ?? (noInputName && !this.defaultName ? "draw" : "auto"),
      showSignatureArea: Boolean(noInputName || this.defaultName),
    });
    this.signatureRef = useRef("signature");
    this.signInputLoad = useRef("signInputLoad");
    useAutofocus({ refName: "signNameInput" });
    useEffect(
      () => this.attachPad(),
      () => [this.signatureRef.el],
    );
  }

  private attachPad() {
    const canvas = this.signatureRef.el;
    if (!canvas) return;
    const pad = (this.signaturePad = new SignaturePad(canvas, {
      penColor: this.props.fontColor,
      minWidth: 1.2,
    }));
    pad.addEventListener("endStroke", () => this.setEmpty(false));
    Object.assign(this.props.signature, {
      getSignatureImage: () => canvas.toDataURL(),
      resetSignature: () => this.resetSignature(),
    });
    this.resetSignature();
    return () => pad.off();
  }

  private setEmpty(isEmpty: boolean) {
    this.props.signature.isSignatureEmpty = isEmpty;
    this.props.onSignatureChange?.(this.state.signMode);
  }

  get isSignatureEmpty(): boolean {
    return this.props.signature.isSignatureEmpty ?? true;
  }

  resetSignature() {
    this.resizeSignature();
    this.setMode(this.state.signMode, true);
  }

  /** The pad draws in the page's pixels, so the canvas has as many as it covers. */
  resizeSignature() {
    const canvas = this.signatureRef.el!;
    canvas.width = canvas.parentElement!.clientWidth || 600;
    canvas.height = canvas.width / this.props.displaySignatureRatio!;
  }

  setMode(mode: Mode, reset = false) {
    if (mode === this.state.signMode && !reset) return;
    Object.assign(this.state, { signMode: mode, loadIsInvalid: false });
    this.signaturePad?.off();
    if (mode === "draw") this.signaturePad?.on();
    this.clear();
    if (mode === "auto") void this.drawCurrentName();
  }

  clear() {
    this.signaturePad?.clear();
    this.setEmpty(true);
  }

  getCleanedName(): string {
    const name = this.props.signature.name?.trim() ?? "";
    if (this.props.signatureType !== "initial") return name;
    return (name.match(/\S+/g) ?? []).map(([letter]) => `${letter}.`).join("");
  }

  async drawCurrentName() {
    const text = this.getCleanedName();
    const context = this.signatureRef.el?.getContext("2d");
    this.clear();
    if (!text || !context) return;
    const { width, height } = context.canvas;
    const fontOf = (size: number) => `italic ${size}px ${this.fonts[this.currentFont]}`;
    context.font = fontOf(100);
    const size = Math.min(height / 2, (100 * width * FILL) / context.measureText(text).width);
    Object.assign(context, {
      font: fontOf(size),
      fillStyle: this.props.fontColor,
      textAlign: "center",
      textBaseline: "middle",
    });
    context.fillText(text, width / 2, height / 2);
    this.setEmpty(false);
  }

  /** Shows an image as the signature, as large as fits. Rejects if the browser cannot read it. */
  async printImage(source: string) {
    const image = Object.assign(new Image(), { src: source });
    await image.decode();
    const canvas = this.signatureRef.el;
    if (!canvas) return;
    const scale = FILL * Math.min(canvas.width / image.width, canvas.height / image.height);
    const width = image.width * scale;
    const height = image.height * scale;
    this.clear();
    canvas
      .getContext("2d")!
      .drawImage(image, (canvas.width - width) / 2, (canvas.height - height) / 2, width, height);
    this.setEmpty(false);
  }

  onInputSignName(event: Event) {
    this.props.signature.name = (event.target as HTMLInputElement).value;
    this.state.showSignatureArea ||= Boolean(this.getCleanedName());
    if (this.state.signMode === "auto") void this.drawCurrentName();
  }

  onClickSignAuto() {
    this.setMode("auto");
  }

  onClickSignDraw() {
    this.setMode("draw");
  }

  onClickSignLoad() {
    this.setMode("load");
  }

  onClickSignDrawClear() {
    this.clear();
  }

  onClickSignAutoSelectStyle() {
    this.currentFont = (this.currentFont + 1) % this.fonts.length;
    return this.drawCurrentName();
  }

  uploadFile() {
    this.signInputLoad.el?.click();
  }

  async onChangeSignLoadInput(event: Event) {
    const input = event.target as HTMLInputElement;
    const [file] = input.files!;
    if (!file) return;
    try {
      await this.printImage(await getDataURLFromFile(file));
      this.state.loadIsInvalid = false;
    } catch {
      this.clear();
      this.state.loadIsInvalid = true;
    }
    input.value = "";
  }
}
