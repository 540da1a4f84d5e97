import { Component, useState } from "@odoo/owl";
import { useActiveElement } from "../ui/ui_service";
import { useHotkey } from "../hotkeys/hotkey_hook";
import { optional, required, type PropsOf } from "../utils/props";
import type { FileModel } from "./file_model";

const ZOOM_STEP = 0.5;

const props = {
  files: required<FileModel[]>(Array),
  startIndex: required(Number),
  close: optional<() => void>(Function),
  modal: optional(Boolean),
};

/** Shows images, documents and videos over the page, one at a time. */
export class FileViewer extends Component<PropsOf<typeof props>> {
  static template = "web.FileViewer";
  static components = {};
  static props = props;
  static defaultProps = { modal: true };
  declare state: { index: number; file: FileModel; scale: number; angle: number };

  setup() {
    const { files, startIndex: index, modal } = this.props;
    this.state = useState({ index, file: files[index], scale: 1, angle: 0 });
    if (!modal) return;
    useActiveElement("root");
    useHotkey("escape", () => this.close());
    useHotkey("arrowright", () => this.next());
    useHotkey("arrowleft", () => this.previous());
  }

  get imageStyle(): string {
    return `transform: scale(${this.state.scale}) rotate(${this.state.angle}deg)`;
  }

  activateFile(index: number) {
    Object.assign(this.state, { index, file: this.props.files[index], scale: 1, angle: 0 });
  }

  next() {
    this.activateFile((this.state.index + 1) % this.props.files.length);
  }

  previous() {
    this.activateFile((this.state.index || this.props.files.length) - 1);
  }

  zoomIn() {
    this.state.scale += ZOOM_STEP;
  }

  zoomOut() {
    this.state.scale = Math.max(ZOOM_STEP, this.state.scale - ZOOM_STEP);
  }

  rotate() {
    this.state.angle += 90;
  }

  close() {
    this.props.close?.();
  }
}
