import { onWillDestroy } from "@odoo/owl";
import type { ComponentEntry } from "../main_components_container";
import { registry } from "../registry";
import { uniqueId } from "../utils/functions";
import type { FileModel } from "./file_model";
import { FileViewer } from "./file_viewer";

export function createFileViewer() {
  const components = registry.category<ComponentEntry>("main_components");
  let key: string | undefined;

  function close(): void {
    if (key) components.remove(key);
    key = undefined;
  }

  function open(file: FileModel, all = [file]): void {
    if (!file.isViewable) return;
    close();
    const files = all.filter(({ isViewable }) => isViewable);
    const props = { files, startIndex: Math.max(0, files.indexOf(file)), close };
    components.add((key = uniqueId("web.file_viewer")), { Component: FileViewer, props });
  }

  return { open, close };
}

/** A viewer that closes with its component. */
export function useFileViewer() {
  const viewer = createFileViewer();
  onWillDestroy(viewer.close);
  return viewer;
}
